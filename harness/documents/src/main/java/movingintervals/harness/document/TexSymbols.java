package movingintervals.harness.document;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Converts Unicode symbols that people type into the LaTeX commands for them. */
public final class TexSymbols {
  private static final String TABLE =
      """
      ≤le ≥ge ⩽le ⩾ge ≠ne ≈approx ≡equiv ∼sim ×times ÷div ·cdot ⋅cdot ±pm ∓mp ∞infty √surd ∑sum ∏prod ∫int
      ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq ∪cup ∩cap ∖setminus ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee
      ⊕oplus ⊗otimes ∘circ ∣mid ⊥perp ∥parallel ∠angle ≪ll ≫gg ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle ⋯cdots
      →to ←leftarrow ↑uparrow ↓downarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ℓell
      αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
      υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega
      """;
  private static final Map<Character, String> COMMANDS = commands();
  private static final Pattern WORDS = Pattern.compile("\\\\(?:text[a-z]*|mbox) ?\\{[^{}]*}");
  private static final Pattern SCRIPTS = Pattern.compile("[⁰¹²³⁴-⁹⁻]+|[₀-₉]+");

  /**
   * Matches a character that some judges' LaTeX cannot print: anything but ASCII, the Latin
   * alphabets and common punctuation.
   */
  private static final Pattern UNPRINTABLE = Pattern.compile("[^\\x00-\\u017F–—‘’‚“”„…•€]");

  private TexSymbols() {}

  /** Returns the first character of this LaTeX text that a judge may fail to print. */
  public static Optional<String> firstUnprintable(String tex) {
    return UNPRINTABLE.matcher(tex).results().findFirst().map(MatchResult::group);
  }

  /**
   * Whether the text has letters for which no judge's LaTeX has a font, such as Chinese or Arabic
   * ones.
   */
  public static boolean needsOtherFonts(String tex) {
    return Pattern.compile("[\\p{L}&&[^\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\p{IsCommon}]]")
        .matcher(tex)
        .find();
  }

  static String inText(String escaped) {
    // The braces separate adjacent dollar signs, which would start a displayed formula.
    return spelledOut(escaped, "{$", "$}");
  }

  /** Converts the symbols in a formula. Its text parts are converted by the given function. */
  static String inFormula(String tex, UnaryOperator<String> forWords) {
    StringBuilder all = new StringBuilder();
    int done = 0;
    for (Matcher words = WORDS.matcher(tex); words.find(); done = words.end()) {
      all.append(spelledOut(tex.substring(done, words.start()), "", " "))
          .append(forWords.apply(words.group()));
    }
    return all + spelledOut(tex.substring(done), "", " ");
  }

  private static String spelledOut(String text, String opening, String closing) {
    String withScripts =
        SCRIPTS
            .matcher(text)
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        opening
                            + (run.group().matches("[₀-₉]+") ? "{}_{" : "{}^{")
                            + Normalizer.normalize(run.group(), Normalizer.Form.NFKC)
                                .replace('−', '-')
                            + "}"
                            + closing));
    StringBuilder tex = new StringBuilder();
    for (int i = 0; i < withScripts.length(); i++) {
      String command = COMMANDS.get(withScripts.charAt(i));
      tex.append(command == null ? withScripts.substring(i, i + 1) : opening + command + closing);
    }
    return tex.toString();
  }

  private static Map<Character, String> commands() {
    Map<Character, String> commands = new HashMap<>(Map.of('−', "-", '′', "'"));
    Stream.of(StringUtils.split(TABLE))
        .forEach(entry -> commands.put(entry.charAt(0), "\\" + entry.substring(1)));
    return commands;
  }
}

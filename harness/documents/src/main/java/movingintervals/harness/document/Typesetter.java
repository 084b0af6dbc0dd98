package movingintervals.harness.document;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Entities;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Typesets formulas as vector outlines, which look the same in every browser and in a PDF. */
final class Typesetter {
  private static final int UNITS_PER_EM = 250;

  /** Room for the parts of letters that reach out of their boxes. */
  private static final float MARGIN_EM = 0.04f;

  /** The typical width of a letter, used to make the hidden text no wider than its formula. */
  private static final float LETTER_EM = 0.5f;

  private static final Map<String, String> SYMBOLS =
      Map.of(
          "le", "≤", "leq", "≤", "ge", "≥", "geq", "≥", "ell", "ℓ", "cdot", "·", "ldots", "…", ",",
          "");

  private Typesetter() {}

  /** Returns the reason why our typesetter or LaTeX cannot typeset the formula, if there is one. */
  static Optional<String> defectOf(Formula formula) {
    if (!formula.closed) {
      return Optional.of("the formula is never closed; a plain dollar sign is written \\$");
    }
    Optional<String> defect = TexRules.defectOf(formula.tex);
    if (defect.isPresent()) {
      return defect;
    }
    // Outside the try, because a font error is not an error in the formula.
    int missing = Fonts.prepare().canDisplayUpTo(formula.tex);
    if (missing >= 0 && Character.isLetter(formula.tex.codePointAt(missing))) {
      return Optional.of(
          "a formula cannot show '"
              + Character.toString(formula.tex.codePointAt(missing))
              + "'; write that word outside the formula");
    }
    try {
      layOut(formula);
      return Optional.empty();
    } catch (JMathTeXException e) {
      return Optional.of("in the formula: " + StringUtils.normalizeSpace(e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      return Optional.of("the formula is malformed");
    }
  }

  /**
   * Returns HTML with a hidden text for searching and copying, and an SVG element on the baseline.
   */
  static String html(Formula formula) {
    Box box = layOut(formula);
    Outline outline = new Outline();
    outline.scale(UNITS_PER_EM, UNITS_PER_EM);
    box.draw(outline, MARGIN_EM, MARGIN_EM + box.getHeight());
    float width = Math.max(0, box.getWidth()) + 2 * MARGIN_EM;
    float height = Math.max(0, box.getHeight() + box.getDepth()) + 2 * MARGIN_EM;
    String spelled = spelled(formula.tex);
    return String.format(
        Locale.ROOT,
        "<span class=\"formula%s\">%s<span class=\"spelled\" style=\"font-size:%.2fem\">"
            + "%s</span><svg xmlns=\"http://www.w3.org/2000/svg\" aria-hidden=\"true\" viewBox=\"0 0 %.0f %.0f\""
            + " style=\"width:%.3fem;height:%.3fem;vertical-align:%.3fem\"><path d=\"%s\"/></svg>%s</span>",
        formula.display ? " display" : "",
        mark(formula.before),
        Math.min(1, width / (LETTER_EM * Math.max(1, spelled.length()))),
        Entities.escape(spelled),
        width * UNITS_PER_EM,
        height * UNITS_PER_EM,
        width,
        height,
        -box.getDepth() - MARGIN_EM,
        outline.pathData(),
        mark(formula.after));
  }

  private static String mark(String punctuation) {
    return punctuation.isEmpty() ? "" : "<span class=\"mark\">" + punctuation + "</span>";
  }

  private static synchronized Box layOut(Formula formula) {
    Fonts.prepare();
    // The library would look for font packs that we do not ship. This makes it use our font.
    Stream.of(
            Character.UnicodeBlock.CYRILLIC,
            Character.UnicodeBlock.GREEK,
            Character.UnicodeBlock.GREEK_EXTENDED)
        .filter(letters -> !DefaultTeXFont.loadedAlphabets.contains(letters))
        .forEach(DefaultTeXFont.loadedAlphabets::add);
    int style = formula.display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
    return new TeXFormula(inOurDialect(TexSymbols.inFormula(formula.tex, UnaryOperator.identity())))
        .createTeXIcon(style, UNITS_PER_EM)
        .getBox();
  }

  /** Rewrites the amsmath commands that our typesetter lacks or typesets badly. */
  private static String inOurDialect(String tex) {
    return tex.replaceAll("\\\\[lr]([vV]ert)(?![a-zA-Z])", "\\\\$1")
        .replaceAll("\\\\begin ?\\{cases}", "\\\\left\\\\{\\\\begin{array}{ll}")
        .replaceAll("\\\\end ?\\{cases}", "\\\\end{array}\\\\right.");
  }

  private static String spelled(String tex) {
    return Pattern.compile("\\\\([a-zA-Z]+|.)|[{}]")
        .matcher(tex)
        .replaceAll(
            part ->
                part.group(1) == null
                    ? ""
                    : Matcher.quoteReplacement(SYMBOLS.getOrDefault(part.group(1), part.group(1))));
  }
}

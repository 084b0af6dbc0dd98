package movingintervals.harness.document;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rejects some formulas that our typesetter would accept. Formulas are copied unchanged into a
 * judge's LaTeX, which is stricter and can also do more, such as read files.
 */
final class TexRules {
  static final int LONGEST_FORMULA = 2000;

  /** A forbidden pattern. In the message, %s is replaced by the text that matched. */
  private record Rule(Pattern pattern, String complaint) {
    Rule(String pattern, String complaint) {
      this(Pattern.compile(pattern), complaint);
    }
  }

  /** What follows ^ or _, once groups have been reduced to single letters. */
  private static final String SCRIPT = " ?(?:\\\\[a-zA-Z]++|[^\\\\ ]) ?";

  private static final List<Rule> ON_THE_TEXT =
      List.of(
          // These read files, define macros or hide text.
          new Rule(
              "\\\\(?:includegraphics|input|include|(?:re)?new[a-z]+|[egx]?def|Declare\\w+"
                  + "|makeat\\w+|jlm\\w*|Xml|char|csname|catcode)(?![a-zA-Z])|\\^\\^|[%#]|\\\\[()\\[\\]]",
              "%s is not allowed in a formula"),
          new Rule("\\\\[lg]t(?![a-zA-Z])", "LaTeX has no %s; write < or >"),
          // Our typesetter would silently skip anything else in that place.
          new Rule(
              "\\\\(?:begin ?\\{array}|multicolumn ?\\{\\d+})(?! ?\\{[lcr| ]+})",
              "%s must be followed by columns, such as {lcr}"),
          new Rule(
              "\\\\(?:text(?:bf|it|rm|sf|tt)?|mbox) ?\\{[^{}]*[_^]",
              "in text, LaTeX takes no _ or ^: %s"));

  private static final Pattern DOUBLE_SCRIPT =
      Pattern.compile("([_^])" + SCRIPT + "(?:[_^]" + SCRIPT + ")?\\1");

  private TexRules() {}

  static Optional<String> defectOf(String tex) {
    if (tex.length() > LONGEST_FORMULA) {
      return Optional.of("a formula has at most " + LONGEST_FORMULA + " characters");
    }
    String rest = tex.replaceAll("\\\\[\\\\{}%#_]", "?");
    for (Rule rule : ON_THE_TEXT) {
      Matcher found = rule.pattern().matcher(rest);
      if (found.find()) {
        return Optional.of(rule.complaint().formatted(found.group()));
      }
    }
    // Check the innermost groups first, and then replace each group by one character.
    for (String before = ""; !rest.equals(before); rest = rest.replaceAll("\\{[^{}]*}", "?")) {
      if (DOUBLE_SCRIPT.matcher(rest).find()) {
        return Optional.of("a symbol has two subscripts or two superscripts; add braces");
      }
      before = rest;
    }
    return rest.contains("{") || rest.contains("}")
        ? Optional.of("the braces of the formula do not match")
        : Optional.empty();
  }
}

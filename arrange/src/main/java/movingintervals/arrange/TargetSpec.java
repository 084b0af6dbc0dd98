package movingintervals.arrange;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The target interval or the circle, as given by an option or by a comment in the file.
 *
 * @param text FROM,TO of a target, or the length of a circle
 * @param place where it was given, for error messages
 */
public record TargetSpec(boolean isCircle, String text, String place) {
  private static final Pattern COMMENT =
      Pattern.compile("target (\\S*\\d,\\S*\\d)|circle ([\\d.]*\\d)");

  /** The comment line that gives a circle, or a target from 0, of this length. */
  public static String commentFor(boolean isCircle, long length) {
    return (isCircle ? "# circle " : "# target 0,") + length + "\n";
  }

  static Optional<TargetSpec> among(List<String> comments, String file) {
    return comments.stream()
        .map(COMMENT::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .map(
            found ->
                found.group(1) != null
                    ? new TargetSpec(false, found.group(1), file + ": the target comment")
                    : new TargetSpec(true, found.group(2), file + ": the circle comment"));
  }

  /** The start and the end. A circle runs from 0 to its length. */
  List<BigDecimal> ends(DecimalMark fileMark, UnaryOperator<BigDecimal> rounding) {
    String[] parts = ((isCircle ? "0," : "") + text).split(",", -1);
    List<BigDecimal> ends =
        Arrays.stream(parts)
            .flatMap(part -> DecimalMark.POINT.read(part.strip()).stream())
            .map(rounding)
            .toList();
    if (parts.length != 2 || ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) >= 0) {
      throw new BadInputException(
          place
              + ": expected "
              + (isCircle
                  ? "a length above 0, such as 7.5"
                  : "FROM,TO with FROM below TO, such as 0,7.5")
              + ", not '"
              + text
              + "'");
    }
    for (String part : parts) {
      if (fileMark == DecimalMark.COMMA
          && part.contains(".")
          && fileMark.read(part.strip()).isPresent()) {
        throw new BadInputException(
            place
                + ": '"
                + part
                + "' is ambiguous, as the file groups thousands with points. Leave the point out,"
                + " or add a 0 if it marks decimals");
      }
    }
    return ends;
  }
}

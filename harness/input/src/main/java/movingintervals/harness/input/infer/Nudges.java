package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What the validator says when one small number of an example is changed by one. A count is then
 * wrong, and most other numbers are not. So these answers tell real counts from coincidences.
 */
final class Nudges {
  private static final int EXAMPLES = 2;
  private static final int MOST_OF_AN_EXAMPLE = 10;
  private static final int WIDEST_HEADER = 6;

  /** The changed examples that are still valid. */
  private final List<String> valid = new ArrayList<>();

  /** Those in which the number could neither rise nor fall. */
  private final List<String> invalid = new ArrayList<>();

  Nudges() {}

  /** Nothing is learnt from an example whose last line the validator does not miss. */
  Nudges(List<String> examples, Validator validator) throws IOException {
    for (String example :
        examples.stream().sorted(Inference.BY_USEFULNESS).limit(EXAMPLES).toList()) {
      List<String> lines = example.lines().toList();
      if (lines.size() > 1
          && !validator.accepts(String.join("\n", lines.subList(0, lines.size() - 1)) + "\n")) {
        ask(lines, validator);
      }
    }
  }

  private void ask(List<String> lines, Validator validator) throws IOException {
    int largest =
        2 + Math.max(lines.size(), lines.stream().mapToInt(String::length).max().orElse(0));
    int left = MOST_OF_AN_EXAMPLE;
    for (int row = 0; row < lines.size() && left > 0; row++) {
      String[] tokens = lines.get(row).split(" ", -1);
      // A line like the two before it is most likely a row of a list.
      boolean isInAList =
          row > 1
              && lines.subList(row - 2, row).stream()
                  .allMatch(line -> StringUtils.countMatches(line, ' ') + 1 == tokens.length);
      for (int at = 0;
          !isInAList && at < (tokens.length > WIDEST_HEADER ? 1 : tokens.length) && left > 0;
          at++) {
        int value = NumberUtils.toInt(tokens[at], -1);
        if (value >= 0 && value <= largest) {
          left--;
          String raised = with(lines, row, at, value + 1);
          if (validator.accepts(raised)) {
            valid.add(raised);
          } else if (!validator.accepts(with(lines, row, at, value - 1))) {
            invalid.add(raised);
          }
        }
      }
    }
  }

  private static String with(List<String> lines, int row, int at, int value) {
    String[] tokens = lines.get(row).split(" ", -1);
    tokens[at] = Integer.toString(value);
    List<String> changed = new ArrayList<>(lines);
    changed.set(row, String.join(" ", tokens));
    return String.join("\n", changed) + "\n";
  }

  /** The number of answers that the outline does not explain. */
  int disagreementsWith(Sketch sketch) {
    return (int)
        (valid.stream().filter(one -> !sketch.fits(one)).count()
            + invalid.stream().filter(sketch::fits).count());
  }

  /** A number may have as many digits as another number says, by chance. These examples show it. */
  void refuteDigitStrings(Sketch sketch) {
    if (sketch.facts().values().stream().anyMatch(Facts::mayBeNumeric)) {
      valid.forEach(sketch::admit);
    }
  }
}

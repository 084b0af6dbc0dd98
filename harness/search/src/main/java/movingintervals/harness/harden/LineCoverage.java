package movingintervals.harness.harden;

import java.io.Serializable;
import java.util.List;
import movingintervals.harness.support.Printable;

/**
 * The lines of an accepted solution that the tests do not reach.
 *
 * @param untraced how many tests were not followed to their end, for lack of time. They may reach
 *     more
 */
public record LineCoverage(String program, List<Line> unreached, int untraced)
    implements Serializable {
  /** A line, counted from 1. */
  public record Line(int number, String text, boolean isReachedByANewTest)
      implements Serializable {}

  /** The lines that are left once the new tests are added. */
  public LineCoverage withNewTests() {
    return new LineCoverage(
        program, unreached.stream().filter(line -> !line.isReachedByANewTest()).toList(), untraced);
  }

  /** One text for each line. */
  public List<String> inWords() {
    String doubt =
        untraced == 0
            ? ""
            : " (but " + untraced + (untraced == 1 ? " test was" : " tests were") + " not traced)";
    return unreached.stream()
        .map(line -> program + ":" + line.number() + doubt + ": " + Printable.line(line.text()))
        .toList();
  }
}

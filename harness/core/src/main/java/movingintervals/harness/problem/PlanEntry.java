package movingintervals.harness.problem;

import java.util.Optional;
import movingintervals.harness.support.YamlText;
import org.apache.commons.lang3.StringUtils;

/**
 * A test that {@code plan} has chosen.
 *
 * @param shape absent if the test is written out, and so is the same under every seed
 */
public record PlanEntry(
    String name, String purpose, Optional<String> group, Optional<String> shape, String input) {
  private static final int LONGEST_GROUP = 48;

  /** The entry as one line of a test plan in our format. */
  public String line() {
    return "- {name: "
        + name
        + group.map(own -> ", group: " + YamlText.quoted(own)).orElse("")
        + shape
            .map(own -> ", shape: " + YamlText.quoted(own))
            .orElseGet(() -> ", input: " + YamlText.quoted(input))
        + ", purpose: "
        + YamlText.quoted(purpose)
        + "}";
  }

  /** A test's name has at most 64 characters. */
  public static String nameOf(Optional<String> group, String kind, int number) {
    return group.map(own -> StringUtils.abbreviateMiddle(own, "-", LONGEST_GROUP) + "-").orElse("")
        + kind
        + "-"
        + number;
  }
}

package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.input.description.DescriptionText;
import org.apache.commons.lang3.StringUtils;

/**
 * The settings of one test for the programs that run on it.
 *
 * @param group the test's group, which is passed to testlib programs
 * @param bounds all bounds of the problem as the group narrows them; empty if it narrows none
 * @param conditions what the group requires besides the description
 * @param validatorArguments by the validator's name, or under {@link #EVERY_VALIDATOR}
 * @param arguments for the solution
 * @param files for the solution's working folder, by name
 */
public record TestOptions(
    Optional<String> group,
    Map<String, Bound> bounds,
    List<DescriptionText> conditions,
    Map<String, List<String>> validatorArguments,
    List<String> checkerArguments,
    List<String> arguments,
    SortedMap<String, Path> files) {
  public static final String EVERY_VALIDATOR = "";
  public static final TestOptions NONE =
      new TestOptions(
          Optional.empty(), Map.of(), List.of(), Map.of(), List.of(), List.of(), new TreeMap<>());

  public static TestOptions inGroup(
      String group, Map<String, Bound> bounds, List<DescriptionText> conditions) {
    return new TestOptions(
        Optional.of(group), bounds, conditions, Map.of(), List.of(), List.of(), new TreeMap<>());
  }

  public TestOptions withBounds(Map<String, Bound> others) {
    return new TestOptions(
        group, others, conditions, validatorArguments, checkerArguments, arguments, files);
  }

  /** Whether the test's group allows fewer inputs than the problem does. */
  public boolean narrows() {
    return !bounds.isEmpty() || !conditions.isEmpty();
  }

  /** For the validator of this file or folder name. */
  public List<String> argumentsOfValidator(String name) {
    return Stream.of(name, StringUtils.substringBeforeLast(name, "."), EVERY_VALIDATOR)
        .map(validatorArguments::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(List.of());
  }

  /** Whether a solution gets more than its input. */
  public boolean reachTheSolution() {
    return !arguments.isEmpty() || !files.isEmpty();
  }
}

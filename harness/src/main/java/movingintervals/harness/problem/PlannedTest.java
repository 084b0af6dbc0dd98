package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.Map;

/**
 * One test before it is made.
 *
 * @param name "sample/NAME" or "secret/NAME"
 * @param place where the problem folder declares it
 */
public record PlannedTest(String name, String purpose, String place, Source source) {
  /** Where the input comes from. */
  public sealed interface Source {}

  /** A pair of files, whose answer the statement shows. */
  public record Sample(Path input, Path answer) implements Source {}

  /** Text in the plan. */
  public record Fixed(String input) implements Source {}

  /** A file in the problem's folder. */
  public record Stored(Path input) implements Source {}

  /** A call of a generator family. */
  public record Call(String family, Map<String, String> arguments) implements Source {}
}

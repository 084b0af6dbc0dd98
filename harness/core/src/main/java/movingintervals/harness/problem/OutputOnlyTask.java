package movingintervals.harness.problem;

import java.io.IOException;
import movingintervals.harness.support.UserFiles;

/**
 * Contestants get the inputs, and submit the outputs. A program is judged too, by the outputs that
 * it writes.
 */
public record OutputOnlyTask(@Override IoFiles ioFiles) implements TaskKind {
  /** The limits for a program, where the package gives none. */
  public static final Limits USUAL_LIMITS = new Limits(60_000, 2048, UserFiles.MAX_DATA_MIB);

  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    solution.run(test.input(), solution::check);
  }

  @Override
  public String title() {
    return "an output-only task";
  }

  @Override
  public boolean isDecidedByOneOutput() {
    return true;
  }

  @Override
  public boolean takesOutputs() {
    return true;
  }
}

package movingintervals.harness.problem;

import java.io.IOException;

/** The usual kind: the solution reads one input and writes one output. */
public record BatchTask(@Override IoFiles ioFiles) implements TaskKind {
  public static final BatchTask STANDARD = new BatchTask(IoFiles.STANDARD);

  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    solution.run(test.input(), solution::check);
  }

  @Override
  public String title() {
    return "a batch task";
  }

  @Override
  public boolean isDecidedByOneOutput() {
    return true;
  }
}

package movingintervals.harness.testset;

import java.nio.file.Path;
import movingintervals.harness.problem.PlannedTest;

/** A test on disk. */
public record TestCase(String name, String purpose, Path input, Path answer) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  static TestCase in(Path folder, PlannedTest planned) {
    String name = planned.name();
    return new TestCase(
        name, planned.purpose(), folder.resolve(name + ".in"), folder.resolve(name + ".ans"));
  }
}

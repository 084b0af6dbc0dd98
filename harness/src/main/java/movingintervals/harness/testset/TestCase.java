package movingintervals.harness.testset;

import java.nio.file.Path;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Data;

/** A test on disk. */
public record TestCase(String name, String purpose, Path input, Path answer) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  public TestData data() {
    return new TestData(name, Data.of(input), Data.of(answer));
  }

  static TestCase in(Path folder, PlannedTest planned) {
    String name = planned.name();
    return new TestCase(
        name, planned.purpose(), folder.resolve(name + ".in"), folder.resolve(name + ".ans"));
  }
}

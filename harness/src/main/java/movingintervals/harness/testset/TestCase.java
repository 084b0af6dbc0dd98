package movingintervals.harness.testset;

import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;

/**
 * A test on disk.
 *
 * @param identity the same for two tests on which any program fares alike
 */
public record TestCase(
    String name, String purpose, Path input, Path answer, TestOptions options, String identity) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  public TestData data() {
    return new TestData(name, Data.of(input), Data.of(answer), options);
  }

  static TestCase in(Path folder, PlannedTest planned, TestOptions options, String digests) {
    String name = planned.name();
    String identity =
        List.of(
                digests,
                options.checkerArguments(),
                options.arguments(),
                options.files(),
                options.group())
            .toString();
    return new TestCase(
        name,
        planned.purpose(),
        folder.resolve(name + ".in"),
        folder.resolve(name + ".ans"),
        options,
        identity);
  }
}

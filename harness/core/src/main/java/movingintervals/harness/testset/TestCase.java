package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;

/**
 * A test on disk.
 *
 * @param identity equal for two tests if every program gets the same result on both
 */
public record TestCase(
    String name, String purpose, Path input, Path answer, TestOptions options, String identity) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  public TestData data() {
    return new TestData(name, Data.of(input), Data.of(answer), options);
  }

  static TestCase in(
      Path folder, PlannedTest planned, TestOptions options, String digests, Problem problem)
      throws IOException {
    String name = planned.name();
    Map<String, Data> files = new TreeMap<>();
    options.files().forEach((own, file) -> files.put(own, Data.of(file)));
    boolean groupCounts =
        options.group().isPresent()
            && (!problem.task().isDecidedByOneOutput() || problem.jury().checker().seesTheGroup());
    Optional<String> group = groupCounts ? options.group() : Optional.empty();
    String identity =
        Fingerprint.of(digests, files, group, options.arguments(), options.checkerArguments());
    return new TestCase(
        name,
        planned.purpose(),
        folder.resolve(name + ".in"),
        folder.resolve(name + ".ans"),
        options,
        identity);
  }
}

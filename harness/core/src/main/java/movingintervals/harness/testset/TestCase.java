package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import movingintervals.harness.problem.Grading;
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
 * @param takenBy the groups that it joins because it meets their constraints
 */
public record TestCase(
    String name,
    String purpose,
    Path input,
    Path answer,
    TestOptions options,
    String identity,
    List<String> takenBy) {
  public TestCase(
      String name, String purpose, Path input, Path answer, TestOptions options, String identity) {
    this(name, purpose, input, answer, options, identity, List.of());
  }

  /** The problem's grading, in which each of these tests is also in the groups that take it. */
  public static Optional<Grading> gradingOf(Problem problem, List<TestCase> tests)
      throws IOException {
    Map<String, List<String>> takenBy = new LinkedHashMap<>();
    tests.forEach(test -> takenBy.put(test.name(), test.takenBy()));
    return problem.files().grading().map(grading -> grading.with(takenBy));
  }

  public boolean isSample() {
    return name.startsWith("sample/");
  }

  public TestData data() {
    return new TestData(name, Data.of(input), Data.of(answer), options);
  }

  static TestCase in(
      Path folder,
      PlannedTest planned,
      TestOptions options,
      String digests,
      List<String> takenBy,
      Problem problem)
      throws IOException {
    String name = planned.name();
    Map<String, Data> files = new TreeMap<>();
    options.files().forEach((own, file) -> files.put(own, Data.of(file)));
    boolean groupCounts =
        options.group().isPresent()
            && (!problem.task().isDecidedByOneOutput() || problem.jury().checker().seesTheGroup());
    Optional<String> group = groupCounts ? options.group() : Optional.empty();
    String identity =
        Fingerprint.of(
            digests,
            files,
            group,
            options.arguments(),
            options.checkerArguments(),
            problem.task().takesOutputs() ? name : "");
    return new TestCase(
        name,
        planned.purpose(),
        folder.resolve(name + ".in"),
        folder.resolve(name + ".ans"),
        options,
        identity,
        takenBy);
  }
}

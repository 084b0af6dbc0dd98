package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import movingintervals.generators.Seed;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workers;

/**
 * All tests of a problem under one seed, freshly made.
 *
 * @param unfit why some tests cannot be used; those are left out of the rest
 * @param duplicates which tests repeat an earlier one
 * @param extremes for each extreme that the validator knows, the tests that reach it
 * @param bruteForced how many answers the brute force confirmed
 */
public record TestSet(
    Path folder,
    List<PlannedTest> planned,
    List<TestCase> tests,
    Checksums checksums,
    List<String> unfit,
    List<String> duplicates,
    Map<String, List<String>> extremes,
    int bruteForced) {

  /** Generates, validates and answers every test into an empty folder. */
  public static TestSet make(Problem problem, Seed seed, Path folder, int jobs, Progress progress)
      throws IOException {
    List<PlannedTest> plan = problem.readPlan();
    progress.phase(problem.name() + ": making " + plan.size() + " tests");
    TestMaker maker = new TestMaker(problem, seed, folder);
    AtomicInteger done = new AtomicInteger();
    return collect(
        folder,
        Workers.map(
            jobs,
            plan,
            planned -> {
              progress.status(done.incrementAndGet() + "/" + plan.size() + " " + planned.name());
              return maker.make(planned);
            }));
  }

  private static TestSet collect(Path folder, List<TestMaker.Made> all) {
    List<TestCase> tests = new ArrayList<>();
    List<FileDigest> files = new ArrayList<>();
    List<String> unfit = new ArrayList<>();
    List<String> duplicates = new ArrayList<>();
    Map<String, String> firstWithDigest = new HashMap<>();
    Map<String, List<String>> extremes = new LinkedHashMap<>();
    for (TestMaker.Made made : all) {
      String name = made.planned().name();
      if (made.defect().isPresent()) {
        unfit.add(made.defect().get());
        continue;
      }
      tests.add(TestCase.in(folder, made.planned()));
      files.addAll(made.files());
      String twin = firstWithDigest.putIfAbsent(made.files().get(0).digest(), name);
      if (twin != null) {
        duplicates.add(name + " (" + made.planned().place() + ") is a duplicate of " + twin);
      }
      made.extremes()
          .forEach(
              (extreme, reached) ->
                  extremes
                      .computeIfAbsent(extreme, key -> new ArrayList<>())
                      .addAll(reached ? List.of(name) : List.of()));
    }
    int bruteForced = (int) all.stream().filter(TestMaker.Made::bruteForced).count();
    return new TestSet(
        folder,
        all.stream().filter(made -> made.defect().isEmpty()).map(TestMaker.Made::planned).toList(),
        tests,
        new Checksums(files),
        unfit,
        duplicates,
        extremes,
        bruteForced);
  }

  /** The files of the tests, with the list of their digests. */
  public Bundle bundle() {
    Bundle files = new Bundle();
    checksums.entries().forEach(file -> files.copy(file.path(), folder.resolve(file.path())));
    return files.add(Checksums.FILE, checksums.bytes());
  }

  /** Returns this set, unless a test is unfit, which is the jury's fault. */
  public TestSet requireFit() {
    if (!unfit.isEmpty()) {
      throw Fault.jury(String.join("\n", unfit));
    }
    return this;
  }
}

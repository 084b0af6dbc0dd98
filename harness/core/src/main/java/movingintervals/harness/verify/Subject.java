package movingintervals.harness.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.Checksums;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/**
 * What the checks of one problem work on.
 *
 * @param tests empty for a check that needs only the package
 * @param made absent if the tests come from the cache
 * @param extremes for each extreme of the bounds, the tests that reach it; the check of the bounds
 *     adds to it
 */
record Subject(
    Verifier settings,
    Problem problem,
    SubmissionsCheck submissions,
    List<TestCase> tests,
    Checksums checksums,
    Optional<TestSet> made,
    Map<String, Coverage> extremes) {
  Subject(Verifier settings, Problem problem, SubmissionsCheck submissions) {
    this(
        settings,
        problem,
        submissions,
        List.of(),
        new Checksums(List.of()),
        Optional.empty(),
        Map.of());
  }

  Subject with(TestSet set) {
    return new Subject(
        settings,
        problem,
        submissions,
        set.tests(),
        set.checksums(),
        Optional.of(set),
        BoundCoverage.reportedBy(set.made()));
  }

  Subject with(TestCache.Tests cached, Map<String, Coverage> known) {
    return new Subject(
        settings,
        problem,
        submissions,
        cached.cases(),
        cached.checksums(),
        Optional.empty(),
        known);
  }

  /** Only for a check that needs new tests. */
  TestSet newTests() {
    return made.orElseThrow();
  }

  Scheduler scheduler() {
    return settings.machine().scheduler();
  }
}

package movingintervals.harness.harden;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.mutate.Original;
import movingintervals.harness.mutate.Originals;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.Budget;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;

/**
 * What a run of {@code harden} is asked for.
 *
 * @param options those of the group that new tests would join
 * @param publicSeed that under which the digests of tests are recorded
 */
public record Order(
    Problem problem,
    List<Source> suspects,
    Optional<String> group,
    TestOptions options,
    TestSeed seed,
    TestSeed publicSeed,
    int mostTests,
    Deadline deadline) {

  public Hardening carryOut(JudgingMachine machine) throws IOException {
    List<TestCase> tests = new TestCache(machine).getAnyway(problem, seed);

    try (Originals accepted = Originals.ofAllAccepted(machine, problem)) {
      Hunt hunt = huntAmong(machine, tests, accepted);
      if (!deadline.isAhead()) {
        throw Fault.usage(
            "--time ran out while the tests and the accepted solutions were made; they are in the cache now");
      }
      Set<String> wanted =
          problem.readPlan().stream()
              .filter(hunt.supply()::isWanted)
              .map(PlannedTest::name)
              .collect(Collectors.toSet());
      Hardening result =
          new Hardener(
                  hunt,
                  accepted.all(),
                  this,
                  tests.stream().filter(test -> wanted.contains(test.name())).toList())
              .run();
      hunt.supply().doubt().ifPresent(doubt -> machine.progress().warn(doubt.getMessage()));
      return result;
    }
  }

  /** The numbers and words that any of the programs names are worth a try in an input. */
  private Hunt huntAmong(JudgingMachine machine, List<TestCase> tests, Originals accepted)
      throws IOException {
    Source all =
        accepted
            .all()
            .get(0)
            .source()
            .withContent(
                Stream.concat(suspects.stream(), accepted.all().stream().map(Original::source))
                    .map(Source::text)
                    .collect(Collectors.joining("\n")));
    Hunt hunt =
        Hunt.ofMany(
            machine,
            problem,
            tests,
            seed,
            group,
            all,
            new Budget(OptionalLong.empty(), Optional.of(deadline.left()), 0, 1));
    if (hunt.sharedSources().stream().allMatch(source -> source.count() != CaseSource.ENDLESS)) {
      throw Fault.usage(
          problem.name()
              + ": no new input can be made without a validator or a generator that takes a seed");
    }
    return hunt;
  }
}

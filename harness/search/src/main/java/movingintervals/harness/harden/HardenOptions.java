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
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.mutate.MutatedSolutions;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.JuryTests;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;

/**
 * The options of one run of {@code harden}.
 *
 * @param additions where new tests would go
 * @param keepsUnwrittenRules whether new tests keep the rules that all old tests keep
 * @param publicSeed the seed under which the digests of the tests are recorded
 */
public record HardenOptions(
    Problem problem,
    List<Source> suspects,
    Optional<String> group,
    TestAdditions additions,
    boolean keepsUnwrittenRules,
    TestSeed seed,
    TestSeed publicSeed,
    int mostTests,
    TimeBudget budget) {

  /** The options of the group that new tests would join. */
  TestOptions options() {
    return additions.options();
  }

  public HardenResult run(JudgingMachine machine) throws IOException {
    List<TestCase> tests = new TestCache(machine).getAnyway(problem, seed);

    try (MutatedSolutions accepted = MutatedSolutions.ofAllAccepted(machine, problem)) {
      SearchContext context = contextOf(machine, tests, accepted);
      if (!budget.hasTime()) {
        throw Fault.usage(
            "--time ran out while the tests and the accepted solutions were built; they are cached now, so run the command again");
      }
      Set<String> wanted =
          problem.readPlan().stream()
              .filter(context.supply()::isWanted)
              .map(PlannedTest::name)
              .collect(Collectors.toSet());
      HardenResult result =
          new Hardener(
                  context,
                  accepted.all(),
                  this,
                  tests.stream().filter(test -> wanted.contains(test.name())).toList())
              .run();
      context.supply().doubt().ifPresent(doubt -> machine.progress().warn(doubt.getMessage()));
      return result;
    }
  }

  /**
   * Creates the search context from the sources of all the programs, so that the search tries the
   * numbers and words that appear in any of them.
   */
  private SearchContext contextOf(
      JudgingMachine machine, List<TestCase> tests, MutatedSolutions accepted) throws IOException {
    Source all =
        accepted
            .all()
            .get(0)
            .source()
            .withContent(
                Stream.concat(
                        suspects.stream(), accepted.all().stream().map(MutatedSolution::source))
                    .map(Source::text)
                    .collect(Collectors.joining("\n")));
    SearchContext context =
        SearchContext.ofMany(
            machine,
            problem,
            tests,
            seed,
            group,
            all,
            new SearchLimits(OptionalLong.empty(), Optional.of(budget.left()), 0, 1),
            new JuryTests(
                tests.stream()
                    .filter(test -> group.isEmpty() || test.options().equals(options()))
                    .<Data>map(test -> Data.of(test.input()))
                    .toList(),
                keepsUnwrittenRules));
    if (context.sharedSources().stream().allMatch(source -> source.count() != CaseSource.ENDLESS)) {
      throw Fault.usage(
          problem.name()
              + ": no new input can be made without a validator or a generator that takes a seed");
    }
    return context;
  }
}

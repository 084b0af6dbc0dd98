package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Closes the holes that the search has found: first by the planned tests, then by generator calls
 * and shapes, and last by inputs that are written out.
 */
final class TestChoice {
  private static final int TESTS_FOR_ONE_PUBLIC = 5;

  private final SearchContext context;
  private final HardenOptions options;
  private final AcceptedSolutions accepted;
  private final Findings findings;
  private final PlannedTests planned;
  private final Confirmation confirmation;
  private final Scheduler scheduler;
  private final Map<PossibleHole, String> closedByPlanned = new ConcurrentHashMap<>();
  private final List<TestProposal> extras = new ArrayList<>();
  private SetCover cover;

  TestChoice(
      SearchContext context,
      HardenOptions options,
      AcceptedSolutions accepted,
      Findings findings,
      PlannedTests planned) {
    this.context = context;
    this.options = options;
    this.accepted = accepted;
    this.findings = findings;
    this.planned = planned;
    scheduler = context.judge().scheduler();
    confirmation = new Confirmation(scheduler, accepted, options.mostTests());
    cover = coverOf(findings.holes());
  }

  private SetCover coverOf(List<PossibleHole> holes) {
    return new SetCover(holes, scheduler, (test, hole) -> test.runFast(hole, context));
  }

  /** The spare cases are those from which generator calls may be taken. */
  void run(List<Case> spare, TimeBudget budget) throws IOException {
    TimeBudget choosing = Phase.CHOOSE_TESTS.of(budget);
    TimeBudget forPlanned = Phase.TRY_PLANNED_TESTS.of(choosing);
    scheduler.map(
        findings.holes().stream()
            .sorted(
                Comparator.comparing((PossibleHole hole) -> hole.suspect().isMutant())
                    .thenComparing(hole -> hole.killer().isLarge())
                    .thenComparing(PossibleHole::timedOut))
            .toList(),
        hole ->
            planned.killing(hole, forPlanned).map(test -> closedByPlanned.put(hole, test.name())));
    List<PossibleHole> open =
        findings.holes().stream().filter(hole -> !closedByPlanned.containsKey(hole)).toList();
    cover = coverOf(open);
    GeneratorCalls calls =
        new GeneratorCalls(context, accepted, options.publicSeed(), options.options());
    boolean takesCalls = options.additions().keepsCalls() && !open.isEmpty();
    List<Case> generated =
        Stream.of(
                findings.killers(),
                spare,
                takesCalls ? calls.samples(Phase.SAMPLE_GENERATORS.of(choosing)) : List.<Case>of())
            .flatMap(List::stream)
            .filter(one -> one.generatorCall().isPresent())
            .sorted(Comparator.comparingLong(Case::bytes))
            .toList();
    TimeBudget forCalls = Phase.TRY_GENERATOR_CALLS.of(choosing);
    cover.pick(
        options.mostTests() - planned.all().size(),
        hole -> takesCalls ? calls.killing(hole, generated, forCalls) : Optional.empty(),
        choosing);
    confirm(budget, TimeBudget.UNLIMITED);
    // The test that was picked for a suspect may have failed confirmation. Then propose the input
    // on which the judge first saw that suspect fail.
    withoutATest()
        .forEach(
            hole ->
                extras.add(
                    TestProposal.writtenOut(hole.killer())
                        .killing(List.of(hole.asPossibleHole()))));
    confirm(budget, TimeBudget.UNLIMITED);
  }

  /**
   * Fills a thin set with inputs that reach code of their own. Where tests can be hidden, few may
   * be public.
   */
  void fill(List<Case> inputs, TimeBudget budget) throws IOException {
    List<NewTest> tests = tests();
    Set<Data> taken = tests.stream().map(test -> test.test().input()).collect(Collectors.toSet());
    long hidden = tests.stream().filter(test -> !test.isPublic()).count();
    long most =
        Math.min(
            options.mostTests(),
            hidden == 0
                ? Long.MAX_VALUE
                : hidden * TESTS_FOR_ONE_PUBLIC / (TESTS_FOR_ONE_PUBLIC - 1));
    scheduler.map(
        inputs.stream()
            .filter(one -> !one.isStored() && !taken.contains(one.input()))
            .limit(Math.max(0, most - tests.size()))
            .toList(),
        one ->
            budget.hasTime()
                && accepted.agreeOn(one)
                && planned.addInput(one.input(), "Takes a path of its own through a solution."));
    confirm(TimeBudget.SPENT, TimeBudget.SPENT);
  }

  /**
   * The tests that kill a submitted suspect come first, as the limit on the number of tests may cut
   * off the others.
   */
  void confirm(TimeBudget budget, TimeBudget forSuspects) throws IOException {
    Stream<TestProposal> wanted =
        planned.all().stream()
            .map(
                test ->
                    test.killing(
                        findings.holes().stream()
                            .filter(hole -> test.name().equals(closedByPlanned.get(hole)))
                            .toList()));
    confirmation.run(
        Stream.of(wanted, cover.proposed().stream(), extras.stream())
            .flatMap(Function.identity())
            .sorted(Comparator.comparing(test -> !test.killsASubmittedSuspect()))
            .toList(),
        budget,
        forSuspects);
  }

  List<NewTest> tests() {
    return confirmation.tests(options.seed());
  }

  List<Hole> holes() {
    return Stream.concat(withoutATest().stream(), confirmation.holes().stream()).toList();
  }

  /**
   * Returns the holes of submitted suspects that the judge confirmed during the search, but that no
   * new test closes yet. Time-outs are left out.
   */
  private List<Hole> withoutATest() {
    List<Suspect> settled = confirmation.holes().stream().map(Hole::suspect).toList();
    return findings.confirmed().stream()
        .filter(hole -> hole.verdict() != Verdict.TLE && !settled.contains(hole.suspect()))
        .toList();
  }
}

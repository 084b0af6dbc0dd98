package movingintervals.harness.harden;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.mutate.CaseTarget;
import movingintervals.harness.mutate.MutantPreparation;
import movingintervals.harness.mutate.MutantSet;
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Search;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.function.FailableRunnable;

/**
 * One run of {@code harden}. {@link Phase} says how long each of its steps may take.
 *
 * <ol>
 *   <li>If the set of tests is thin, give it the tests of a plan ({@link PlannedTests}).
 *   <li>Collect the programs that pass the old tests: submitted suspects, and mutants of the
 *       accepted solutions.
 *   <li>Search with fast runs for valid inputs that these programs fail. Each result is a {@link
 *       PossibleHole}. The submitted suspects get a first search before the mutants are made.
 *       Traces of the accepted solutions and the suspects guide the search ({@link
 *       CoverageSearch}). They also show the worst cases of the accepted solutions ({@link
 *       WorstCaseSearch}).
 *   <li>Choose tests that kill the programs found, and confirm them in measured runs ({@link
 *       TestChoice}).
 * </ol>
 *
 * <p>Two rules always hold. A hole is reported only if the judge has confirmed it. An input becomes
 * a test only if it is valid and the accepted solutions pass it. After an interrupt, the last step
 * still runs for a few seconds on what has been found.
 */
final class Hardener {
  /** The time for confirming after an interrupt. The launcher waits only ten seconds. */
  private static final Duration AFTER_AN_INTERRUPT = Duration.ofSeconds(4);

  private static final Duration TO_CLOSE_ONE_HOLE = Duration.ofMillis(400);
  private static final Duration TO_CLOSE_HOLES_BASE = Duration.ofSeconds(5);

  /** Together, the submitted suspects get this many times as much time as all the mutants. */
  private static final double WEIGHT_OF_SUSPECTS = 2;

  private static final int FIRST_TESTS = 3;

  private final SearchContext context;
  private final HardenOptions options;
  private final List<MutatedSolution> originals;
  private final List<TestCase> tests;
  private final JudgingMachine machine;
  private final String problem;
  private final Findings findings;
  private final Corpus corpus = new Corpus();
  private final CaseSources inputs;
  private final AcceptedSolutions accepted;
  private final PlannedTests planned;
  private final List<MutantSet> sets = new ArrayList<>();
  private final List<CoverageSearch> traced = new ArrayList<>();
  private final List<String> unwrittenRules = new ArrayList<>();
  private boolean interrupted;

  Hardener(
      SearchContext context,
      List<MutatedSolution> originals,
      HardenOptions options,
      List<TestCase> tests) {
    this.context = context;
    this.options = options;
    this.originals = originals;
    this.tests = tests;
    machine = context.supply().machine();
    problem = context.supply().problem().name();
    accepted = new AcceptedSolutions(context, originals, options.options(), options.budget());
    findings = new Findings(context, accepted);
    inputs = new CaseSources(context, findings, corpus);
    planned = new PlannedTests(context, accepted, options, tests);
  }

  HardenResult run() throws IOException {
    TimeBudget end = options.budget();
    Suspects.Sorted sorted =
        new Suspects(machine, context.supply().problem(), tests)
            .classify(options.suspects(), Phase.JUDGE_SUBMISSIONS.of(end));
    List<Suspect> suspects = sorted.passing();
    double weight =
        Math.max(1, WEIGHT_OF_SUSPECTS * originals.size() / Math.max(1, suspects.size()));
    List<SuspectSearch> targets =
        suspects.stream()
            .map(suspect -> new SuspectSearch(context, suspect, weight, accepted, findings))
            .toList();
    unlessInterrupted(() -> findPossibleHoles(targets));
    targets.forEach(SuspectSearch::finish);
    TestChoice choice = chooseAndConfirm();
    List<Hole> holes = choice.holes();
    List<NewTest> newTests = choice.tests();
    List<Hole> disputes = new ArrayList<>();
    List<LineCoverage> coverage = new ArrayList<>();
    unlessInterrupted(
        () -> {
          disputes.addAll(disputes());
          coverage.addAll(coverageWith(newTests));
        });
    long unconfirmed =
        findings.holes().stream().filter(hole -> hole.suspect().isMutant()).count()
            - holes.stream().filter(hole -> hole.suspect().isMutant()).count();
    List<Suspect> unresolved =
        suspects.stream()
            .filter(suspect -> holes.stream().map(Hole::suspect).noneMatch(suspect::equals))
            .toList();
    // If only one group is hardened, a wrong solution may be meant to pass that group.
    List<Suspect> survivors =
        unresolved.stream()
            .filter(
                suspect ->
                    options.group().isEmpty() && sorted.declaredWrong().contains(suspect.program()))
            .toList();
    List<String> untraced =
        originals.stream()
            .map(MutatedSolution::name)
            .filter(name -> coverage.stream().noneMatch(one -> one.program().equals(name)))
            .toList();
    return new HardenResult(
        holes,
        disputes,
        unresolved,
        survivors,
        sorted.unjudged(),
        newTests,
        mutants((int) unconfirmed),
        new HardenResult.Remarks(planned.isThin(), coverage, untraced, unwrittenRules),
        inputs.made(),
        interrupted);
  }

  private List<Hole> disputes() throws IOException {
    return accepted.disputes(options.budget()).stream()
        .map(
            one ->
                new Hole(
                    new Suspect(one.member().name(), one.member().program(), Optional.empty()),
                    one.input(),
                    one.verdict()))
        .toList();
  }

  private List<LineCoverage> coverageWith(List<NewTest> newTests) throws IOException {
    List<Case> cases = newTests.stream().map(NewTest::test).toList();
    TimeBudget budget = atLeast(AFTER_AN_INTERRUPT.dividedBy(2));
    return machine.scheduler().map(traced, one -> one.result(cases, budget)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private void findPossibleHoles(List<SuspectSearch> suspects) throws IOException {
    TimeBudget end = options.budget();
    List<Case> old = Case.smallestFirst(tests);
    if (context.edits().isPresent()) {
      unwrittenRules.addAll(context.edits().get().unwrittenRules());
    }
    // A solution that fails the old tests here must not stand in the way of every new one.
    List<Case> first = old.stream().filter(test -> !test.isLarge()).limit(FIRST_TESTS).toList();
    machine.scheduler().forEach(originals, original -> accepted.require(original, first));
    planAndTrySuspects(suspects, end);
    TimeBudget preparing = Phase.PREPARE_MUTANTS.of(end);
    new MutantPreparation(context, accepted, findings, sets)
        .run(originals, old, preparing, Phase.COMPILE_MUTANTS.of(preparing));
    machine
        .progress()
        .report(new Event.SearchBegan(problem, suspects.size(), alive(), findings.killedByTests()));
    List<WorstCaseSearch> worstCases = traceAcceptedSolutions(old, suspects);
    List<Search.Lane> lanes =
        new ArrayList<>(
            lanesOf(
                Stream.of(suspects, sets, traced, traceSuspects(suspects))
                    .flatMap(List::stream)
                    .toList()));
    worstCases.forEach(one -> lanes.add(one.laneOfOwnWork(1)));
    search(lanes, budgetOfTheSearch());
    addWorstCases(worstCases);
  }

  private List<WorstCaseSearch> traceAcceptedSolutions(
      List<Case> old, List<SuspectSearch> suspects) {
    List<WorstCaseSearch> worstCases = new ArrayList<>();
    for (MutatedSolution original :
        originals.stream().filter(accepted.members()::contains).toList()) {
      CoverageSearch search =
          new CoverageSearch(
              original.name(),
              original.source(),
              machine,
              context.supply().problem(),
              old,
              corpus,
              findings,
              () -> alive() > 0 || suspects.stream().anyMatch(one -> one.weight() > 0));
      traced.add(search);
      worstCases.add(new WorstCaseSearch(context, accepted, original, search, old));
    }
    return worstCases;
  }

  /** A fault often lies behind a branch that only the suspect has. */
  private List<CoverageSearch> traceSuspects(List<SuspectSearch> suspects) {
    return suspects.stream()
        .filter(one -> one.weight() > 0)
        .map(
            one ->
                new CoverageSearch(
                    one.suspect().name(),
                    one.suspect().source().orElseThrow(),
                    machine,
                    context.supply().problem(),
                    List.of(),
                    corpus,
                    findings,
                    () -> one.weight() > 0))
        .toList();
  }

  /**
   * The search leaves the time that choosing tests for its holes will need. A step that begins
   * before the first hole is found gets the shortest budget, as it may find many.
   */
  private Supplier<TimeBudget> budgetOfTheSearch() {
    TimeBudget end = options.budget();
    TimeBudget least = Phase.LEAST_SEARCH.of(end);
    TimeBudget most = (planned.isThin() ? Phase.MOST_SEARCH_IF_THIN : Phase.MOST_SEARCH).of(end);
    return () -> {
      if (least.left().toMillis() > 1) {
        return least;
      }
      return findings.holes().isEmpty()
          ? most
          : Collections.min(
              List.of(most, end.keeping(timeToCloseHoles())),
              Comparator.comparing(TimeBudget::left));
    };
  }

  private void addWorstCases(List<WorstCaseSearch> searches) throws IOException {
    machine
        .scheduler()
        .forEach(
            searches.stream()
                .flatMap(one -> one.result().stream())
                .limit(Math.max(0, options.mostTests() - planned.all().size()) / 2)
                .toList(),
            worst -> planned.addShape(worst.getKey(), worst.getValue(), true));
  }

  private void planAndTrySuspects(List<SuspectSearch> suspects, TimeBudget end) throws IOException {
    planned.addIfThin(
        (suspects.isEmpty() ? Phase.PLAN : Phase.PLAN_BEFORE_SUSPECTS).of(end),
        Phase.TRY_SHAPES.of(end).left());
    TimeBudget opening = Phase.SEARCH_SUSPECTS.of(end);
    List<Case> ofThePlan =
        planned.all().stream()
            .map(TestProposal::test)
            .sorted(Comparator.comparingLong(Case::bytes))
            .toList();
    machine.scheduler().forEach(suspects, suspect -> suspect.tryOn(ofThePlan, opening));
    search(lanesOf(suspects), () -> opening);
  }

  private List<Search.Lane> lanesOf(List<? extends CaseTarget> targets) {
    return targets.stream().flatMap(target -> inputs.lanesOf(target).stream()).toList();
  }

  private void search(List<Search.Lane> lanes, Supplier<TimeBudget> budget) throws IOException {
    context
        .searchOf(lanes, SearchLimits.NONE, CaseTarget.STEP)
        .run(
            budget,
            () ->
                machine
                    .progress()
                    .report(
                        new Event.SearchAdvanced(
                            inputs.made(),
                            findings.holes().size(),
                            alive(),
                            options.budget().left())));
  }

  private Duration timeToCloseHoles() {
    return TO_CLOSE_ONE_HOLE
        .multipliedBy(findings.holes().size())
        .dividedBy(machine.jobs())
        .plus(TO_CLOSE_HOLES_BASE);
  }

  private TimeBudget atLeast(Duration time) {
    return machine.clock().budget(ObjectUtils.max(options.budget().left(), time));
  }

  private TestChoice chooseAndConfirm() throws IOException {
    TestChoice choice = new TestChoice(context, options, accepted, findings, planned);
    if (!findings.holes().isEmpty()) {
      machine.progress().begin(problem, Event.Stage.CHOOSING_TESTS, findings.holes().size());
    }
    unlessInterrupted(
        () -> {
          choice.run(inputs.recentCases(), Phase.CLOSE_HOLES.of(atLeast(AFTER_AN_INTERRUPT)));
          if (planned.isThin()) {
            choice.fill(corpus.inputs(), Phase.FILL.of(options.budget()));
          }
        });
    if (interrupted) {
      TimeBudget soon = machine.clock().budget(AFTER_AN_INTERRUPT);
      choice.confirm(soon, soon);
    }
    return choice;
  }

  private HardenResult.Mutants mutants(int unconfirmed) {
    int triedOnFewInputs = sets.stream().mapToInt(MutantSet::triedOnFewInputs).sum();
    return new HardenResult.Mutants(
        findings.killedByTests(),
        alive() - triedOnFewInputs,
        unconfirmed,
        findings.untried() + triedOnFewInputs + sets.stream().mapToInt(MutantSet::waiting).sum(),
        findings.unmutated());
  }

  private int alive() {
    return sets.stream().mapToInt(set -> set.alive().size()).sum();
  }

  private void unlessInterrupted(FailableRunnable<IOException> work) throws IOException {
    interrupted = interrupted || !Interrupts.completes(work);
  }
}

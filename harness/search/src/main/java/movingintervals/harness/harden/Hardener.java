package movingintervals.harness.harden;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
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
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.function.FailableRunnable;

/**
 * One run of {@code harden}. It has four steps, and {@link Phase} says how long each may take.
 *
 * <ol>
 *   <li>Collect the programs that pass the tests: submitted suspects, and mutants of the accepted
 *       solutions.
 *   <li>Search with fast runs for valid inputs that these programs fail. Each result is a {@link
 *       PossibleHole}. The submitted suspects get a first search before the mutants are made.
 *   <li>Pick a few inputs that together kill the programs found ({@link SetCover}). If the tests
 *       are weak, {@link InputImprover} first looks for inputs that kill more.
 *   <li>Confirm these inputs and their kills in measured runs ({@link Confirmation}).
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

  /** Confirming a test may take this many times as long as it took for the first one. */
  private static final double SPARE_FACTOR = 1.5;

  private final SearchContext context;
  private final HardenOptions options;
  private final List<MutatedSolution> originals;
  private final List<TestCase> tests;
  private final JudgingMachine machine;
  private final String problem;
  private final Findings findings;
  private final CaseSources inputs;
  private final AcceptedSolutions accepted;
  private final List<MutantSet> sets = new ArrayList<>();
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
    findings = new Findings(context, accepted, tests.size());
    inputs = new CaseSources(context, findings);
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
    Confirmation confirmation = chooseAndConfirm();
    List<Hole> holes =
        Stream.concat(withoutATest(confirmation).stream(), confirmation.holes().stream()).toList();
    List<Hole> disputes = new ArrayList<>();
    unlessInterrupted(
        () ->
            accepted
                .disputes(end)
                .forEach(
                    one ->
                        disputes.add(
                            new Hole(
                                new Suspect(
                                    one.member().name(), one.member().program(), Optional.empty()),
                                one.input(),
                                one.verdict()))));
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
    return new HardenResult(
        holes,
        disputes,
        unresolved,
        survivors,
        sorted.unjudged(),
        confirmation.tests(),
        mutants((int) unconfirmed),
        inputs.made(),
        interrupted);
  }

  private void findPossibleHoles(List<SuspectSearch> suspects) throws IOException {
    TimeBudget end = options.budget();
    TimeBudget opening = Phase.SEARCH_SUSPECTS.of(end);
    search(suspects, () -> opening);
    TimeBudget preparing = Phase.PREPARE_MUTANTS.of(end);
    new MutantPreparation(context, accepted, findings, sets)
        .run(originals, Case.smallestFirst(tests), preparing, Phase.COMPILE_MUTANTS.of(preparing));
    machine
        .progress()
        .report(new Event.SearchBegan(problem, suspects.size(), alive(), findings.killedByTests()));
    TimeBudget least = Phase.LEAST_SEARCH.of(end);
    TimeBudget most = Phase.MOST_SEARCH.of(end);
    // A step that begins before the first possible hole is found gets the shorter budget. It must
    // not use up the time that choosing tests for many holes would need.
    search(
        Stream.concat(suspects.stream(), sets.stream()).toList(),
        () ->
            least.left().toMillis() > 1 || findings.showWeakTests()
                ? least
                : findings.holes().isEmpty() ? most : end.keeping(timeToCloseHoles()));
  }

  private void search(List<? extends CaseTarget> targets, Supplier<TimeBudget> budget)
      throws IOException {
    context
        .searchOf(
            targets.stream().flatMap(target -> inputs.lanesOf(target).stream()).toList(),
            SearchLimits.NONE,
            CaseTarget.STEP)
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

  private void pick(SetCover cover, List<TestProposal> strong, TimeBudget budget)
      throws IOException {
    GeneratorCalls calls =
        new GeneratorCalls(context, accepted, options.publicSeed(), options.options());
    List<Case> generated =
        Stream.of(
                findings.killers(),
                inputs.recentCases(),
                calls.samples(Phase.SAMPLE_GENERATORS.of(budget)))
            .flatMap(List::stream)
            .filter(one -> one.generatorCall().isPresent())
            .sorted(Comparator.comparingLong(Case::bytes))
            .toList();
    TimeBudget forCalls = Phase.TRY_GENERATOR_CALLS.of(budget);
    cover.pick(
        options.mostTests(), strong, hole -> calls.killing(hole, generated, forCalls), budget);
  }

  private Confirmation chooseAndConfirm() throws IOException {
    int most = options.mostTests();
    SetCover cover =
        new SetCover(
            findings.holes(), machine.scheduler(), (test, hole) -> test.runFast(hole, context));
    Confirmation confirmation = new Confirmation(machine.scheduler(), accepted, most);
    List<TestProposal> extras = new ArrayList<>();
    Supplier<List<TestProposal>> proposed =
        () ->
            Stream.concat(cover.within(most, findings.showWeakTests()).stream(), extras.stream())
                .toList();
    if (!findings.holes().isEmpty()) {
      machine.progress().begin(problem, Event.Stage.CHOOSING_TESTS, findings.holes().size());
      unlessInterrupted(
          () -> {
            TimeBudget last =
                machine
                    .clock()
                    .budget(ObjectUtils.max(options.budget().left(), AFTER_AN_INTERRUPT));
            InputImprover improver = new InputImprover(context, accepted, findings, inputs);
            TimeBudget choosing = Phase.CHOOSE_TESTS.of(last);
            if (findings.showWeakTests()) {
              choosing = leavingTimeToConfirm(last);
              improver.improve(most, Phase.IMPROVE_INPUTS.of(choosing));
            }
            pick(cover, improver.bestAdditionsTo(List.of(), 3 * most), choosing);
            List<TestProposal> covering = cover.within(most, findings.showWeakTests());
            extras.addAll(improver.bestAdditionsTo(covering, most - covering.size()));
            confirmation.run(proposed.get(), last, TimeBudget.UNLIMITED);
            // The test that was picked for a suspect may have failed confirmation. Then propose the
            // input on which the judge first saw that suspect fail.
            withoutATest(confirmation)
                .forEach(
                    hole ->
                        extras.add(
                            TestProposal.writtenOut(hole.killer())
                                .killing(List.of(hole.asPossibleHole()))));
            confirmation.run(proposed.get(), last, TimeBudget.UNLIMITED);
          });
    }
    if (interrupted) {
      TimeBudget soon = machine.clock().budget(AFTER_AN_INTERRUPT);
      confirmation.run(proposed.get(), soon, soon);
    }
    return confirmation;
  }

  /**
   * Returns a budget for choosing tests that leaves enough time to confirm them. Every accepted
   * solution must run on every new test, so this method times that on one killing input.
   */
  private TimeBudget leavingTimeToConfirm(TimeBudget end) throws IOException {
    Clock.Stopwatch watch = machine.clock().start();
    accepted.confirm(
        findings.killers().stream()
            .filter(one -> !one.isLarge())
            .findFirst()
            .orElse(findings.killers().get(0)));
    Duration forTests =
        Duration.ofNanos(
            Math.round(SPARE_FACTOR * watch.nanos() * options.mostTests() / machine.jobs()));
    return machine
        .clock()
        .budget(
            ObjectUtils.max(
                Phase.LEAST_CHOICE.of(end).left(),
                Phase.MOST_CHOICE.of(end).keeping(forTests).left()));
  }

  /**
   * Returns the holes of submitted suspects that the judge confirmed during the search, but that no
   * new test closes yet. Time-outs are left out.
   */
  private List<Hole> withoutATest(Confirmation confirmation) {
    List<Suspect> settled = confirmation.holes().stream().map(Hole::suspect).toList();
    return findings.confirmed().stream()
        .filter(hole -> hole.verdict() != Verdict.TLE && !settled.contains(hole.suspect()))
        .toList();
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

package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Picks few tests that close the holes. The hole that was hardest to find brings its input first,
 * as that tends to close many others.
 */
final class SetCover {
  private static final int HOLES_A_TASK = 12;

  /** A test that closes more is hardly ever made needless by the others. */
  private static final int FEW_KILLS = 4;

  /** Where holes stay open in any case, a part of the room is left for tests of other kinds. */
  private static final int SHARES_FOR_ONE_UNUSUAL = 3;

  private final SearchContext context;
  private final GeneratorCalls calls;
  private final Findings findings;
  private final CaseSources inputs;

  /** So that what was found is kept, whenever the picking ends. */
  private final List<TestProposal> tests = new ArrayList<>();

  private final List<PossibleHole> open;

  SetCover(SearchContext context, GeneratorCalls calls, Findings findings, CaseSources inputs) {
    this.context = context;
    this.calls = calls;
    this.findings = findings;
    this.inputs = inputs;
    open = new ArrayList<>(findings.holes());
    Collections.reverse(open);
    open.sort(
        Comparator.<PossibleHole, Boolean>comparing(hole -> hole.suspect().isMutant())
            .thenComparing(PossibleHole::timedOut));
  }

  /** A strong input that kills the hole takes the place of the one that was first to. */
  void pick(int most, List<TestProposal> strong, TimeBudget budget) throws IOException {
    List<Case> generated =
        Stream.of(
                findings.killers(),
                inputs.spares(),
                calls.samples(Phase.SAMPLE_GENERATORS.of(budget)))
            .flatMap(List::stream)
            .filter(one -> one.recipe().isPresent())
            .sorted(Comparator.comparingLong(Case::bytes))
            .toList();
    TimeBudget forCalls = Phase.TRY_GENERATOR_CALLS.of(budget);
    while (!open.isEmpty() && budget.hasTime()) {
      PossibleHole hardest = open.get(0);
      Optional<TestProposal> call = calls.killing(hardest, generated, forCalls);
      TestProposal test = call.isPresent() ? call.get() : firstToKill(hardest, strong);
      List<PossibleHole> kills = new ArrayList<>(List.of(hardest));
      kills.addAll(killedBy(test, open.subList(1, open.size()), budget));
      tests.add(test.killing(kills));
      open.removeAll(kills);
    }
    for (TestProposal test : List.copyOf(tests)) {
      TestProposal current =
          tests.stream().filter(one -> one.name().equals(test.name())).findFirst().orElseThrow();
      if (current.kills().size() <= FEW_KILLS
          && (current.recipe().isEmpty() || tests.size() > most)) {
        dropIfNeedless(current, budget);
      }
    }
  }

  /**
   * The strongest first. A hole that the picking did not reach brings its own input, unless it is
   * one of too many mutants: such an input is tiny, and the room is better left to stronger ones.
   */
  List<TestProposal> within(int most) {
    List<TestProposal> all = with(open);
    if (all.size() <= most || !findings.showWeakTests()) {
      return all;
    }
    List<TestProposal> reached =
        with(open.stream().filter(hole -> !hole.suspect().isMutant()).toList());
    long forSuspects = reached.stream().filter(TestProposal::killsASuspect).count();
    return reached.stream()
        .limit(Math.max(forSuspects, most - most / SHARES_FOR_ONE_UNUSUAL))
        .toList();
  }

  private static TestProposal firstToKill(PossibleHole hole, List<TestProposal> strong) {
    return strong.stream()
        .filter(test -> test.kills().contains(hole))
        .findFirst()
        .orElse(TestProposal.writtenOut(hole.killer()));
  }

  private List<TestProposal> with(List<PossibleHole> unreached) {
    Map<String, TestProposal> byName = new LinkedHashMap<>();
    Stream.concat(
            tests.stream(),
            unreached.stream()
                .map(hole -> TestProposal.writtenOut(hole.killer()).killing(List.of(hole))))
        .forEach(
            test ->
                byName.merge(
                    test.name(),
                    test,
                    (one, other) ->
                        one.killing(
                            Stream.concat(one.kills().stream(), other.kills().stream()).toList())));
    return byName.values().stream()
        .sorted(
            Comparator.<TestProposal, Boolean>comparing(test -> !test.killsASuspect())
                .thenComparingLong(
                    test -> -test.kills().stream().filter(hole -> !hole.timedOut()).count()))
        .toList();
  }

  /** A time-out at first sight is no proof, so it does not replace a surer kill. */
  List<PossibleHole> killedBy(TestProposal test, List<PossibleHole> holes, TimeBudget budget)
      throws IOException {
    List<PossibleHole> byProgram =
        holes.stream().sorted(Comparator.comparing(hole -> hole.suspect().name())).toList();
    return context
        .judge()
        .scheduler()
        .map(
            Scheduler.inParts(byProgram, HOLES_A_TASK),
            part -> {
              List<PossibleHole> killed = new ArrayList<>();
              for (PossibleHole hole : part) {
                FastResult seen =
                    budget.hasTime() || test.instances().equals(List.of(hole.killer()))
                        ? test.screen(hole, context)
                        : FastResult.PASSED;
                if (!seen.passed() && (!seen.timedOut() || hole.timedOut())) {
                  killed.add(hole);
                }
              }
              return killed;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private void dropIfNeedless(TestProposal test, TimeBudget budget) throws IOException {
    List<TestProposal> others = new ArrayList<>(tests);
    others.remove(test);
    List<PossibleHole> left = new ArrayList<>(test.kills());
    for (int i = 0;
        i < others.size() && !left.isEmpty() && left.stream().noneMatch(PossibleHole::timedOut);
        i++) {
      List<PossibleHole> taken = killedBy(others.get(i), left, budget);
      left.removeAll(taken);
      others.set(
          i,
          others
              .get(i)
              .killing(Stream.concat(others.get(i).kills().stream(), taken.stream()).toList()));
    }
    if (left.isEmpty()) {
      tests.clear();
      tests.addAll(others);
    }
  }
}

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
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Picks a few tests that close the holes, by a greedy set cover. It starts with the hole that was
 * hardest to find, because the input for that hole often closes many others.
 */
final class SetCover {
  private static final int HOLES_A_TASK = 12;

  /** A test that closes more holes than this is almost never redundant, so it is not checked. */
  private static final int FEW_KILLS = 4;

  /** Runs the suspect of a hole on a test, in a fast run. */
  interface Trial {
    FastResult of(TestProposal test, PossibleHole hole) throws IOException;
  }

  private final Scheduler scheduler;
  private final Trial trial;

  /** The tests picked so far. This is a field, so that an interrupt does not lose them. */
  private final List<TestProposal> tests = new ArrayList<>();

  private final List<PossibleHole> open;

  /** The holes must be in the order in which they were found. */
  SetCover(List<PossibleHole> holes, Scheduler scheduler, Trial trial) {
    this.scheduler = scheduler;
    this.trial = trial;
    open = new ArrayList<>(holes);
    Collections.reverse(open);
    open.sort(
        Comparator.<PossibleHole, Boolean>comparing(hole -> hole.suspect().isMutant())
            .thenComparing(PossibleHole::timedOut));
  }

  /**
   * Picks a test for each hole that is still open, and then drops redundant tests.
   *
   * @param generatorCall finds a generator call that closes a hole; such a test is preferred to all
   *     others
   */
  void pick(
      int most,
      FailableFunction<PossibleHole, Optional<TestProposal>, IOException> generatorCall,
      TimeBudget budget)
      throws IOException {
    while (!open.isEmpty() && budget.hasTime()) {
      PossibleHole hardest = open.get(0);
      Optional<TestProposal> call = generatorCall.apply(hardest);
      TestProposal test = call.isPresent() ? call.get() : TestProposal.writtenOut(hardest.killer());
      List<PossibleHole> kills = new ArrayList<>(List.of(hardest));
      kills.addAll(killedBy(test, open.subList(1, open.size()), budget));
      tests.add(test.killing(kills));
      open.removeAll(kills);
    }
    for (TestProposal test : List.copyOf(tests)) {
      TestProposal current =
          tests.stream().filter(one -> one.name().equals(test.name())).findFirst().orElseThrow();
      if (current.kills().size() <= FEW_KILLS
          && (current.generatorCall().isEmpty() || tests.size() > most)) {
        dropIfNeedless(current, budget);
      }
    }
  }

  /**
   * Returns the proposed tests, the strongest first. A hole that {@link #pick} did not reach gets
   * the input with which it was found.
   */
  List<TestProposal> proposed() {

    Map<String, TestProposal> byName = new LinkedHashMap<>();
    Stream.concat(
            tests.stream(),
            open.stream()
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
            Comparator.<TestProposal, Boolean>comparing(test -> !test.killsASubmittedSuspect())
                .thenComparingLong(
                    test -> -test.kills().stream().filter(hole -> !hole.timedOut()).count()))
        .toList();
  }

  /**
   * Returns the holes that the test closes. A time-out in a fast run is not reliable, so it counts
   * only for a hole that was itself found by a time-out.
   */
  List<PossibleHole> killedBy(TestProposal test, List<PossibleHole> holes, TimeBudget budget)
      throws IOException {
    List<PossibleHole> byProgram =
        holes.stream().sorted(Comparator.comparing(hole -> hole.suspect().name())).toList();
    return scheduler
        .map(
            Scheduler.inParts(byProgram, HOLES_A_TASK),
            part -> {
              List<PossibleHole> killed = new ArrayList<>();
              for (PossibleHole hole : part) {
                FastResult seen =
                    budget.hasTime() || test.instances().equals(List.of(hole.killer()))
                        ? trial.of(test, hole)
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

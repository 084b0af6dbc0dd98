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
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Deadline;

/**
 * Picks few tests that close the holes. The hole that was hardest to find brings its input first,
 * as that tends to close many others.
 */
final class Cover {
  private static final int HOLES_A_TASK = 12;

  /** A test that closes more is hardly ever made needless by the others. */
  private static final int FEW_KILLS = 4;

  /** Where holes stay open in any case, a part of the room is left for tests of other kinds. */
  private static final int SHARES_FOR_ONE_UNUSUAL = 3;

  private final Sieves sieves;
  private final Calls calls;
  private final Findings findings;
  private final Inputs inputs;

  /** So that what was found is kept, whenever the picking ends. */
  private final List<NewTest> tests = new ArrayList<>();

  private final List<Hole> open;

  Cover(Sieves sieves, Calls calls, Findings findings, Inputs inputs) {
    this.sieves = sieves;
    this.calls = calls;
    this.findings = findings;
    this.inputs = inputs;
    open = new ArrayList<>(findings.holes());
    Collections.reverse(open);
    open.sort(
        Comparator.<Hole, Boolean>comparing(hole -> hole.suspect().isMutant())
            .thenComparing(Hole::isDear));
  }

  /** A strong input that kills the hole takes the place of the one that was first to. */
  void pick(int most, List<NewTest> strong, Deadline deadline) throws IOException {
    List<Case> generated =
        Stream.of(findings.killers(), inputs.spares(), calls.samples(deadline.share(0.2)))
            .flatMap(List::stream)
            .filter(one -> one.recipe().isPresent())
            .sorted(Comparator.comparingLong(Case::bytes))
            .toList();
    Deadline forCalls = deadline.share(0.5);
    while (!open.isEmpty() && deadline.isAhead()) {
      Hole hardest = open.get(0);
      Optional<NewTest> call = calls.killing(hardest, generated, sieves.first(), forCalls);
      NewTest test = call.isPresent() ? call.get() : firstToKill(hardest, strong);
      List<Hole> kills = new ArrayList<>(List.of(hardest));
      kills.addAll(killedBy(test, open.subList(1, open.size()), deadline));
      tests.add(test.killing(kills));
      open.removeAll(kills);
    }
    for (NewTest test : List.copyOf(tests)) {
      NewTest current =
          tests.stream().filter(one -> one.name().equals(test.name())).findFirst().orElseThrow();
      if (current.kills().size() <= FEW_KILLS
          && (current.recipe().isEmpty() || tests.size() > most)) {
        dropIfNeedless(current, deadline);
      }
    }
  }

  /**
   * The strongest first. A hole that the picking did not reach brings its own input, unless it is
   * one of too many mutants: such an input is tiny, and the room is better left to stronger ones.
   */
  List<NewTest> within(int most) {
    List<NewTest> all = with(open);
    if (all.size() <= most || !findings.showThinTests()) {
      return all;
    }
    List<NewTest> reached = with(open.stream().filter(hole -> !hole.suspect().isMutant()).toList());
    long forSuspects = reached.stream().filter(NewTest::killsASuspect).count();
    return reached.stream()
        .limit(Math.max(forSuspects, most - most / SHARES_FOR_ONE_UNUSUAL))
        .toList();
  }

  private static NewTest firstToKill(Hole hole, List<NewTest> strong) {
    return strong.stream()
        .filter(test -> test.kills().contains(hole))
        .findFirst()
        .orElse(NewTest.writtenOut(hole.killer()));
  }

  private List<NewTest> with(List<Hole> unreached) {
    Map<String, NewTest> byName = new LinkedHashMap<>();
    Stream.concat(
            tests.stream(),
            unreached.stream()
                .map(hole -> NewTest.writtenOut(hole.killer()).killing(List.of(hole))))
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
            Comparator.<NewTest, Boolean>comparing(test -> !test.killsASuspect())
                .thenComparingLong(
                    test -> -test.kills().stream().filter(hole -> !hole.isDear()).count()))
        .toList();
  }

  /** A time-out at first sight is no proof, so it does not replace a surer kill. */
  List<Hole> killedBy(NewTest test, List<Hole> holes, Deadline deadline) throws IOException {
    List<Hole> byProgram =
        holes.stream().sorted(Comparator.comparing(hole -> hole.suspect().name())).toList();
    return sieves
        .map(
            Cores.inParts(byProgram, HOLES_A_TASK),
            (sieve, part) -> {
              List<Hole> killed = new ArrayList<>();
              for (Hole hole : part) {
                Verdict verdict =
                    deadline.isAhead() || test.instances().equals(List.of(hole.killer()))
                        ? test.verdictOf(hole, sieve)
                        : Verdict.AC;
                if (verdict != Verdict.AC && (verdict != Verdict.TLE || hole.isDear())) {
                  killed.add(hole);
                }
              }
              return killed;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private void dropIfNeedless(NewTest test, Deadline deadline) throws IOException {
    List<NewTest> others = new ArrayList<>(tests);
    others.remove(test);
    List<Hole> left = new ArrayList<>(test.kills());
    for (int i = 0;
        i < others.size() && !left.isEmpty() && left.stream().noneMatch(Hole::isDear);
        i++) {
      List<Hole> taken = killedBy(others.get(i), left, deadline);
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

package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Original;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.mutate.Slip;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Deadline;

/** The mutants of one accepted solution that have passed all so far. */
final class Brood implements Quarry {
  /** Without mutants it is still asked, as it may disagree with the reference. */
  private static final double WEIGHT_AS_A_WITNESS = 0.2;

  private static final int TESTS_A_STEP = 6;
  private static final int KILLERS_TO_CATCH_UP_ON = 16;
  private static final int SLIPS_A_STEP = 16;

  /** With fewer mutants alive, making more is worth more than hunting these. */
  private static final int FEW_ALIVE = 24;

  /** A mutant that has met fewer new inputs is not yet known to be like its original. */
  private static final int FEWEST_CASES = 20;

  private final Original original;
  private final Map<Slip, Integer> casesPassed = new ConcurrentHashMap<>();
  private final Panel panel;
  private final Findings findings;
  private final List<Case> quickTests;
  private final List<Case> dearTests;
  private final Queue<Slip> waiting = new ConcurrentLinkedQueue<>();
  private final Map<Sieve, List<Case>> quickOrders = new ConcurrentHashMap<>();
  private final Set<Slip> alive = ConcurrentHashMap.newKeySet();
  private final AtomicInteger testsDone = new AtomicInteger();
  private final Map<Sieve, List<Case>> testOrders = new ConcurrentHashMap<>();
  private final Random random = new Random(0);

  Brood(
      Original original,
      Panel panel,
      Findings findings,
      List<Case> quickTests,
      List<Case> dearTests) {
    this.original = original;
    this.panel = panel;
    this.findings = findings;
    this.quickTests = quickTests;
    this.dearTests = dearTests;
  }

  Original original() {
    return original;
  }

  int alive() {
    return alive.size();
  }

  int hardlyTried() {
    return (int)
        alive.stream().filter(slip -> casesPassed.getOrDefault(slip, 0) < FEWEST_CASES).count();
  }

  int waiting() {
    return waiting.size();
  }

  /** Takes in those of these slips that pass the quick tests. Those that come too late wait. */
  void admit(Sieve sieve, List<Slip> slips, Deadline deadline) throws IOException {
    List<Case> order = quickOrders.computeIfAbsent(sieve, any -> new ArrayList<>(quickTests));
    for (Slip slip : slips) {
      if (!deadline.isAhead()) {
        waiting.add(slip);
      } else if (passes(sieve, slip, order, deadline)) {
        alive.add(slip);
      }
    }
  }

  private boolean hasCheapSlipsWaiting() {
    return waiting.stream().anyMatch(original::isCheap);
  }

  private void admitMore(Sieve sieve, Deadline deadline) throws IOException {
    // One that needs a compiler takes as long as many others.
    List<Slip> next =
        hasCheapSlipsWaiting()
            ? waiting.stream().filter(original::isCheap).limit(SLIPS_A_STEP).toList()
            : waiting.stream().limit(1).toList();
    // Another core may have taken some of them.
    List<Slip> taken = next.stream().filter(waiting::remove).toList();
    admit(sieve, taken, deadline);
    // The others have met these already.
    List<Case> killers =
        new ArrayList<>(
            findings.killers().stream()
                .filter(one -> !one.isLarge())
                .limit(KILLERS_TO_CATCH_UP_ON)
                .toList());
    hunt(sieve, taken.stream().filter(alive::contains).toList(), killers, deadline);
  }

  /** Says no for one that there is no time for, and counts it as that. */
  private boolean passes(Sieve sieve, Slip slip, List<Case> tests, Deadline deadline)
      throws IOException {
    AtomicBoolean isKilled = new AtomicBoolean();
    List<Slip> survivors =
        sieve.oneByOne(
            original,
            List.of(slip),
            tests,
            deadline,
            (same, test, seen) -> {
              isKilled.set(stands(sieve, slip, test, seen));
              return isKilled.get();
            });
    if (isKilled.get()) {
      findings.noteKillByATest();
    } else if (survivors.isEmpty() && !deadline.isAhead()) {
      findings.noteUntried();
    }
    return !survivors.isEmpty();
  }

  /** What outlasts our patience on a small test is endless, but on a large one may be only slow. */
  private boolean stands(Sieve sieve, Slip slip, Case test, Verdict seen) throws IOException {
    return seen != Verdict.TLE
        || !test.isLarge()
        || sieve.batch().judged(original.programOf(slip).orElseThrow(), test, 1).isPresent();
  }

  @Override
  public double weight() {
    if (!panel.members().contains(original)) {
      return 0;
    }
    boolean hasWork = !alive.isEmpty() || !waiting.isEmpty();
    return hasWork && !panel.isSpared(original)
        ? 1
        : panel.members().size() > 1 ? WEIGHT_AS_A_WITNESS : 0;
  }

  @Override
  public void tryOn(Sieve sieve, List<Case> cases, Deadline deadline) throws IOException {
    if (alive.size() < FEW_ALIVE && hasCheapSlipsWaiting()) {
      admitMore(sieve, deadline);
    }
    List<Case> passed = new ArrayList<>();
    for (Case tried : cases) {
      if (deadline.isAhead() && panel.passes(sieve, original, tried)) {
        passed.add(tried);
      }
    }
    // Other groups each time, so that no slip hides another for long.
    List<Slip> slips = new ArrayList<>(alive);
    Collections.shuffle(slips, random);
    hunt(sieve, slips, passed, deadline);
  }

  private void hunt(Sieve sieve, List<Slip> slips, List<Case> cases, Deadline deadline)
      throws IOException {
    int fresh = (int) cases.stream().filter(one -> !one.isStored()).count();
    sieve
        .together(
            original,
            slips,
            cases,
            deadline,
            (slip, killer, verdict) -> kills(sieve, slip, killer, verdict, deadline))
        .forEach(slip -> casesPassed.merge(slip, fresh, Integer::sum));
  }

  @Override
  public boolean doChore(Sieve sieve, Deadline deadline) throws IOException {
    if (hasCheapSlipsWaiting()) {
      admitMore(sieve, deadline);
      return true;
    }
    int from = Math.min(dearTests.size(), testsDone.getAndAdd(TESTS_A_STEP));
    int to = Math.min(dearTests.size(), from + TESTS_A_STEP);
    tryOn(sieve, dearTests.subList(from, to), deadline);
    if (!waiting.isEmpty()) {
      admitMore(sieve, deadline);
    }
    return !waiting.isEmpty() || (to < dearTests.size() && !alive.isEmpty());
  }

  /**
   * The dear tests cost so much that a mutant meets all of them only once it is known to be wrong.
   */
  private boolean kills(Sieve sieve, Slip slip, Case killer, Verdict verdict, Deadline deadline)
      throws IOException {
    if (killer.isStored()
        ? !stands(sieve, slip, killer, verdict)
        : !panel.agreesOn(sieve, killer)) {
      return false;
    }
    if (!alive.remove(slip)) {
      return true;
    }
    List<Case> order = testOrders.computeIfAbsent(sieve, any -> new ArrayList<>(dearTests));
    if (killer.isStored()) {
      findings.noteKillByATest();
    } else if (dearTests.isEmpty() || passes(sieve, slip, order, deadline)) {
      findings.add(
          new Hole(
              new Suspect(
                  original.describe(slip),
                  original.programOf(slip).orElseThrow(),
                  Optional.of(original)),
              killer,
              verdict));
    }
    return true;
  }
}

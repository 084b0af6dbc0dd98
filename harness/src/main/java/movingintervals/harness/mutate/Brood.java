package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.support.Deadline;

/** The mutants of one accepted solution that no case has killed so far. Thread-safe. */
public final class Brood implements CaseTarget {
  /** A solution without live mutants still gets cases, as it may disagree with the reference. */
  private static final double WEIGHT_WITHOUT_MUTANTS = 0.2;

  private static final int TESTS_A_STEP = 6;
  private static final int KILLERS_TO_CATCH_UP_ON = 16;
  private static final int SLIPS_A_STEP = 16;

  /** With fewer mutants alive, making more is worth more than trying these. */
  private static final int FEW_ALIVE = 24;

  /** A mutant that has met fewer new inputs is not yet known to be like its original. */
  private static final int FEWEST_CASES = 20;

  private final Original original;
  private final Sieve sieve;
  private final AcceptedSolutions accepted;
  private final Kills kills;

  /** In these two, the test that killed last comes first. */
  private final List<Case> quickTests;

  private final List<Case> slowTestsByKills;
  private final List<Case> slowTests;
  private final Queue<Slip> waiting = new ConcurrentLinkedQueue<>();
  private final Set<Slip> alive = ConcurrentHashMap.newKeySet();
  private final Map<Slip, Integer> casesPassed = new ConcurrentHashMap<>();
  private final AtomicInteger slowTestsDone = new AtomicInteger();
  private final Random random = new Random(0);

  Brood(
      Sieve sieve,
      AcceptedSolutions accepted,
      Kills kills,
      List<Case> quickTests,
      List<Case> slowTests) {
    original = sieve.original();
    this.sieve = sieve;
    this.accepted = accepted;
    this.kills = kills;
    this.quickTests = new ArrayList<>(quickTests);
    this.slowTests = slowTests;
    slowTestsByKills = new ArrayList<>(slowTests);
  }

  Original original() {
    return original;
  }

  public Set<Slip> alive() {
    return Collections.unmodifiableSet(alive);
  }

  /** How many of those that are alive have met too few new inputs. */
  public int hardlyTried() {
    return (int)
        alive.stream().filter(slip -> casesPassed.getOrDefault(slip, 0) < FEWEST_CASES).count();
  }

  /** How many have not been run at all. */
  public int waiting() {
    return waiting.size();
  }

  /**
   * Adds the mutants that pass the quick tests. Those that come after the time is spent have to
   * wait.
   */
  void admit(List<Slip> slips, Deadline deadline) throws IOException {
    for (Slip slip : slips) {
      if (!deadline.isAhead()) {
        waiting.add(slip);
      } else if (passes(slip, quickTests, deadline)) {
        alive.add(slip);
      }
    }
  }

  @Override
  public double weight() {
    if (!accepted.members().contains(original)) {
      return 0;
    }
    boolean hasWork = !alive.isEmpty() || !waiting.isEmpty();
    return hasWork && !accepted.isSpared(original)
        ? 1
        : accepted.members().size() > 1 ? WEIGHT_WITHOUT_MUTANTS : 0;
  }

  @Override
  public void tryOn(List<Case> cases, Deadline deadline) throws IOException {
    if (alive.size() < FEW_ALIVE && hasCheapSlipsWaiting()) {
      admitMore(deadline);
    }
    List<Case> passed = new ArrayList<>();
    for (Case tried : cases) {
      if (deadline.isAhead() && accepted.passes(original, tried)) {
        passed.add(tried);
      }
    }
    // Other groups each time, so that no mutation hides another for long.
    List<Slip> slips = new ArrayList<>(alive);
    Collections.shuffle(slips, random);
    runTogether(slips, passed, deadline);
  }

  /** Admits the mutants that wait, and runs the live ones on the slow tests. */
  @Override
  public boolean doOwnWork(Deadline deadline) throws IOException {
    if (hasCheapSlipsWaiting()) {
      admitMore(deadline);
      return true;
    }
    int from = Math.min(slowTests.size(), slowTestsDone.getAndAdd(TESTS_A_STEP));
    int to = Math.min(slowTests.size(), from + TESTS_A_STEP);
    tryOn(slowTests.subList(from, to), deadline);
    if (!waiting.isEmpty()) {
      admitMore(deadline);
    }
    return !waiting.isEmpty() || (to < slowTests.size() && !alive.isEmpty());
  }

  private boolean hasCheapSlipsWaiting() {
    return waiting.stream().anyMatch(original::isCheap);
  }

  private void admitMore(Deadline deadline) throws IOException {
    // One that needs a compiler takes as long as many others.
    List<Slip> next =
        hasCheapSlipsWaiting()
            ? waiting.stream().filter(original::isCheap).limit(SLIPS_A_STEP).toList()
            : waiting.stream().limit(1).toList();
    // Another core may have taken some of them.
    List<Slip> taken = next.stream().filter(waiting::remove).toList();
    admit(taken, deadline);
    // The older mutants have met these inputs already.
    List<Case> killers =
        new ArrayList<>(
            kills.killers().stream()
                .filter(one -> !one.isLarge())
                .limit(KILLERS_TO_CATCH_UP_ON)
                .toList());
    runTogether(taken.stream().filter(alive::contains).toList(), killers, deadline);
  }

  /** False also for a mutant that does not compile, or that there is no time for. */
  private boolean passes(Slip slip, List<Case> tests, Deadline deadline) throws IOException {
    List<Case> killers = new ArrayList<>();
    List<Slip> survivors =
        sieve.oneByOne(
            List.of(slip),
            copyOf(tests),
            deadline,
            (same, test, seen) -> kills.counts(original, slip, test, seen) && killers.add(test));
    if (!killers.isEmpty()) {
      moveToFront(killers.get(0), tests);
      kills.addKilledByATest(original, slip);
    } else if (survivors.isEmpty() && !deadline.isAhead()) {
      kills.addUntried();
    }
    return !survivors.isEmpty();
  }

  private synchronized List<Case> copyOf(List<Case> tests) {
    return new ArrayList<>(tests);
  }

  private synchronized void moveToFront(Case killer, List<Case> tests) {
    tests.add(0, tests.remove(tests.indexOf(killer)));
  }

  private void runTogether(List<Slip> slips, List<Case> cases, Deadline deadline)
      throws IOException {
    int fresh = (int) cases.stream().filter(one -> !one.isStored()).count();
    sieve
        .together(
            slips, cases, deadline, (slip, killer, seen) -> isKilled(slip, killer, seen, deadline))
        .forEach(slip -> casesPassed.merge(slip, fresh, Integer::sum));
  }

  /**
   * The slow tests cost so much that a mutant runs on all of them only once it is known to be
   * wrong.
   */
  private boolean isKilled(Slip slip, Case killer, FastResult seen, Deadline deadline)
      throws IOException {
    if (!alive.contains(slip)) {
      return true;
    }
    if (!kills.counts(original, slip, killer, seen)) {
      return false;
    }
    if (alive.remove(slip)) {
      if (killer.isStored()) {
        kills.addKilledByATest(original, slip);
      } else if (slowTests.isEmpty() || passes(slip, slowTestsByKills, deadline)) {
        kills.addHole(original, slip, killer, seen);
      }
    }
    return true;
  }
}

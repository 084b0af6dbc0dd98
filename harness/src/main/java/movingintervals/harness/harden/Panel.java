package movingintervals.harness.harden;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.BatchRunner;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.mutate.Original;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.problem.Draw;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;

/** The accepted solutions, without whose agreement no answer counts. Thread-safe. */
final class Panel {
  /** An inferred time limit grows with the tests, so a solution may take this share of the run. */
  private static final int SHARES_OF_A_RUN = 12;

  private static final long LONGEST_INFERRED_MS = 10_000;
  private static final long SLOW_MS = 250;
  private static final int LEADS_KEPT = 3;

  private final Hunt hunt;
  private final List<Original> members = new CopyOnWriteArrayList<>();
  private final boolean limitIsInferred;
  private final TestOptions options;
  private final Map<Case, Boolean> agreed = Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<Case, Case> confirmed = new ConcurrentHashMap<>();
  private final Map<Original, List<Hole>> dissents = new LinkedHashMap<>();
  private final Set<Original> slow = ConcurrentHashMap.newKeySet();
  private final Deadline end;
  private final long longestRunMs;
  private final AtomicLong slowestMs = new AtomicLong();

  /** The options are those of the group that new tests would join. */
  Panel(Hunt hunt, List<Original> accepted, TestOptions options, Deadline end) {
    this.hunt = hunt;
    members.addAll(accepted);
    limitIsInferred = hunt.limitIsInferred();
    this.end = end;
    longestRunMs = Math.min(LONGEST_INFERRED_MS, end.left().toMillis() / SHARES_OF_A_RUN);
    this.options = options;
  }

  List<Original> members() {
    return members;
  }

  /** Leaves out a solution that fails one of these tests here. */
  void require(Sieve sieve, Original member, List<Case> tests) throws IOException {
    for (Case test : tests) {
      Optional<Failure> failure =
          sieve.baseline(member, test).passed()
              ? Optional.empty()
              : sieve.batch().judged(member.program(), test, Limits.MARGIN);
      if (failure.isPresent() && members.remove(member)) {
        hunt.supply()
            .machine()
            .progress()
            .warn(
                member.name()
                    + ": left out, as it gets "
                    + failure.get().result().verdict()
                    + " on "
                    + test.origin());
      }
    }
  }

  /** A first opinion of one member. */
  boolean passes(Sieve sieve, Original member, Case tried) throws IOException {
    BatchRunner.Glance glance = sieve.baseline(member, tried);
    if (limitIsInferred && glance.ms() > SLOW_MS && !member.equals(members.get(0))) {
      slow.add(member);
    }
    if (!glance.passed() && tried.isStored()) {
      require(sieve, member, List.of(tried));
    } else if (!glance.passed()) {
      noteDissent(member, tried, glance.verdict());
    }
    return glance.passed();
  }

  /**
   * Where slowness breaks no limit, a slow member is asked only about the tests that are chosen.
   */
  boolean isSpared(Original member) {
    return slow.contains(member);
  }

  /** Whether, at first sight, the case could become a test. */
  boolean agreesOn(Sieve sieve, Case tried) throws IOException {
    Boolean known = agreed.get(tried);
    if (known != null) {
      return known;
    }
    boolean agrees =
        tried.options().equals(options) || hunt.supply().isValid(tried.input(), options);
    for (Original member : members) {
      if (agrees && !isSpared(member) && !passes(sieve, member, tried)) {
        agrees = isSpared(member) && sieve.baseline(member, tried).verdict() == Verdict.TLE;
      }
    }
    agreed.put(tried, agrees);
    return agrees;
  }

  /** The case as a test, if the jury and all members stand by it in processes of their own. */
  Optional<Case> confirm(Case tried) throws IOException {
    if (confirmed.containsKey(tried)) {
      return Optional.of(confirmed.get(tried));
    }
    long longestMs = 0;
    Optional<Case> test =
        hunt.supply().afresh(new Draw(tried.input(), tried.origin()).with(options));
    for (Original member : members) {
      if (test.isPresent()) {
        Optional<TestResult> result = judge(member, test.get());
        if (result.filter(this::isRight).isEmpty()) {
          noteDissent(member, test.get(), result.map(TestResult::verdict).orElse(Verdict.WA));
        }
        longestMs = Math.max(longestMs, result.map(TestResult::cpuMs).orElse(0L));
        test =
            test.filter(
                any ->
                    result.filter(run -> isRight(run) && keepsItsMargin(member, run)).isPresent());
      }
    }
    if (test.isPresent()) {
      confirmed.put(tried, test.get());
      slowestMs.accumulateAndGet(longestMs, Math::max);
    }
    return test;
  }

  /** How many of today's time limits there may be once the confirmed tests have a say in it. */
  int timeLimitsToCome() {
    long limitMs = hunt.judge().referee().limits().timeMs();
    return limitIsInferred
        ? (int) ((hunt.supply().problem().timing().limitFor(slowestMs.get()) - 1) / limitMs + 1)
        : 1;
  }

  /** The members that fail a valid input before the real judge. The other cores have to be idle. */
  List<Hole> disputes(Deadline deadline) throws IOException {
    Map<String, Hole> disputes = new LinkedHashMap<>();
    for (Map.Entry<Original, List<Hole>> entry : dissents.entrySet()) {
      for (Hole lead : entry.getValue()) {
        boolean isWanted =
            !disputes.containsKey(lead.suspect().name())
                && members.contains(entry.getKey())
                && (!lead.isDear() || deadline.isAhead());
        Optional<Case> test =
            isWanted
                ? hunt.supply()
                    .afresh(
                        new Draw(lead.killer().input(), lead.killer().origin())
                            .with(lead.killer().options()))
                : Optional.empty();
        if (test.isPresent()) {
          Optional<TestResult> result = judge(entry.getKey(), test.get());
          if (!limitIsInferred) {
            result.ifPresent(
                run ->
                    run.requireClearOf(
                        hunt.judge().referee().limits().timeMs(), lead.killer().origin()));
          }
          if (result
              .map(run -> run.failedApartFromTime() || (!isRight(run) && !limitIsInferred))
              .orElse(true)) {
            disputes.put(
                lead.suspect().name(),
                new Hole(
                    lead.suspect(),
                    test.get(),
                    result.map(TestResult::verdict).orElse(Verdict.WA)));
          }
        }
      }
    }
    return List.copyOf(disputes.values());
  }

  /** Nothing if the checker gives up, as one does on an output that beats the answer. */
  private Optional<TestResult> judge(Original member, Case test) throws IOException {
    Referee referee = hunt.judge().referee();
    long limitMs = referee.limits().timeMs();
    long cutMs =
        limitIsInferred
            ? Math.max(Limits.MARGIN * limitMs, Math.min(longestRunMs, end.left().toMillis()))
            : limitMs;
    try {
      TestResult result = referee.judge(member.program(), test.data(), cutMs);
      return Optional.of(
          limitIsInferred || isRight(result) || result.failedApartFromTime()
              ? result
              : result.withRepeat(referee.judge(member.program(), test.data(), cutMs)));
    } catch (Fault ofTheChecker) {
      hunt.supply().noteDoubt(ofTheChecker);
      return Optional.empty();
    }
  }

  private boolean isRight(TestResult result) {
    return limitIsInferred ? result.untimed().verdict() == Verdict.AC : result.passed();
  }

  /** Otherwise the problem would no longer pass verify. */
  private boolean keepsItsMargin(Original member, TestResult result) {
    Problem problem = hunt.supply().problem();
    Limits limits = hunt.judge().referee().limits();
    return !problem.follows(Rule.DOUBLE_MARGINS)
        || !member.name().equals(problem.reference())
        || (Limits.MARGIN * result.cpuMs() <= limits.timeMs()
            && Limits.MARGIN * result.peakKiB() <= limits.memoryKiB());
  }

  /** The shortest inputs are kept, and a wrong answer before a time-out. */
  private synchronized void noteDissent(Original member, Case tried, Verdict verdict) {
    if (!limitIsInferred || verdict != Verdict.TLE) {
      Hole lead =
          new Hole(new Suspect(member.name(), member.program(), Optional.empty()), tried, verdict);
      dissents.put(
          member,
          Stream.concat(dissents.getOrDefault(member, List.of()).stream(), Stream.of(lead))
              .distinct()
              .sorted(
                  Comparator.comparing(Hole::isDear).thenComparingLong(one -> one.killer().bytes()))
              .limit(LEADS_KEPT)
              .toList());
    }
  }
}

package movingintervals.harness.search;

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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;

/**
 * The accepted solutions, with the reference first. An answer to a new input counts only if they
 * agree on it. Thread-safe.
 */
public final class AcceptedSolutions {
  /**
   * If the time limit is inferred, slower tests raise it. One run may then take the whole budget
   * divided by this number.
   */
  private static final int SHARES_OF_A_RUN = 12;

  private static final long LONGEST_INFERRED_MS = 10_000;
  private static final long SLOW_MS = 250;
  private static final long SLOW_ON_EVERY_INPUT_MS = 1000;
  private static final int DISSENTS_KEPT = 3;

  /** One accepted solution. */
  public interface Member {
    String name();

    /** Returns the program as it was submitted. */
    Program program();

    /**
     * Returns the solution built in the same way as its mutants, so that their times can be
     * compared.
     */
    default Program baseline() {
      return program();
    }
  }

  /** A member that fails a valid input in a measured run. */
  public record Dispute(Member member, Case input, Verdict verdict) {}

  /** An input that a member seemed to fail. */
  private record Dissent(Case input, boolean timedOut) {}

  private final SearchContext context;
  private final List<Member> members;
  private final TestOptions options;
  private final TimeBudget end;
  private final long longestRunMs;
  private final Map<Case, Boolean> agreed = Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<Case, Case> confirmed = new ConcurrentHashMap<>();
  private final Map<Member, List<Dissent>> dissents = new LinkedHashMap<>();
  private final Set<Member> slow = ConcurrentHashMap.newKeySet();
  private final AtomicLong slowestMs = new AtomicLong();
  private final AtomicLong fastestMs = new AtomicLong(Long.MAX_VALUE);
  private final AtomicBoolean lacksItsMargin = new AtomicBoolean();

  /** The options are those of the group that the new tests would join. */
  public AcceptedSolutions(
      SearchContext context, List<? extends Member> members, TestOptions options, TimeBudget end) {
    this.context = context;
    this.members = new CopyOnWriteArrayList<>(members);
    this.options = options;
    this.end = end;
    longestRunMs = Math.min(LONGEST_INFERRED_MS, end.left().toMillis() / SHARES_OF_A_RUN);
  }

  public List<Member> members() {
    return members;
  }

  /** Removes the member, with a warning, if it fails one of these tests on this machine. */
  public void require(Member member, List<Case> tests) throws IOException {
    for (Case test : tests) {
      Optional<Failure> failure =
          context.baseline(member.baseline(), test).passed()
              ? Optional.empty()
              : Failure.withMargin(context.judge(), member.program(), test);
      if (failure.isPresent() && members.remove(member)) {
        context
            .supply()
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

  /** Whether the member passes a case in a fast run. */
  public boolean passes(Member member, Case tried) throws IOException {
    FastResult result = context.baseline(member.baseline(), tried);
    if (context.limitIsInferred() && result.ms() > SLOW_MS && !member.equals(members.get(0))) {
      slow.add(member);
    }
    if (!result.passed() && tried.isStored()) {
      require(member, List.of(tried));
    } else if (!result.passed()) {
      noteDissent(member, new Dissent(tried, result.timedOut()));
    }
    return result.passed();
  }

  /**
   * Whether the member is slow while the time limit is inferred. Such a member breaks no limit, and
   * is checked only on the tests that are chosen.
   */
  public boolean isSkippedAsSlow(Member member) {
    return slow.contains(member);
  }

  /** Whether fast runs show that the case is valid and that the members pass it. */
  public boolean agreeOn(Case tried) throws IOException {
    Boolean known = agreed.get(tried);
    if (known != null) {
      return known;
    }
    boolean agree =
        tried.options().equals(options) || context.supply().isValid(tried.input(), options);
    for (Member member : members) {
      if (agree && !isSkippedAsSlow(member) && !passes(member, tried)) {
        agree = isSkippedAsSlow(member) && context.baseline(member.baseline(), tried).timedOut();
      }
    }
    agreed.put(tried, agree);
    return agree;
  }

  /**
   * Returns the case as a test, if the jury accepts it and all members pass it in measured runs.
   */
  public Optional<Case> confirm(Case tried) throws IOException {
    if (confirmed.containsKey(tried)) {
      return Optional.of(confirmed.get(tried));
    }
    Optional<Case> test =
        context.supply().measured(new DrawnInput(tried.input(), tried.origin()).with(options));
    if (test.isEmpty()) {
      return test;
    }
    long longestMs = 0;
    for (Member member : members) {
      Optional<TestResult> result;
      try {
        result = judge(member, test.get());
      } catch (BusyMachine.TooBusy nearTheLimit) {
        return Optional.empty();
      }
      if (result.filter(this::isRight).isEmpty()) {
        noteDissent(
            member,
            new Dissent(
                test.get(), result.filter(run -> run.verdict() == Verdict.TLE).isPresent()));
        return Optional.empty();
      }
      if (!keepsItsMargin(member, result.orElseThrow()) && !lacksItsMargin.getAndSet(true)) {
        context
            .supply()
            .machine()
            .progress()
            .warn(
                member.name()
                    + " needs more than half of a limit on "
                    + tried.origin()
                    + "; with such a test, verify asks for a faster reference or a higher limit (see 'contest time')");
      }
      longestMs = Math.max(longestMs, result.orElseThrow().cpuMs());
    }
    confirmed.put(tried, test.get());
    confirmed.put(test.get(), test.get());
    slowestMs.accumulateAndGet(longestMs, Math::max);
    fastestMs.accumulateAndGet(longestMs, Math::min);
    return test;
  }

  /** Whether even the quickest of the confirmed tests took long. Each run has to count then. */
  public boolean areSlowOnEveryInput() {
    return !confirmed.isEmpty() && fastestMs.get() > SLOW_ON_EVERY_INPUT_MS;
  }

  /** Returns a judge with the time limit that will apply after the confirmed tests are added. */
  public Judge judgeWithNewLimit() {
    long limitMs = context.judge().timeLimitMs();
    long factor =
        context.limitIsInferred()
            ? (context.supply().problem().timing().limitFor(slowestMs.get()) - 1) / limitMs + 1
            : 1;
    return context.judge().under(context.judge().referee().limits().scaled((double) factor));
  }

  /**
   * Judges, in measured runs, the inputs that a member seemed to fail. Returns at most one dispute
   * for each member.
   */
  public List<Dispute> disputes(TimeBudget budget) throws IOException {
    Map<Member, Dispute> disputes = new LinkedHashMap<>();
    for (Map.Entry<Member, List<Dissent>> entry : dissents.entrySet()) {
      Member member = entry.getKey();
      for (Dissent dissent : entry.getValue()) {
        Case input = dissent.input();
        boolean isWanted =
            !disputes.containsKey(member)
                && members.contains(member)
                && (!dissent.timedOut() || budget.hasTime());
        Optional<Case> test =
            isWanted
                ? context
                    .supply()
                    .measured(new DrawnInput(input.input(), input.origin()).with(input.options()))
                : Optional.empty();
        if (test.isPresent()) {
          Optional<TestResult> result;
          try {
            result = judge(member, test.get());
          } catch (BusyMachine.TooBusy busy) {
            // The tests that are already confirmed must not be lost.
            context.supply().recordJuryError(busy);
            continue;
          }
          if (result
              .map(
                  run -> run.failedApartFromTime() || (!run.passed() && !context.limitIsInferred()))
              .orElse(true)) {
            disputes.put(
                member,
                new Dispute(
                    member, test.get(), result.map(TestResult::verdict).orElse(Verdict.WA)));
          }
        }
      }
    }
    return List.copyOf(disputes.values());
  }

  /**
   * Judges a member in a measured run. The result is empty if the checker fails, for example
   * because the output is better than the jury's answer.
   */
  Optional<TestResult> judge(Member member, Case test) throws IOException {
    Judge judge = context.judge();
    long cutMs =
        context.limitIsInferred()
            ? Math.max(context.longestMs(), Math.min(longestRunMs, end.left().toMillis()))
            : judge.timeLimitMs();
    try {
      // An inferred limit would grow, so a time near that limit needs no second run.
      return Optional.of(
          context.limitIsInferred()
              ? judge.referee().judge(member.program(), test.data(), cutMs)
              : judge
                  .confirmer(Judge.RunPlan.ofOneRun(cutMs, cutMs))
                  .run(member.program(), test.data()));
    } catch (BusyMachine.TooBusy busy) {
      throw busy;
    } catch (Fault ofTheChecker) {
      context.supply().recordJuryError(ofTheChecker);
      return Optional.empty();
    }
  }

  private boolean isRight(TestResult result) {
    return context.limitIsInferred() ? result.untimed().verdict() == Verdict.AC : result.passed();
  }

  /** Whether the reference stays far enough below the limits for {@code verify} to pass. */
  private boolean keepsItsMargin(Member member, TestResult result) {
    Problem problem = context.supply().problem();
    Limits limits = context.judge().referee().limits();
    return !problem.follows(Policy.DOUBLE_MARGINS)
        || !member.name().equals(problem.reference())
        || (Limits.MARGIN * result.cpuMs() <= limits.timeMs()
            && Limits.MARGIN * result.peakKiB() <= limits.memoryKiB());
  }

  /**
   * Records a failure. Only a few are kept: wrong answers before time-outs, and shorter inputs
   * first.
   */
  private synchronized void noteDissent(Member member, Dissent dissent) {
    if (!context.limitIsInferred() || !dissent.timedOut()) {
      dissents.put(
          member,
          Stream.concat(dissents.getOrDefault(member, List.of()).stream(), Stream.of(dissent))
              .distinct()
              .sorted(
                  Comparator.comparing(Dissent::timedOut)
                      .thenComparingLong(one -> one.input().bytes()))
              .limit(DISSENTS_KEPT)
              .toList());
    }
  }
}

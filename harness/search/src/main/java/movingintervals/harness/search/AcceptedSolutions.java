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
   * An inferred time limit grows with the tests, so one run may take this part of the whole time.
   */
  private static final int SHARES_OF_A_RUN = 12;

  private static final long LONGEST_INFERRED_MS = 10_000;
  private static final long SLOW_MS = 250;
  private static final int DISSENTS_KEPT = 3;

  /** One of them. */
  public interface Member {
    String name();

    /** As it was submitted. */
    Program program();

    /**
     * The same solution as its mutants are built, so that their times can be compared with its own.
     */
    default Program baseline() {
      return program();
    }
  }

  /** A member that fails a valid input in a measured run. */
  public record Dispute(Member member, Case input, Verdict verdict) {}

  /** A member has seemed to fail this input. */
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

  /** The options are those of the group that new tests would join. */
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

  /** Leaves out a member that fails one of these tests here. */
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

  /** A first look at one member. */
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
   * Where slowness breaks no limit, a slow member is asked only about the tests that are chosen.
   */
  public boolean isSpared(Member member) {
    return slow.contains(member);
  }

  /** Whether a first look shows that the case could become a test. */
  public boolean agreeOn(Case tried) throws IOException {
    Boolean known = agreed.get(tried);
    if (known != null) {
      return known;
    }
    boolean agree =
        tried.options().equals(options) || context.supply().isValid(tried.input(), options);
    for (Member member : members) {
      if (agree && !isSpared(member) && !passes(member, tried)) {
        agree = isSpared(member) && context.baseline(member.baseline(), tried).timedOut();
      }
    }
    agreed.put(tried, agree);
    return agree;
  }

  /** The case as a test, if the jury and all members accept it in measured runs. */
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
      }
      if (result.filter(run -> isRight(run) && keepsItsMargin(member, run)).isEmpty()) {
        return Optional.empty();
      }
      longestMs = Math.max(longestMs, result.orElseThrow().cpuMs());
    }
    confirmed.put(tried, test.get());
    slowestMs.accumulateAndGet(longestMs, Math::max);
    return test;
  }

  /**
   * The judge under the time limit that will hold once the confirmed tests are part of the problem.
   */
  public Judge futureJudge() {
    long limitMs = context.judge().timeLimitMs();
    long factor =
        context.limitIsInferred()
            ? (context.supply().problem().timing().limitFor(slowestMs.get()) - 1) / limitMs + 1
            : 1;
    return context.judge().under(context.judge().referee().limits().scaled((double) factor));
  }

  /**
   * Has the judge look at the inputs on which a member seemed to fail. There is at most one dispute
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
          Optional<TestResult> result = judge(member, test.get());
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

  /** Empty if the checker gives up, as one does on an output that is better than the answer. */
  Optional<TestResult> judge(Member member, Case test) throws IOException {
    Judge judge = context.judge();
    long cutMs =
        context.limitIsInferred()
            ? Math.max(context.longestMs(), Math.min(longestRunMs, end.left().toMillis()))
            : judge.timeLimitMs();
    try {
      // An inferred limit would grow, so no time is in doubt there.
      return Optional.of(
          context.limitIsInferred()
              ? judge.referee().judge(member.program(), test.data(), cutMs)
              : judge
                  .confirmer(Judge.RunPlan.ofOneRun(cutMs, cutMs))
                  .run(member.program(), test.data()));
    } catch (BusyMachine.TooBusy busy) {
      throw busy;
    } catch (Fault ofTheChecker) {
      context.supply().noteDoubt(ofTheChecker);
      return Optional.empty();
    }
  }

  private boolean isRight(TestResult result) {
    return context.limitIsInferred() ? result.untimed().verdict() == Verdict.AC : result.passed();
  }

  /** Otherwise the problem would no longer pass verify. */
  private boolean keepsItsMargin(Member member, TestResult result) {
    Problem problem = context.supply().problem();
    Limits limits = context.judge().referee().limits();
    return !problem.follows(Policy.DOUBLE_MARGINS)
        || !member.name().equals(problem.reference())
        || (Limits.MARGIN * result.cpuMs() <= limits.timeMs()
            && Limits.MARGIN * result.peakKiB() <= limits.memoryKiB());
  }

  /** The shortest inputs are kept, and a wrong answer before a time-out. */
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

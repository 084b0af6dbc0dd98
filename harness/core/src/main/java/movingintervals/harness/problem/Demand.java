package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One thing that a package expects of a submission.
 *
 * @param where how messages name the tests that the demand covers; empty for all tests
 * @param permitted no other verdict may occur
 * @param required at least one of these verdicts must occur, unless the set is empty
 * @param message must be part of the checker's comment on some test
 */
public record Demand(
    Scope scope,
    String where,
    Predicate<String> covers,
    Set<Verdict> permitted,
    Set<Verdict> required,
    Optional<Bound> score,
    Optional<String> message,
    TimeLimitUse timeLimitUse) {
  public static final Set<Verdict> ANY = Set.copyOf(EnumSet.complementOf(EnumSet.of(Verdict.CE)));
  public static final Set<Verdict> FAILURES =
      Set.copyOf(EnumSet.complementOf(EnumSet.of(Verdict.CE, Verdict.AC)));

  /** The verdicts that count as a wrong answer on a judge that has no PE. */
  public static final Set<Verdict> WRONG = Set.of(Verdict.WA, Verdict.PE);

  /** Each test passes or times out. */
  public static final Demand BORDERLINE = onTests(Set.of(Verdict.AC, Verdict.TLE), Set.of());

  /**
   * Whether the submission's slowest run on these tests gives a lower or an upper bound for the
   * time limit.
   */
  public enum TimeLimitUse {
    NONE,
    LOWER,
    UPPER
  }

  /** Which verdicts the demand is about. */
  public enum Scope {
    EACH_TEST,
    /** The one verdict of the whole submission. */
    FINAL,
    /** The one verdict of each group that the demand covers. */
    GROUP
  }

  /** Every test passes or gets one of these verdicts, and some test gets one. */
  public static Demand only(Set<Verdict> verdicts) {
    Set<Verdict> permitted = EnumSet.of(Verdict.AC);
    permitted.addAll(verdicts);
    return onTests(permitted, verdicts);
  }

  public static Demand onTests(Set<Verdict> permitted, Set<Verdict> required) {
    return new Demand(
        Scope.EACH_TEST,
        "",
        test -> true,
        permitted,
        required,
        Optional.empty(),
        Optional.empty(),
        TimeLimitUse.NONE);
  }

  public static Demand finalVerdict(Set<Verdict> verdicts, boolean boundsTheTimeLimit) {
    return ofOneVerdict(
        Scope.FINAL, verdicts, boundsTheTimeLimit ? TimeLimitUse.LOWER : TimeLimitUse.NONE);
  }

  private static Demand ofOneVerdict(Scope scope, Set<Verdict> verdicts, TimeLimitUse use) {
    return new Demand(
        scope, "", test -> true, verdicts, verdicts, Optional.empty(), Optional.empty(), use);
  }

  public static Demand ofLessThan(double points) {
    return ofScore(new Bound(BigDecimal.ZERO, Grade.rounded(points)).withoutOnly(Bound.End.MAX));
  }

  /** The verdict of one group, which is usually that of its first failure. */
  public static Demand ofGroup(String name, Set<Verdict> verdicts) {
    return ofOneVerdict(Scope.GROUP, verdicts, TimeLimitUse.NONE).onGroup(name);
  }

  public Demand onGroup(String name) {
    return on("the group " + name, ("secret/" + name)::equals);
  }

  public static Demand ofScore(Bound score) {
    return new Demand(
        Scope.FINAL,
        "",
        test -> true,
        ANY,
        Set.of(),
        Optional.of(score),
        Optional.empty(),
        TimeLimitUse.NONE);
  }

  public Demand on(String tests, Predicate<String> covered) {
    return new Demand(scope, tests, covered, permitted, required, score, message, timeLimitUse);
  }

  public Demand usedFor(TimeLimitUse use) {
    return new Demand(scope, where, covers, permitted, required, score, message, use);
  }

  /** Whether the time limit has to leave room for the submission on these tests. */
  public boolean boundsTheTimeLimit() {
    return timeLimitUse == TimeLimitUse.LOWER;
  }

  /** Whether any single failure meets the demand, so that later tests need not be run. */
  public boolean isMetByAnyFailure() {
    return permitted.containsAll(ANY)
        && (required.isEmpty() || required.containsAll(FAILURES))
        && message.isEmpty();
  }
}

package movingintervals.harness.problem;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One thing that a package expects of a submission.
 *
 * @param where what messages call the tests that it is about; empty for all
 * @param permitted no other verdict may occur
 * @param required one of these must; empty if none need
 * @param message must be part of what the checker says on some test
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

  /** What a judge without a verdict for the output's form calls a wrong answer. */
  public static final Set<Verdict> WRONG = Set.of(Verdict.WA, Verdict.PE);

  /** Which end of the possible time limits the submission's slowest run on these tests sets. */
  public enum TimeLimitUse {
    NONE,
    LOWER,
    UPPER
  }

  /** Whose verdicts it is about. */
  public enum Scope {
    EACH_TEST,
    /** The one verdict of the whole submission. */
    FINAL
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
    return new Demand(
        Scope.FINAL,
        "",
        test -> true,
        verdicts,
        verdicts,
        Optional.empty(),
        Optional.empty(),
        boundsTheTimeLimit ? TimeLimitUse.LOWER : TimeLimitUse.NONE);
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

  /** Whether any one failure settles it, so that later tests need not be run. */
  public boolean isMetByAnyFailure() {
    return permitted.containsAll(ANY)
        && (required.isEmpty() || required.containsAll(FAILURES))
        && message.isEmpty();
  }
}

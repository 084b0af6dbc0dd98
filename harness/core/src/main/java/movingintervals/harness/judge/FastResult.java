package movingintervals.harness.judge;

import movingintervals.harness.problem.Verdict;

/**
 * The result of a fast run on one case. It is not a verdict: it only says whether a measured run is
 * needed.
 */
public record FastResult(Symptom symptom, long ms) {
  /** How a run seemed to fail. */
  public enum Symptom {
    NONE,
    WRONG_ANSWER,
    WRONG_FORMAT,
    /** Also too much memory or output. */
    CRASH,
    /** It ran for longer than the caller wanted to wait, which may be less than the time limit. */
    TIME_OUT;

    public static Symptom of(Verdict verdict) {
      return switch (verdict) {
        case AC -> NONE;
        case WA -> WRONG_ANSWER;
        case PE -> WRONG_FORMAT;
        case TLE -> TIME_OUT;
        case RTE, MLE, OLE, CE -> CRASH;
      };
    }
  }

  public static final FastResult PASSED = new FastResult(Symptom.NONE, 0);

  static FastResult of(TestResult result) {
    return new FastResult(Symptom.of(result.untimed().verdict()), result.cpuMs());
  }

  public boolean passed() {
    return symptom == Symptom.NONE;
  }

  public boolean timedOut() {
    return symptom == Symptom.TIME_OUT;
  }
}

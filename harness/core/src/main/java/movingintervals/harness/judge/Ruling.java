package movingintervals.harness.judge;

import java.io.Serializable;
import movingintervals.harness.problem.Verdict;

/**
 * A verdict with its reason.
 *
 * @param sleptThrough whether the run was stopped at the wall limit, which a busy machine cannot
 *     cause
 */
public record Ruling(Verdict verdict, String reason, boolean sleptThrough) implements Serializable {
  public Ruling(Verdict verdict, String reason) {
    this(verdict, reason, false);
  }

  /**
   * MLE and OLE take priority over TLE, because using too much memory or output also costs time.
   */
  boolean outranksLateness() {
    return verdict == Verdict.MLE || verdict == Verdict.OLE;
  }
}

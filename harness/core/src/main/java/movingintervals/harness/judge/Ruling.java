package movingintervals.harness.judge;

import java.io.Serializable;
import movingintervals.harness.problem.Verdict;

/**
 * A verdict with its reason.
 *
 * @param sleptThrough whether it was stopped at the wall limit, which a busy machine cannot cause
 */
public record Ruling(Verdict verdict, String reason, boolean sleptThrough) implements Serializable {
  public Ruling(Verdict verdict, String reason) {
    this(verdict, reason, false);
  }

  /** Running out of memory or output also costs time, but it is the cause. */
  boolean outranksLateness() {
    return verdict == Verdict.MLE || verdict == Verdict.OLE;
  }
}

package movingintervals.harness.judge;

import java.io.Serializable;
import movingintervals.harness.problem.Verdict;

/**
 * A verdict with its reason.
 *
 * @param sleptThrough whether it is a time-out in which sleep alone filled the wall limit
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

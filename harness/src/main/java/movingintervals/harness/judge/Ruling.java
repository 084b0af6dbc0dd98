package movingintervals.harness.judge;

import java.io.Serializable;
import movingintervals.harness.problem.Verdict;

/** A verdict with its reason. */
public record Ruling(Verdict verdict, String reason) implements Serializable {
  /** Running out of memory or output also costs time, but it is the cause. */
  boolean outranksLateness() {
    return verdict == Verdict.MLE || verdict == Verdict.OLE;
  }
}

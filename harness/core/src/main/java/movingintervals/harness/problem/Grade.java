package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The result of a test or of a group. */
public record Grade(Verdict verdict, double score) {
  /**
   * Rounds a score to remove floating-point errors, such as those from adding thirds, and drops
   * trailing zeros.
   */
  public static BigDecimal rounded(double score) {
    BigDecimal value =
        BigDecimal.valueOf(Double.isFinite(score) ? score : 0)
            .setScale(9, RoundingMode.HALF_UP)
            .stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}

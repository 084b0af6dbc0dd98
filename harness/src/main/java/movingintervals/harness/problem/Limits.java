package movingintervals.harness.problem;

/** A problem's limits on one run. */
public record Limits(long timeMs, long memoryMiB) {
  /** The reference keeps this factor below the limits, and a slow solution this factor above. */
  public static final int MARGIN = 2;

  /** The limits for a machine that is slower by this factor. */
  public Limits scaled(double timeScale) {
    return new Limits(Math.max(1, Math.round(timeMs * timeScale)), memoryMiB);
  }

  public long memoryKiB() {
    return memoryMiB << 10;
  }
}

package movingintervals.harness.problem;

/**
 * How a package relates its time limit to its submissions.
 *
 * @param inferred whether the limit still has to be inferred; until then the problem's limit is
 *     only an upper bound
 * @param headroom the limit must be at least this factor times the slowest run that must not time
 *     out
 * @param grace a submission that meets its expectation with the limit multiplied by this factor
 *     gets only a warning
 * @param slowMargin a submission that must time out must take at least this factor times the limit
 * @param resolutionMs an inferred limit is a multiple of this
 */
public record Timing(
    boolean inferred, double headroom, double grace, double slowMargin, long resolutionMs) {
  public static final Timing FIXED = new Timing(false, 1, 1, 1, 1);

  /** The longest run from which a limit is inferred. */
  public static final long CAP_MS = 30_000;

  public long limitFor(long slowestMs) {
    return Math.max(1, (long) Math.ceil(slowestMs * headroom / resolutionMs)) * resolutionMs;
  }
}

package movingintervals.harness.problem;

/**
 * How a package relates its time limit to its submissions.
 *
 * @param inferred whether the limit is yet to be worked out, in which case the problem's is only a
 *     cap
 * @param headroom the limit is at least so many times the slowest run that must not time out
 * @param grace a submission that meets its expectation with so many times the limit only draws a
 *     warning
 * @param slowMargin a submission that must time out needs at least so many times the limit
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

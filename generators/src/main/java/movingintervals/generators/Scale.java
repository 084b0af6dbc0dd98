package movingintervals.generators;

import movingintervals.validators.Bounds;

/**
 * One size at which a search calls the families.
 *
 * @param bounds the problem's bounds, narrowed
 * @param numbers roughly how many numbers an input has, from which its cost is estimated
 */
public record Scale(String name, Bounds bounds, long numbers) {
  /** From this size on, time and memory matter, so each input gets a measured process. */
  public static final long LARGE = 10_000;
}

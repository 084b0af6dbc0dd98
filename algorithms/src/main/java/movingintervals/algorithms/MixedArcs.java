package movingintervals.algorithms;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Any lengths on a circle. Some arc stays, since the best arrangement can be turned, and cutting
 * the circle there leaves a task on the line. All cuts are tried with few moves before any with
 * more, as a bad cut may be far harder than the answer.
 */
final class MixedArcs {
  /** The limit rises by more than one only where a sweep's cost grows slowly. */
  private static final int SLOWNESS = 4;

  private final Circle circle;
  private final Meter meter;
  private final int n;

  /** The longest arc first, as a cover is the likeliest to need it. */
  private final int[] cuts;

  /** For each cut, the moves that are known to be needed with it. */
  private final int[] needed;

  MixedArcs(Circle circle, Meter meter) {
    this.circle = circle;
    this.meter = meter;
    n = circle.arcs().size();
    cuts = IndexSort.by(n, i -> -circle.arcs().length(i));
    needed = new int[n];
  }

  /** Empty if every arrangement takes more moves. */
  Optional<long[]> within(int maxMoves) {
    if (circle.isSettled()) {
      return Optional.of(circle.arcs().starts.clone());
    }
    long kinds = IntStream.range(0, n).mapToLong(circle.arcs()::length).distinct().count();
    Optional<long[]> found = Optional.empty();
    for (int atLeast = 0; found.isEmpty() && atLeast <= Math.min(maxMoves, n); ) {
      int limit = (int) Math.min(maxMoves, atLeast + atLeast / (SLOWNESS * kinds));
      try {
        found = best(atLeast, limit);
      } catch (Meter.OverBudget e) {
        throw e.needing(atLeast);
      }
      atLeast = limit + 1;
    }
    return found;
  }

  /**
   * One of any limit + 1 arcs stays. That will not do for Cover, where the arc has to be of use
   * too, and not lie under one that has moved.
   */
  private Optional<long[]> best(int atLeast, int mostMoves) {
    Optional<long[]> best = Optional.empty();
    int limit = mostMoves;
    for (int cut = 0;
        cut < n && limit >= atLeast && (cut <= limit || circle.goal() == Goal.COVER);
        cut++) {
      meter.step(1);
      Optional<long[]> found = needed[cut] > limit ? Optional.empty() : pinning(cut, limit);
      if (found.isPresent()) {
        best = found;
        limit = new Arrangement(circle.arcs(), found.get()).moved() - 1;
      }
    }
    return best;
  }

  private Optional<long[]> pinning(int cut, int limit) {
    meter.begin("cutting the circle at each of " + n + " arcs", 0);
    meter.step(n);
    Task rest = circle.rest(cuts[cut]);
    int ofTheGap = rest.intervals().size() - (n - 1);
    MixedSearch search = new MixedSearch(rest, meter);
    Optional<long[]> found = search.within(needed[cut] + ofTheGap, limit + ofTheGap);
    needed[cut] = Math.max(limit + 1, search.lowerBound() - ofTheGap);
    return found.map(others -> circle.withPinned(cuts[cut], others));
  }
}

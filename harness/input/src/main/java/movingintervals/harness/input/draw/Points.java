package movingintervals.harness.input.draw;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Makes pairs of numbers: the ends of ranges, points in a pattern, or the corners of a convex
 * polygon.
 */
record Points(Interval xs, Interval ys, int count, SeededRandom random) {
  private static final int SLACK = 10;

  /** Returns the first numbers of all pairs, and the second ones. */
  List<long[]> of(Wish.Pairs form) {
    long[] x = new long[count];
    long[] y = new long[count];
    long[] cuts =
        form == Wish.Pairs.NESTED || form == Wish.Pairs.DISJOINT
            ? LongStream.range(0, 2L * count).map(i -> any(xs)).sorted().toArray()
            : new long[0];
    long[] anchor = {any(xs), any(ys)};
    // The same place must be valid where the two ends have to differ.
    anchor[1] =
        anchor[1] != anchor[0] ? anchor[1] : anchor[0] == ys.most() ? ys.least() : ys.most();
    long[] direction = {random.between(0, 2), random.between(-2, 2)};
    direction[1] = direction[0] == 0 ? 1 : direction[1];
    long slack = Math.min(SLACK, xs.width() / SLACK);
    long side = Sampler.squareRoot(count) + 1;
    long radius = Math.min(xs.width(), ys.width()) / 2;
    for (int i = 0; i < count; i++) {
      long[] pair =
          switch (form) {
            case LONGEST ->
                new long[] {
                  xs.least() + random.between(0, slack), ys.most() - random.between(0, slack)
                };
            case SHORTEST -> {
              long start = any(xs);
              yield new long[] {start, Interval.sum(start, random.index(2))};
            }
            case NESTED -> new long[] {cuts[i], cuts[2 * count - 1 - i]};
            case DISJOINT -> new long[] {cuts[2 * i], cuts[2 * i + 1]};
            case SAME -> anchor;
            case TINY_GRID -> new long[] {nearZero(xs, side), nearZero(ys, side)};
            case CORNERS -> new long[] {nearAnEnd(xs), nearAnEnd(ys)};
            case LINE -> {
              long steps = random.between(-radius / 2, radius / 2);
              yield aroundTheMiddle(steps * direction[0], steps * direction[1]);
            }
            case CIRCLE -> {
              double angle = 2 * Math.PI * i / count;
              yield aroundTheMiddle(
                  Math.round(radius * StrictMath.cos(angle)),
                  Math.round(radius * StrictMath.sin(angle)));
            }
          };
      x[i] = xs.clamp(pair[0]);
      y[i] = ys.clamp(pair[1]);
    }
    return List.of(x, y);
  }

  private long any(Interval range) {
    return random.between(range.least(), range.most());
  }

  private long nearZero(Interval range, long side) {
    return Interval.sum(range.clamp(-side / 2), random.between(0, side));
  }

  private long nearAnEnd(Interval range) {
    return random.oneIn(2)
        ? Interval.sum(range.least(), random.index(2))
        : Interval.sum(range.most(), -random.index(2));
  }

  private long[] aroundTheMiddle(long x, long y) {
    return new long[] {
      Interval.sum(xs.least() + xs.width() / 2, x), Interval.sum(ys.least() + ys.width() / 2, y)
    };
  }

  /**
   * Makes a polygon whose sides come in opposite pairs, each in a direction of its own. Short sides
   * let the most corners fit.
   *
   * @param amounts the wishes for x and y
   * @return lists that are shorter than the count if no more corners fit
   */
  List<long[]> convex(List<Wish> amounts) {
    boolean isLarge = !amounts.contains(Wish.Numbers.SMALL);
    int wanted = Math.max(2, (count + 1) / 2);
    List<long[]> sides = shortSides(wanted, true);
    sides = sides.size() < wanted ? shortSides(wanted, false) : sides;
    int corners = sides.size() < 2 ? 0 : Math.min(count, 2 * sides.size());
    sides.sort((a, b) -> Long.signum(b[0] * a[1] - a[0] * b[1]));
    long[] spare = {xs.width(), ys.width()};
    sides.forEach(
        side -> {
          spare[0] -= Math.abs(side[0]);
          spare[1] -= side[1];
        });
    long stretch =
        Math.min(
            spare[0] / Math.max(1, xs.width() - spare[0]),
            spare[1] / Math.max(1, ys.width() - spare[1]));
    List<long[]> stretched =
        sides.stream()
            .map(
                side -> {
                  long factor =
                      1
                          + random.between(
                              isLarge ? stretch / 2 : 0, isLarge ? stretch : Math.min(1, stretch));
                  return new long[] {side[0] * factor, side[1] * factor};
                })
            .toList();
    List<long[]> polygon = List.of(new long[corners], new long[corners]);
    int first = random.index(Math.max(1, corners));
    for (int axis = 0; axis < 2; axis++) {
      long[] values = polygon.get(axis);
      for (int i = 1; i < corners; i++) {
        values[i] =
            values[i - 1]
                + (i <= sides.size() ? 1 : -1) * stretched.get((i - 1) % sides.size())[axis];
      }
      LongSummaryStatistics ends = LongStream.of(values).summaryStatistics();
      Interval range = axis == 0 ? xs : ys;
      long highest = corners == 0 ? range.least() : range.most() - (ends.getMax() - ends.getMin());
      long start =
          amounts.get(axis) == Wish.Numbers.GREATEST
              ? highest
              : amounts.get(axis) == Wish.Numbers.LEAST
                  ? range.least()
                  : isLarge
                      ? random.between(range.least(), highest)
                      : Math.min(highest, range.clamp(-2));
      Arrays.setAll(values, i -> values[i] - ends.getMin() + start);
      ArrayUtils.shift(values, first);
    }
    return polygon;
  }

  /** Directions in the upper half of the plane, the shortest first, as far as they fit together. */
  private List<long[]> shortSides(int wanted, boolean skipsSome) {
    List<long[]> sides = new ArrayList<>();
    long width = xs.width();
    long height = ys.width();
    for (long length = 1, misses = 0; sides.size() < wanted && misses < 3; length++, misses++) {
      for (long x = 1 - length; x <= length && sides.size() < wanted; x++) {
        long y = length - Math.abs(x);
        if (Math.abs(x) <= width
            && y <= height
            && BigInteger.valueOf(x).gcd(BigInteger.valueOf(y)).equals(BigInteger.ONE)
            && !(skipsSome && random.oneIn(4))) {
          sides.add(new long[] {x, y});
          width -= Math.abs(x);
          height -= y;
          misses = 0;
        }
      }
    }
    return sides;
  }
}

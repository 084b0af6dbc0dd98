package movingintervals.families.common;

import java.util.Arrays;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/** Remainders that fall in long, tangled stretches, where a local choice goes wrong. */
public final class RemainderShapes {
  /** The values of the argument "shape". */
  public enum Shape {
    /** "width" falling strands, shuffled together. */
    STRANDS,
    /** Falling teeth of up to 2 * "width" intervals, each over a random band of remainders. */
    TEETH,
    /** Teeth of exactly "width" intervals over the same band: a hull made of ties. */
    SAW,
    /** Level runs of "width" intervals, each a little higher than the last, wrapping round. */
    STAIRS,
    /** A random walk with steps up to "width", drifting down and wrapping round. */
    WALK,
    /** One fall over the whole input, with every "width"-th interval or so displaced. */
    NOISY_FALL
  }

  private RemainderShapes() {}

  public static long[] remainders(Shape shape, int n, int width, long length, SeededRandom random) {
    return switch (shape) {
      case STRANDS -> strands(n, width, length, random);
      case TEETH -> teeth(n, width, length, random);
      case SAW -> saw(n, width, length, random);
      case STAIRS -> stairs(n, width, length, random);
      case WALK -> walk(n, width, length, random);
      case NOISY_FALL -> noisyFall(n, width, length, random);
    };
  }

  private static long[] strands(int n, int count, long length, SeededRandom random) {
    long[] heights = new long[count];
    long[] paces = new long[count];
    for (int strand = 0; strand < count; strand++) {
      heights[strand] = random.between(0, length - 1);
      paces[strand] = random.between(1, 64) * length;
    }
    long[] remainders = new long[n];
    for (int i = 0; i < n; i++) {
      int strand = random.index(count);
      remainders[i] = Math.floorMod(heights[strand] - paces[strand] * i / n, length);
    }
    return remainders;
  }

  private static long[] teeth(int n, int width, long length, SeededRandom random) {
    long[] remainders = new long[n];
    for (int from = 0; from < n; ) {
      int to = (int) Math.min(n, from + random.between(1, 2L * width));
      long[] band = random.distinct(2, 0, length - 1);
      fall(remainders, from, to, band[0], band[1], random);
      from = to;
    }
    return remainders;
  }

  private static long[] saw(int n, int width, long length, SeededRandom random) {
    long[] tooth = new long[width];
    fall(tooth, 0, width, 0, length - 1, random);
    long[] remainders = new long[n];
    Arrays.setAll(remainders, i -> tooth[i % width]);
    return remainders;
  }

  private static long[] stairs(int n, int width, long length, SeededRandom random) {
    long[] remainders = new long[n];
    long height = 0;
    for (int i = 0; i < n; i++) {
      height += i % width == 0 ? random.between(1, 3) : 0;
      remainders[i] = height % length;
    }
    return remainders;
  }

  private static long[] walk(int n, int step, long length, SeededRandom random) {
    long[] remainders = new long[n];
    long height = random.between(0, length - 1);
    for (int i = 0; i < n; i++) {
      height = Math.floorMod(height + random.between(-step, step / 2), length);
      remainders[i] = height;
    }
    return remainders;
  }

  private static long[] noisyFall(int n, int odds, long length, SeededRandom random) {
    long[] remainders = new long[n];
    fall(remainders, 0, n, 0, length - 1, random);
    for (int i = 0; i < n; i++) {
      if (random.oneIn(odds)) {
        remainders[i] = random.between(0, length - 1);
      }
    }
    return remainders;
  }

  private static void fall(
      long[] remainders, int from, int to, long low, long high, SeededRandom random) {
    for (int i = from; i < to; i++) {
      remainders[i] = random.between(low, high);
    }
    Arrays.sort(remainders, from, to);
    ArrayUtils.reverse(remainders, from, to);
  }
}

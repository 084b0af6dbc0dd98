package movingintervals.generators;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Random choices that are the same on every JDK. Only raw xoshiro256++ words come from the library;
 * turning them into choices is done here, in integers, so that no upgrade can change a test.
 */
public final class SeededRandom {
  private final XoShiRo256PlusPlus words;

  SeededRandom(long[] state) {
    words = new XoShiRo256PlusPlus(state);
  }

  /** Returns a uniform integer from {@code min} to {@code max}, both included. */
  public long between(long min, long max) {
    if (min > max) {
      throw new IllegalArgumentException("no integer lies between " + min + " and " + max);
    }
    long span = max - min;
    long mask = span == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(span);
    long offset = words.next() & mask;
    while (Long.compareUnsigned(offset, span) > 0) {
      offset = words.next() & mask;
    }
    return min + offset;
  }

  /** Returns a uniform index from 0 to {@code size - 1}. */
  public int index(int size) {
    return (int) between(0, size - 1L);
  }

  /** Returns true once in so many calls, on average. */
  public boolean oneIn(int odds) {
    return index(odds) == 0;
  }

  /** Returns an integer in the range, with its ends and every order of magnitude well covered. */
  public long varied(long min, long max) {
    long span = max - min;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(span);
    long small = between(0, span >>> index(bits + 1));
    return switch (index(8)) {
      case 0 -> min;
      case 1 -> max;
      case 2 -> max - small;
      case 3, 4 -> min + small;
      default -> between(min, max);
    };
  }

  /** Returns {@code count} different integers of the range, in ascending order. */
  public long[] distinct(int count, long min, long max) {
    // Floyd's sampling: one draw for each element, however dense the choice.
    Set<Long> taken = new HashSet<>();
    long[] chosen = new long[count];
    for (int i = 0; i < count; i++) {
      long top = max - count + 1 + i;
      long candidate = between(min, top);
      chosen[i] = taken.contains(candidate) ? top : candidate;
      taken.add(chosen[i]);
    }
    Arrays.sort(chosen);
    return chosen;
  }

  /** Puts the values in a uniformly random order. */
  public void shuffle(long[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      ArrayUtils.swap(values, i, index(i + 1));
    }
  }
}

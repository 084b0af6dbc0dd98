package movingintervals.harness.input.draw;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.ArrayUtils;

/** Draws the items of one list, or the letters of one word, in an order. */
final class Lists {
  private static final int FEW = 5;
  private static final int TRIES = 8;

  private final Sampler sampler;
  private final Wish.Order order;
  private final SeededRandom random;

  /** The values that a pattern is made of. The rows of one grid share them. */
  private long[] palette = new long[0];

  Lists(Sampler sampler, Wish.Order order, SeededRandom random) {
    this.sampler = sampler;
    this.order = order;
    this.random = random;
  }

  Sampler sampler() {
    return sampler;
  }

  Wish.Order order() {
    return order;
  }

  void forgetPalette() {
    palette = new long[0];
  }

  /** The items are distinct if that is asked for and the range is wide enough. */
  long[] draw(int count, Interval range, boolean mustDiffer) {
    sampler.expect(count);
    long[] items = new long[count];
    if (count == 0) {
      return items;
    }
    Arrays.setAll(items, pattern(count, range));
    if (order == Wish.Order.NEAR_COPY || order == Wish.Order.NEAR_PALINDROME) {
      int place =
          random.oneIn(2)
              ? random.index(count)
              : order == Wish.Order.NEAR_COPY ? count - 1 : Math.max(0, count / 2 - 1);
      items[place] = otherThan(items[place], range);
    }
    boolean differs = (mustDiffer || order == Wish.Order.DISTINCT) && range.width() >= count - 1;
    if (differs) {
      spread(items, range);
    }
    switch (order) {
      case RISING -> Arrays.sort(items);
      case FALLING -> {
        Arrays.sort(items);
        ArrayUtils.reverse(items);
      }
      case NEARLY_SORTED -> {
        Arrays.sort(items);
        for (long swaps = random.between(1, 1 + count / 1000); swaps > 0; swaps--) {
          ArrayUtils.swap(items, random.index(count), random.index(count));
        }
      }
      case ZIGZAG -> arrange(items, i -> i % 2 == 0 ? i / 2 : count - 1 - i / 2);
      case MOUNTAIN -> arrange(items, i -> 2 * i < count ? 2 * i : 2 * (count - i) - 1);
      case QUICKSORT -> arrange(items, i -> againstTheMedianOfThree(i, count - count % 4));
      default -> {
        if (differs && order == Wish.Order.TWO_HALVES) {
          ArrayUtils.shift(items, count / 2);
        } else if (differs) {
          random.shuffle(items);
        }
      }
    }
    sampler.recent().list = items;
    return items;
  }

  private IntToLongFunction pattern(int count, Interval range) {
    return switch (order) {
      case EQUAL -> colours(range, i -> 0);
      case TWO_VALUES -> colours(range, i -> random.index(2));
      case FEW_VALUES -> colours(range, i -> random.index(FEW));
      case TWO_HALVES -> colours(range, i -> 2 * i < count ? 0 : 1);
      case OUTLIER -> {
        int place =
            switch (random.index(3)) {
              case 0 -> 0;
              case 1 -> count - 1;
              default -> random.index(count);
            };
        yield colours(range, i -> i == place ? 1 : 0);
      }
      case PERIODIC -> {
        int period = (int) random.between(2, FEW);
        yield colours(range, i -> i % period);
      }
      case THUE_MORSE -> colours(range, i -> Integer.bitCount(i) % 2);
      case FIBONACCI -> {
        StringBuilder word = new StringBuilder("01");
        for (int shorter = 1; word.length() < count; shorter = word.length() - shorter) {
          word.append(word.substring(0, shorter));
        }
        yield colours(range, i -> word.charAt(i) - '0');
      }
      case RUNS -> {
        long[] current = {sampler.next(range)};
        int length = (int) Math.max(2, Sampler.squareRoot(count));
        yield i -> current[0] = random.oneIn(length) ? sampler.next(range) : current[0];
      }
      case COPY, NEAR_COPY, REVERSAL, ROTATION, SHUFFLE, SHIFT ->
          sampler.recent().list.length == 0
              ? i -> sampler.next(range)
              : echo(sampler.recent().list.clone(), range);
      case PALINDROME, NEAR_PALINDROME -> {
        long[] half = LongStream.range(0, (count + 1) / 2).map(i -> sampler.next(range)).toArray();
        yield i -> half[Math.min(i, count - 1 - i)];
      }
      default -> i -> sampler.next(range);
    };
  }

  private IntToLongFunction echo(long[] model, Interval range) {
    switch (order) {
      case REVERSAL -> ArrayUtils.reverse(model);
      case ROTATION -> ArrayUtils.shift(model, 1 + random.index(model.length));
      case SHUFFLE -> random.shuffle(model);
      case SHIFT -> {
        // Values that pass the top of the range go on from its bottom.
        long size = Interval.sum(range.width(), 1);
        long rise = random.between(Math.min(1, size - 1), size - 1);
        Arrays.setAll(
            model,
            i ->
                range.least()
                    + Long.remainderUnsigned(range.clamp(model[i]) - range.least() + rise, size));
      }
      default -> {}
    }
    return i -> range.clamp(model[i % model.length]);
  }

  /** Returns the same value only if the range has no other. */
  private long otherThan(long value, Interval range) {
    for (int tries = 0; tries < TRIES; tries++) {
      long other = sampler.next(range);
      if (other != value) {
        return other;
      }
    }
    return value == range.least() ? range.most() : range.least();
  }

  private IntToLongFunction colours(Interval range, IntUnaryOperator colour) {
    if (palette.length == 0 || !LongStream.of(palette).allMatch(range::contains)) {
      palette = new long[FEW];
      Arrays.setAll(palette, i -> sampler.next(range));
      palette[1] = otherThan(palette[0], range);
    }
    return i -> palette[colour.applyAsInt(i)];
  }

  /** Sorts the items, and moves equal ones apart. */
  private static void spread(long[] items, Interval range) {
    Arrays.sort(items);
    for (int i = 0; i < items.length; i++) {
      items[i] =
          Math.min(
              i == 0 ? items[0] : Math.max(items[i], items[i - 1] + 1),
              range.most() - (items.length - 1 - i));
    }
  }

  /** Gives each position the item of the given rank. */
  private static void arrange(long[] items, IntUnaryOperator rank) {
    long[] sorted = LongStream.of(items).sorted().toArray();
    Arrays.setAll(items, i -> sorted[rank.applyAsInt(i)]);
  }

  /** Musser's sequence, for a length that is a multiple of 4. Any further items stay sorted. */
  private static int againstTheMedianOfThree(int position, int length) {
    int half = length / 2;
    return position >= length
        ? position
        : position >= half
            ? 2 * (position - half) + 1
            : position % 2 == 0 ? position : half + position - 1;
  }
}

package movingintervals.families.torty;

import java.util.Arrays;
import java.util.stream.LongStream;
import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import movingintervals.generators.UnsuitableArguments;

/** Small adversarial families of Torty, each with one aim. */
final class SpecialCases {
  private enum Obstacle {
    OUTSIDE,
    /** Inside the target, on a remainder that leaves no room for a block. */
    CRAMPED
  }

  /** How the remainders differ. */
  private enum Differences {
    ADJACENT,
    /** By every number up to about n²/4. */
    ALL_SMALL,
    /** By the sizes that people give their tables. */
    ROUND
  }

  private SpecialCases() {}

  /** No shield can stay, so the answer is n. */
  static Generated hopeless(Parameters p) {
    boolean cramped = p.choice("obstacle", Obstacle.class) == Obstacle.CRAMPED;
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", cramped ? 2 : 1, maxTarget);
    long length = p.number("l", cramped ? 2 : 1, maxTarget / n);
    long mostFree = Math.min(maxTarget - n * length, cramped ? length - 2 : maxTarget);
    long free = p.number("free", 0, mostFree);
    Layout layout = new Layout(p, n, length, n * length + free);
    SeededRandom random = layout.random;
    layout.fill(
        cramped
            ? () -> random.between(0, n - 2L) * length + random.between(free + 1, length - 1)
            : layout::outside);
    return layout.finishWithAnswer(n);
  }

  /**
   * Every shield has a slot and a remainder of its own, so only one stays. Whatever mistakes two of
   * the remainders for one, be it a tolerance or a table indexed modulo its size, keeps two.
   */
  static Generated aliases(Parameters p) {
    Differences kind = p.choice("differences", Differences.class);
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 2, Math.min(maxTarget, (long) Math.sqrt((double) maxTarget)));
    long[] offsets =
        switch (kind) {
          case ADJACENT -> LongStream.range(0, n).toArray();
          case ALL_SMALL -> ruler(n);
          case ROUND -> roundNumbers(n, maxTarget / (n + 1));
        };
    long widest = offsets[n - 1];
    long length = p.number("l", widest + 1, (maxTarget - widest) / n);
    long free = Math.min(length - 1, maxTarget - n * length);
    Layout layout = new Layout(p, n, length, n * length + free);
    long base = layout.random.between(0, free - widest);
    layout.random.shuffle(offsets);
    for (int slot = 0; slot < n; slot++) {
      layout.add(slot * length + base + offsets[slot]);
    }
    return layout.finishWithAnswer(n - 1L);
  }

  /**
   * Evenly spaced shields of one remainder, so every block keeps equally many, except that one
   * shield is a slot early. A single block then keeps one more, and only a full scan finds it.
   */
  static Generated comb(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int stride = p.count("stride", 2, p.bounds().of("n").max());
    int perBlock = p.count("teeth", 1, p.bounds().of("n").max() / stride);
    int n = perBlock * stride;
    long slots = (long) n * stride;
    long length = p.number("l", 1, maxTarget / (slots + 1));
    long remainder = p.random().between(0, length - 1);
    Layout layout = new Layout(p, n, length, slots * length + remainder);
    long early = layout.random.between(Math.max(perBlock, n / 3), Math.max(perBlock, 2L * n / 3));
    for (long tooth = 0; tooth < n; tooth++) {
      layout.add(remainder + (tooth * stride - (tooth == early ? 1 : 0)) * length);
    }
    return layout.finishWithAnswer(n - perBlock - 1L);
  }

  /**
   * Shields in every other slot, then a solid run. Each step to the right gains one shield, so code
   * that recounts only on a new record is quadratic.
   */
  static Generated ramp(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 1, maxTarget / 2);
    int thin = p.count("thin", 0, n - 1L);
    long length = p.number("l", 1, maxTarget / (n + thin));
    Layout layout = new Layout(p, n, length, (n + thin) * length);
    for (int i = 0; i < n; i++) {
      layout.add((i + Math.min(i, thin)) * length);
    }
    return layout.finishWithAnswer(thin - thin / 2);
  }

  /** Marks 0..k-1 and the multiples of k measure every length up to the last mark. */
  private static long[] ruler(int n) {
    int k = n / 2;
    return LongStream.range(0, n).map(i -> i < k ? i : (i - k + 1) * k).toArray();
  }

  /** Zero, and the n - 1 largest numbers below the limit that are near a power of 2 or 10. */
  private static long[] roundNumbers(int n, long limit) {
    LongStream powersOfTwo = LongStream.iterate(1, size -> size < limit, size -> size * 2);
    LongStream decimal =
        LongStream.iterate(1, power -> power < limit, power -> power * 10)
            .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
            .flatMap(size -> LongStream.of(0, 1, 3, 5, 7, 9, 10, 19, 33).map(k -> size + k));
    long[] sizes =
        LongStream.concat(powersOfTwo, decimal)
            .filter(s -> s < limit)
            .sorted()
            .distinct()
            .toArray();
    if (sizes.length < n) {
      throw new UnsuitableArguments("there are only " + sizes.length + " round remainders");
    }
    long[] offsets = Arrays.copyOfRange(sizes, sizes.length - n, sizes.length);
    offsets[0] = 0;
    return offsets;
  }

  /** A block keeps all but 4 shields. Sliding on, it first loses one, and then keeps all but 2. */
  static Generated dip(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 7, maxTarget / 2);
    long length = p.number("l", 1, maxTarget / (n + 7));
    Layout layout = new Layout(p, n, length, p.random().between((n + 7) * length, maxTarget));
    long first = p.random().between(0, layout.target - (n + 6) * length);
    LongStream.range(0, n + 6L)
        .filter(slot -> slot < 2 || (slot >= 6 && slot < n) || slot >= n + 2)
        .forEach(slot -> layout.add(first + slot * length));
    return layout.finishWithAnswer(2);
  }
}

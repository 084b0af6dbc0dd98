package movingintervals.algorithms;

import java.util.Arrays;

/**
 * For each kind, the intervals lifted so far less those laid down: the vector d of the paper's
 * table A′. A negative count is a debt, to be paid by lifting later. Immutable, and sparse.
 */
final class Stock {
  static final Stock EMPTY = new Stock(new int[0], 0, 0, 0);

  /** Pairs of a kind and its non-zero count, by ascending kind. */
  private final int[] pairs;

  private final int hash;
  final int surplus;
  final int debt;

  private Stock(int[] pairs, int hash, int surplus, int debt) {
    this.pairs = pairs;
    this.hash = hash;
    this.surplus = surplus;
    this.debt = debt;
  }

  int entries() {
    return pairs.length / 2;
  }

  int kindAt(int entry) {
    return pairs[2 * entry];
  }

  int countAt(int entry) {
    return pairs[2 * entry + 1];
  }

  int countOf(int kind) {
    int at = placeOf(kind);
    return at < pairs.length && pairs[at] == kind ? pairs[at + 1] : 0;
  }

  Stock plus(int kind, int change) {
    int at = placeOf(kind);
    int old = countOf(kind);
    int now = old + change;
    int tailFrom = old == 0 ? at : at + 2;
    int tailTo = now == 0 ? at : at + 2;
    int[] changed = Arrays.copyOf(pairs, pairs.length - tailFrom + tailTo);
    System.arraycopy(pairs, tailFrom, changed, tailTo, pairs.length - tailFrom);
    if (now != 0) {
      changed[at] = kind;
      changed[at + 1] = now;
    }
    return new Stock(
        changed,
        hash + change * scramble(kind + 1L),
        surplus - Math.max(0, old) + Math.max(0, now),
        debt - Math.max(0, -old) + Math.max(0, -now));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Stock stock && hash == stock.hash && Arrays.equals(pairs, stock.pairs);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /**
   * Spreads near numbers far apart, and not linearly, so that sums of the results seldom collide.
   */
  static int scramble(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32);
  }

  private int placeOf(int kind) {
    int at = 0;
    while (at < pairs.length && pairs[at] < kind) {
      at += 2;
    }
    return at;
  }
}

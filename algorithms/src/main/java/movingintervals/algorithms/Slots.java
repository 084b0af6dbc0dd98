package movingintervals.algorithms;

/**
 * The ways in which equal arcs can stay: each is an arc in a slot, which is a place in the order
 * round the circle. Its height is its start less as many lengths as its slot. Arcs can stay
 * together if the heights rise with the slots for Pack, or fall for Cover, and differ by no more
 * than the circle's length does from all the arcs'.
 */
final class Slots {
  private final boolean packs;
  private final long length;
  private final long circumference;
  private final int n;

  // By choice, in an order that every chain follows.
  private final int[] arcs;
  private final int[] slots;
  private final long[] starts;
  private int count;

  /** The layout is sorted, starts at 0, and is the best that does. */
  Slots(Circle circle, long[] arcStarts, long[] layout) {
    packs = circle.goal() == Goal.PACK;
    length = circle.arcs().length(0);
    circumference = circle.circumference();
    n = layout.length;
    arcs = new int[2 * n];
    slots = new int[2 * n];
    starts = new long[2 * n];
    int[] byStart = IndexSort.by(n, i -> arcStarts[i]);
    if (packs) {
      listForPacking(byStart, arcStarts, layout);
    } else {
      listForCovering(byStart, arcStarts, layout);
    }
  }

  /** Within a slot the heights fall, so that no chain has two of it. */
  private void listForPacking(int[] byStart, long[] arcStarts, long[] layout) {
    for (int slot = 0, beyond = 0; slot < n; slot++) {
      long end = slot + 1 < n ? layout[slot + 1] : circumference;
      while (beyond < n && arcStarts[byStart[beyond]] <= end) {
        beyond++;
      }
      if (slot + 1 == n) {
        add(byStart[0], slot, circumference);
      }
      for (int i = beyond - 1; i >= 0 && arcStarts[byStart[i]] >= layout[slot]; i--) {
        if (i == 0 || arcStarts[byStart[i - 1]] != arcStarts[byStart[i]]) {
          add(byStart[i], slot, arcStarts[byStart[i]]);
        }
      }
    }
  }

  /**
   * Arcs in one place take its slots in turn. An arc's later slot comes first, so that no chain has
   * both.
   */
  private void listForCovering(int[] byStart, long[] arcStarts, long[] layout) {
    for (int i = 0, before = 0, upTo = 0, copy = 0; i < n; i++) {
      long start = arcStarts[byStart[i]];
      copy = i > 0 && arcStarts[byStart[i - 1]] == start ? copy + 1 : 0;
      while (before < n && layout[before] < start) {
        before++;
      }
      while (upTo < n && layout[upTo] <= start) {
        upTo++;
      }
      for (int slot = Math.min(upTo - 1, before + copy); slot >= before + copy - 1; slot--) {
        add(byStart[i], slot, start);
      }
    }
  }

  private void add(int arc, int slot, long start) {
    arcs[count] = arc;
    slots[count] = slot;
    starts[count++] = start;
  }

  /** By arc. */
  boolean[] mostThatCanStay() {
    int sign = packs ? 1 : -1;
    // At one height a chain needs a later slot. Of two choices with the same slot too, it can have
    // one.
    int[] byHeight = IndexSort.by(count, choice -> (long) slots[choice] * count - choice);
    byHeight = IndexSort.by(byHeight, choice -> sign * (starts[choice] % length));
    int[] order = IndexSort.by(byHeight, choice -> sign * wholeLengths(choice));
    int[] windowEnds = new int[count];
    for (int first = 0, end = 0; first < count; first++) {
      while (end < count && sign * againstOneTurnOf(order[end], order[first]) <= 0) {
        end++;
      }
      windowEnds[first] = end;
    }
    boolean[] stays = new boolean[n];
    for (int choice : RisingSubsequences.longestInAWindow(order, windowEnds)) {
      stays[arcs[choice]] = true;
    }
    return stays;
  }

  /** A height is kept as whole lengths and a remainder, since it may not fit in a long. */
  private long wholeLengths(int choice) {
    return starts[choice] / length - slots[choice];
  }

  /** Compares a height with that which another choice has one turn of the circle later. */
  private int againstOneTurnOf(int choice, int other) {
    long turned = starts[other] + circumference;
    int byLengths = Long.compare(wholeLengths(choice), turned / length - slots[other] - n);
    return byLengths != 0 ? byLengths : Long.compare(starts[choice] % length, turned % length);
  }
}

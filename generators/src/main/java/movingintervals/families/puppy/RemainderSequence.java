package movingintervals.families.puppy;

import movingintervals.families.common.Layout;
import movingintervals.generators.Parameters;

/**
 * Turns any sequence of remainders into an input of Puppy whose UFOs, from left to right, have
 * those remainders. The answer depends only on that sequence and on the spare count d: it leaves in
 * place a longest subsequence that rises at most d times, counted from 0 before it to b mod l
 * after.
 */
final class RemainderSequence {
  private RemainderSequence() {}

  /** Chooses a length that leaves room for n + 1 slots and for so many distinct remainders. */
  static long chooseLength(Parameters p, int n, long remainders) {
    return p.number("l", remainders, Layout.maxTarget(p) / (n + 1));
  }

  /** The spare count that would let every UFO stay. */
  static int rises(long[] remainders, long tail) {
    int rises = 0;
    long previous = 0;
    for (long remainder : remainders) {
      rises += remainder > previous ? 1 : 0;
      previous = remainder;
    }
    return rises + (tail > previous ? 1 : 0);
  }

  /** A rise shares its slot with the UFO before; the slots so saved become holes, but for d. */
  static Layout lay(Parameters p, long[] remainders, long length, long tail, int spare) {
    int n = remainders.length;
    Layout layout = new Layout(p, n, length, (n - spare) * length + tail);
    int[] holesBefore = new int[n + 1];
    for (int holes = rises(remainders, tail) - spare; holes > 0; holes--) {
      holesBefore[layout.random.index(n + 1)]++;
    }
    long slot = -1;
    long previous = 0;
    for (int i = 0; i < n; i++) {
      slot += holesBefore[i] + (remainders[i] > previous ? 0 : 1);
      previous = remainders[i];
      layout.add(slot * length + previous);
    }
    return layout;
  }
}

package movingintervals.families.torty;

import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Torty: the best block belongs to the least promising remainder. Its shields are few and thinly
 * spread, while each of many decoy remainders has more shields, side by side, yet keeps fewer.
 */
final class MisleadingRemainders {
  /** Why a decoy keeps fewer shields than it has. */
  private enum Flaw {
    /** Its two runs are too far apart for one block. */
    SPLIT,
    /** Its run stands twice in the same place. */
    STACKED,
    /** Its second run is left of the target. */
    OUTSIDE,
    /** Its remainder leaves no room for a block. */
    CRAMPED,
    /** Some are split, some stacked, and some are one pile: size says nothing about worth. */
    MIXED
  }

  /** The winner's place among the remainders, for searches that stop early. */
  private enum Place {
    FIRST,
    LAST,
    MIDDLE
  }

  private MisleadingRemainders() {}

  static Generated generate(Parameters p) {
    Flaw flaw = p.choice("flaw", Flaw.class);
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 7, maxTarget);
    int kept = p.count("kept", 3, (n + 2) / 3);
    int run = kept - 1;
    long freeSlots =
        flaw == Flaw.CRAMPED ? 0 : flaw == Flaw.SPLIT || flaw == Flaw.MIXED ? 2L * run + 1 : 1;
    long length = p.number("l", 2, maxTarget / (n + freeSlots));
    long mostFree = Math.min(maxTarget - n * length, flaw == Flaw.CRAMPED ? length - 2 : maxTarget);
    long free = p.number("free", freeSlots * length, mostFree);
    Layout layout = new Layout(p, n, length, n * length + free);
    SeededRandom random = layout.random;

    long wanted = (n - kept) / (2L * run);
    long winner;
    long[] decoys;
    if (flaw == Flaw.CRAMPED) {
      winner = random.between(0, free);
      decoys = random.distinct((int) Math.min(wanted, length - 1 - free), free + 1, length - 1);
    } else {
      long[] remainders = random.distinct((int) Math.min(wanted + 1, length), 0, length - 1);
      int place =
          switch (p.choice("place", Place.class)) {
            case FIRST -> 0;
            case LAST -> remainders.length - 1;
            case MIDDLE -> (int) random.between(remainders.length / 3, remainders.length * 2L / 3);
          };
      winner = remainders[place];
      decoys = ArrayUtils.remove(remainders, place);
    }

    BlockPadding padding = new BlockPadding(layout, run);
    long firstSlot = random.between(0, (free - winner) / length);
    for (long slot : random.distinct(kept, firstSlot, firstSlot + n - 1)) {
      layout.add(winner + slot * length);
    }
    padding.reserve(winner);
    for (long remainder : decoys) {
      addDecoy(layout, flaw, remainder, run);
      padding.reserve(remainder);
    }
    padding.fill();
    return layout.finishWithAnswer(n - kept);
  }

  private static void addDecoy(Layout layout, Flaw flaw, long remainder, int run) {
    if (flaw == Flaw.MIXED && !layout.random.oneIn(3)) {
      addDecoy(layout, layout.random.oneIn(2) ? Flaw.SPLIT : Flaw.STACKED, remainder, run);
      return;
    }
    long step = flaw == Flaw.MIXED ? 0 : 1;
    long slots = (layout.target - remainder) / layout.length;
    long apart = flaw == Flaw.SPLIT ? layout.n : 0;
    long first = layout.random.between(0, slots - 2L * run - apart);
    long second =
        switch (flaw) {
          case SPLIT, CRAMPED -> first + run + apart;
          case STACKED, MIXED -> first;
          case OUTSIDE -> -run;
        };
    for (int i = 0; i < run; i++) {
      layout.add(remainder + (first + i * step) * layout.length);
      layout.add(remainder + (second + i * step) * layout.length);
    }
  }
}

package movingintervals.families.torty;

import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/**
 * Torty: "kept" shields already stand in one block, and no other block does as well. The block, or
 * a bait beside it, sits right on one boundary, so that this boundary alone decides the answer.
 */
final class PlantedBlock {
  /** The boundary, and whether the block's first and last slots hold a shield. */
  private enum Edge {
    /** None: the block is anywhere, and its shields are in any slots. */
    NONE(false, false),
    STARTS_AT_ZERO(true, false),
    ENDS_AT_B(false, true),
    /** The bait, at -1, is aligned with the block. */
    ONE_BEFORE_ZERO(false, false),
    /** The bait, at -l, is aligned with the block. */
    SLOT_BEFORE_ZERO(false, false),
    /** The bait is aligned with the block and ends at b + 1. */
    ONE_PAST_B(false, false),
    /** The bait is aligned with the block and starts at b. */
    SLOT_PAST_B(false, false),
    /** The block's remainder is the largest that leaves room for n shields. */
    ROOM_EXACT(false, false),
    /** The bait is a larger group, whose remainder is one too large to leave room. */
    ROOM_SHORT(false, false),
    SPAN_EXACT(true, true),
    /** The bait is in the slot just after the block. */
    SPAN_OVER(true, false),
    /** The baits share the block's first and last slots, on the remainders next to its own. */
    NEIGHBOURS(true, true),
    /** The block can slide a little, but never so far that it begins or ends with a shield. */
    NO_ANCHOR(false, false);

    final boolean holdsFirst;
    final boolean holdsLast;

    Edge(boolean holdsFirst, boolean holdsLast) {
      this.holdsFirst = holdsFirst;
      this.holdsLast = holdsLast;
    }

    /** How many slots at each end of the block are left out of the random choice. */
    int margin() {
      return this == NONE ? 0 : this == NO_ANCHOR ? 3 : 1;
    }
  }

  private PlantedBlock() {}

  static Generated generate(Parameters p) {
    Edge edge = p.choice("edge", Edge.class);
    Layout layout = frame(p, edge);
    int n = layout.n;
    long length = layout.length;
    long free = layout.target - n * length;
    int fixed = (edge.holdsFirst ? 1 : 0) + (edge.holdsLast ? 1 : 0);
    int room = n - 2 * edge.margin() + (edge == Edge.NEIGHBOURS ? 0 : fixed);
    int kept = p.count("kept", Math.max(1, fixed), edge == Edge.ROOM_SHORT ? (n - 1) / 2 : room);

    long start = blockStart(edge, length, free, layout.random);
    if (edge.holdsFirst) {
      layout.add(start);
    }
    if (edge.holdsLast) {
      layout.add(start + (n - 1) * length);
    }
    for (long slot : layout.random.distinct(kept - fixed, edge.margin(), n - 1L - edge.margin())) {
      layout.add(start + slot * length);
    }
    BlockPadding padding = new BlockPadding(layout, kept - 1);
    padding.reserve(start);
    switch (edge) {
      case ONE_BEFORE_ZERO, SLOT_BEFORE_ZERO -> layout.add(start - length);
      case ONE_PAST_B, SLOT_PAST_B, SPAN_OVER -> layout.add(start + n * length);
      case NEIGHBOURS -> {
        for (long bait : new long[] {start - 1, start + (n - 1) * length + 1}) {
          layout.add(bait);
          padding.reserve(bait);
        }
      }
      case ROOM_SHORT -> {
        for (long slot : layout.random.distinct(kept + 1, 0, n - 2L)) {
          layout.add(free + 1 + slot * length);
        }
      }
      default -> {}
    }
    padding.fill();
    return layout.finishWithAnswer(n - kept);
  }

  private static Layout frame(Parameters p, Edge edge) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 2L * edge.margin(), maxTarget);
    boolean cramped = edge == Edge.ROOM_EXACT || edge == Edge.ROOM_SHORT;
    // The other edges need a free slot, so that lack of room is not a second boundary in play.
    int freeSlots = cramped || edge == Edge.NONE ? 0 : 1;
    int leastLength = edge == Edge.NEIGHBOURS ? 3 : edge == Edge.ROOM_SHORT ? 2 : 1;
    long length = p.number("l", leastLength, maxTarget / (n + freeSlots));
    long mostFree =
        switch (edge) {
          case ROOM_EXACT -> length - 1;
          case ROOM_SHORT -> length - 2;
          case NO_ANCHOR -> 3 * length - 1;
          default -> maxTarget;
        };
    long free = p.number("free", freeSlots * length, Math.min(mostFree, maxTarget - n * length));
    return new Layout(p, n, length, n * length + free);
  }

  private static long blockStart(Edge edge, long length, long free, SeededRandom random) {
    return switch (edge) {
      case STARTS_AT_ZERO, SLOT_BEFORE_ZERO -> 0;
      case ONE_BEFORE_ZERO -> length - 1;
      case ENDS_AT_B, SLOT_PAST_B, ROOM_EXACT -> free;
      case ONE_PAST_B -> free - length + 1;
      case NEIGHBOURS ->
          random.between(0, free / length - 1) * length + random.between(1, length - 2);
      case SPAN_OVER -> random.between(0, free - length);
      case NONE, ROOM_SHORT, SPAN_EXACT, NO_ANCHOR -> random.between(0, free);
    };
  }
}

package movingintervals.algorithms;

import java.util.Arrays;
import java.util.Optional;

/**
 * A shortcut for Pack with mixed lengths. A largest disjoint set stays, and the others go, longest
 * first, into the tightest gap that takes them. If all find one, no arrangement can be better. That
 * settles most calendars and timelines, however many lengths they have.
 */
final class RoomyPack {
  private RoomyPack() {}

  static Optional<long[]> positions(Lineup lineup) {
    FreeGaps free = new FreeGaps();
    boolean[] stays = new boolean[lineup.n];
    long freeFrom = lineup.task.target().start();
    for (int i : IndexSort.by(lineup.n, place -> lineup.ends[place])) {
      if (lineup.mayStay(i) && lineup.starts[i] >= freeFrom) {
        stays[i] = true;
        free.add(freeFrom, lineup.starts[i] - freeFrom);
        freeFrom = lineup.ends[i];
      }
    }
    free.add(freeFrom, lineup.task.target().end() - freeFrom);
    long[] positions = lineup.task.intervals().starts.clone();
    for (int i :
        Arrays.stream(IndexSort.by(lineup.n, place -> -lineup.kinds[place]))
            .filter(place -> !stays[place])
            .toArray()) {
      Optional<Long> place = free.take(lineup.lengths[lineup.kinds[i]]);
      if (place.isEmpty()) {
        return Optional.empty();
      }
      positions[lineup.inputIndex[i]] = place.get();
    }
    return Optional.of(positions);
  }
}

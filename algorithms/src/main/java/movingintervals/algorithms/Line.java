package movingintervals.algorithms;

import java.util.Optional;

/** Solves tasks on the line, all within one budget. */
record Line(Method method, Meter meter) {
  /** Empty if the method gave up at the allowed moves. One that is near-linear never does. */
  Optional<long[]> positions(Task task, int maxMoves) {
    if (task.intervals().size() == 0) {
      return Optional.of(new long[0]);
    }
    Method chosen =
        method == Method.FASTEST
            ? Method.fastest(task.goal(), task.intervals().haveOneLength())
            : method;
    return switch (chosen) {
      case MIXED -> new MixedSearch(task, meter).within(0, maxMoves);
      case WINDOW -> Optional.of(RemainderWindow.positions(task));
      default -> {
        Chains chains = new Chains(task);
        yield Optional.of(
            chains.positionsKeeping(
                switch (chosen) {
                  case TABLE -> new ChainTable(chains, meter).longest();
                  case LAYERS -> new ChainLayers(chains, meter).longest();
                  case BITSET -> new ChainPenalty(chains).longestByBitset();
                  default -> new ChainPenalty(chains).longestByTree();
                }));
      }
    };
  }
}

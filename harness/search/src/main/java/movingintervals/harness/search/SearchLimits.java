package movingintervals.harness.search;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How much to search.
 *
 * @param runs the number of cases for all shards together
 * @param shard this search takes the case numbers with this remainder modulo the number of shards
 */
public record SearchLimits(OptionalLong runs, Optional<Duration> time, int shard, int shards) {
  public static final SearchLimits NONE =
      new SearchLimits(OptionalLong.empty(), Optional.empty(), 0, 1);
}

package movingintervals.harness.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long {@code stress} searches, and which shard of the cases it runs. */
final class BudgetOptions {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);
  private static final double MAX_SECONDS = 1e8;

  @Option(names = "--runs", paramLabel = "N", description = "Stop after N cases, over all shards.")
  private @Nullable Long runs;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Stop searching after this long (default: 30, unless --runs is given).")
  private @Nullable Double seconds;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only part I of N of the cases.")
  private String shard = "1/1";

  SearchLimits searchLimits() {
    if (runs != null && runs < 1) {
      throw Fault.usage("--runs must be at least 1");
    }
    Shard part = Shard.parse(shard);
    if (seconds != null && seconds == 0) {
      throw Fault.usage("--time must be more than 0");
    }
    Optional<Duration> time =
        Optional.ofNullable(seconds)
            .map(given -> duration("--time", given))
            .or(() -> runs == null ? Optional.of(DEFAULT_TIME) : Optional.empty());

    return new SearchLimits(
        runs == null ? OptionalLong.empty() : OptionalLong.of(runs),
        time,
        part.index(),
        part.count());
  }

  static Duration duration(String option, double seconds) {
    if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
      throw Fault.usage(option + " takes a number of seconds, not " + seconds);
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}

package movingintervals.harness.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.support.Fault;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long {@code stress} searches, and which shard of the cases it runs. */
final class BudgetOptions {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);
  private static final double MAX_SECONDS = 1e8;
  private static final Pattern SHARD = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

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
    Matcher parts = SHARD.matcher(shard);
    int shards = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (shards == 0 || Integer.parseInt(parts.group(1)) > shards) {
      throw Fault.usage("--shard takes I/N with I from 1 to N, not '" + shard + "'");
    }
    if (seconds != null && seconds == 0) {
      throw Fault.usage("--time must be more than 0");
    }
    Optional<Duration> time =
        Optional.ofNullable(seconds)
            .map(given -> duration("--time", given))
            .or(() -> runs == null ? Optional.of(DEFAULT_TIME) : Optional.empty());
    // Shard 0 means shard N, so job arrays that count from 0 work too.
    int remainder = Math.floorMod(Integer.parseInt(parts.group(1)) - 1, shards);
    return new SearchLimits(
        runs == null ? OptionalLong.empty() : OptionalLong.of(runs), time, remainder, shards);
  }

  static Duration duration(String option, double seconds) {
    if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
      throw Fault.usage(option + " takes a number of seconds, not " + seconds);
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}

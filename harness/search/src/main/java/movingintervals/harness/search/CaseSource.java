package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import movingintervals.harness.support.Scheduler;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableRunnable;

/**
 * A source that gives a case for each case number. Some case numbers give no case, for example when
 * an edit is invalid.
 *
 * @param count how many case numbers there are; {@link #ENDLESS} for a random source
 * @param numbers roughly how many numbers an input contains
 * @param preparation setup whose time is not charged to the source; only its first run is slow
 */
public record CaseSource(
    String name,
    long count,
    long numbers,
    FailableFunction<Long, Optional<Case>, IOException> cases,
    FailableRunnable<IOException> preparation) {
  public static final long ENDLESS = Long.MAX_VALUE;

  /** Inputs with at most this many numbers find most bugs. */
  public static final int SMALL = 100;

  /** For inputs with at least this many numbers, time and memory matter. */
  static final long LARGE = 10_000;

  private static final long NUMBERS_A_RUN = 200;
  private static final long MOST_NUMBERS = 10_000_000;

  public CaseSource(
      String name,
      long count,
      long numbers,
      FailableFunction<Long, Optional<Case>, IOException> cases) {
    this(name, count, numbers, cases, () -> {});
  }

  /**
   * Draws cases for many programs to share. A finite source gives all its cases, and a source of
   * small inputs gives {@code runs} cases. A source of larger inputs gives fewer cases, with about
   * the same total size.
   */
  public static List<Case> draw(List<CaseSource> sources, int runs, Scheduler scheduler)
      throws IOException {
    List<Case> cases = new ArrayList<>();
    for (CaseSource source : sources) {
      long affordable =
          Math.min(runs * NUMBERS_A_RUN, MOST_NUMBERS) / Math.max(1, source.numbers());
      long count =
          source.count() == ENDLESS ? Math.max(1, Math.min(runs, affordable)) : source.count();
      scheduler
          .map(LongStream.range(0, count).boxed().toList(), source.cases())
          .forEach(made -> made.ifPresent(cases::add));
    }
    return cases;
  }

  /** Whether each case gets a measured run, so that TLE and MLE are detected. */
  public boolean isLarge() {
    return numbers >= LARGE;
  }
}

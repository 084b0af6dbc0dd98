package movingintervals.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import movingintervals.harness.run.Execution.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time limit is 1 s, and so the wall limit is 3 s. The watch looks every 100 ms. */
class LimitWatchTest {
  private final LimitWatch watch = new LimitWatch(RunLimits.of(1000, 1 << 20));
  private long nowMs;
  private long cpuMs;

  /**
   * Gives the program this much CPU time between looks, until it is stopped or the time is over.
   */
  private Stop follow(long cpuMsPerLook, boolean asleep, long untilMs) throws IOException {
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE && nowMs < untilMs) {
      nowMs += 100;
      cpuMs += cpuMsPerLook;
      stop = watch.look(new Usage(cpuMs, 1, 1), nowMs, () -> asleep);
    }
    return stop;
  }

  @ParameterizedTest
  @CsvSource({
    "100, false, CPU, 1100, false",
    "50, false, CPU, 2100, false",
    "10, false, CPU, 15100, true",
    "10, true, WALL, 3100, false",
    "0, true, WALL, 3100, false"
  })
  void waitingForACoreIsNotWallTime(
      long cpuMsPerLook, boolean asleep, Stop stop, long stoppedAtMs, boolean starved)
      throws IOException {
    assertThat(follow(cpuMsPerLook, asleep, 60_000)).isEqualTo(stop);
    assertThat(nowMs).isEqualTo(stoppedAtMs);
    assertThat(watch.wasStarved()).isEqualTo(starved);
  }

  @Test
  void sleepAfterAWaitGetsTheWholeWallLimit() throws IOException {
    assertThat(follow(1, false, 10_000)).isEqualTo(Stop.NONE);
    assertThat(watch.ownWallMs(nowMs)).isEqualTo(100);
    assertThat(follow(0, true, 60_000)).isEqualTo(Stop.WALL);
    assertThat(nowMs).isEqualTo(13_000);
  }

  @Test
  void aProgramThatNeverGetsACoreGetsNoVerdict() {
    assertThatThrownBy(() -> follow(0, false, 100_000)).hasMessageContaining("too busy");
  }

  @Test
  void aSuspendedJudgeDoesNotCountAsSleep() throws IOException {
    assertThat(watch.look(new Usage(1, 1, 1), 10, () -> true)).isEqualTo(Stop.NONE);
    assertThat(watch.look(new Usage(1, 1, 1), 60_000, () -> true)).isEqualTo(Stop.NONE);
  }
}

package movingintervals.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import movingintervals.harness.run.Execution.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchTest {
  /** A program gets a tenth of a core for a while, and then none. The wall limit is 3 s. */
  @ParameterizedTest
  @CsvSource({
    "   0, true,  3100, true",
    "1000, true,  4100, true",
    "2000, true,  3100, false",
    "   0, false, 3100, false"
  })
  void onlySleepThatFillsTheWallLimitIsBeyondDoubt(
      long busyMs, boolean asleep, long stoppedAtMs, boolean sleptThrough) throws IOException {
    Watch watch = new Watch(RunLimits.of(1000, 1 << 20));
    long wallMs = 0;
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE && wallMs < 10_000) {
      wallMs += 100;
      stop = watch.look(new Usage(Math.min(wallMs, busyMs) / 10, 1, 1), wallMs, () -> asleep);
    }
    assertThat(stop).isEqualTo(Stop.WALL);
    assertThat(wallMs).isEqualTo(stoppedAtMs);
    assertThat(watch.sleptThrough()).isEqualTo(sleptThrough);
  }

  @Test
  void aWaitForASuspendedJudgeLeavesDoubt() throws IOException {
    Watch watch = new Watch(RunLimits.of(1000, 1 << 20));
    assertThat(watch.look(new Usage(1, 1, 1), 10, () -> true)).isEqualTo(Stop.NONE);
    assertThat(watch.look(new Usage(1, 1, 1), 60_000, () -> true)).isEqualTo(Stop.WALL);
    assertThat(watch.sleptThrough()).isFalse();
  }
}

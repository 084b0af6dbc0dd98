package movingintervals.harness.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Dialogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestResultTest {
  private static final long LIMIT_MS = 1000;

  private static TestResult run(String description) {
    String[] parts = description.split(" ");
    long cpuMs = Long.parseLong(parts[1]);
    Optional<Ruling> late =
        Optional.of(new Ruling(Verdict.TLE, "late")).filter(any -> cpuMs > LIMIT_MS);
    return new TestResult(
        new Ruling(Verdict.valueOf(parts[0]), ""),
        late,
        cpuMs,
        cpuMs,
        1,
        parts.length > 2,
        new TestResult.Traces("", "", Dialogue.NONE, Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource({
    "AC 1200 starved, true",
    "TLE 1500 starved, true",
    "AC 1200, false",
    "AC 1000 starved, false",
    "TLE 1501 starved, false",
    "WA 1200 starved, false"
  })
  void aStarvedRunJustPastAThresholdIsNoVerdict(String description, boolean tooBusy) {
    TestResult result = run(description);
    if (tooBusy) {
      assertThatThrownBy(() -> result.requireClearOf(LIMIT_MS, "a test"))
          .hasMessageContaining("too busy");
    } else {
      assertThat(result.requireClearOf(LIMIT_MS, "a test")).isSameAs(result);
    }
  }

  /** Each run is its verdict apart from time, and its CPU time. */
  @ParameterizedTest
  @CsvSource({
    "WA 950, AC 500, WA, 500",
    "WA 1005, AC 500, WA, 500",
    "AC 950, RTE 990, RTE, 950",
    "TLE 1010, AC 990, AC, 990",
    "AC 990, TLE 1010, AC, 990",
    "WA 990, TLE 1010, WA, 990",
    "WA 1005, AC 1004, TLE, 1004",
    "MLE 1005, TLE 1010, MLE, 1005",
    "TLE 1010, TLE 2010, TLE, 2010"
  })
  void aRepeatChangesOnlyTheTime(String first, String again, Verdict verdict, long cpuMs) {
    TestResult joined = run(first).withRepeat(run(again));
    assertThat(joined.verdict()).isEqualTo(verdict);
    assertThat(joined.cpuMs()).isEqualTo(cpuMs);
  }
}

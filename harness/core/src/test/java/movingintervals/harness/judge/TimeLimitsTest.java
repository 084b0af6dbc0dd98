package movingintervals.harness.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeLimitsTest {
  @TempDir private Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          right 900               | AC  | 1
          right 901               | AC  | 2
          right 1000              | AC  | 2
          right 1001              | TLE | 2
          right 1400, right 600   | AC  | 2
          right 950, right 1400   | AC  | 2
          wrong 950, right 300    | WA  | 2
          wrong 100               | WA  | 1
          crash 100               | RTE | 1
          right 5000, crash 10    | RTE | 2
          """)
  void onlyATimeNearOrPastTheLimitIsMeasuredAgain(String script, Verdict verdict, int runs)
      throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      assertThat(
              judge.judge(judge.problem(), Judge.RunPlan.ordinary(1000, false), script).verdict())
          .isEqualTo(verdict);
      assertThat(judge.runsOn("1")).isEqualTo(runs);
    }
  }

  @Test
  void aTimeOutOnABusyMachineIsNoVerdict() throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      assertThatThrownBy(
              () ->
                  judge.judge(
                      judge.problem(), Judge.RunPlan.ordinary(1000, false), "right 1100 starved"))
          .isInstanceOf(BusyMachine.TooBusy.class);
    }
  }

  @Test
  void theFirstFailureInTheOrderOfTheTestsDecides() throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      Judgement judgement =
          judge.judge(
              judge.problem(),
              Judge.RunPlan.ordinary(1000, false),
              "right 1; right 9000; wrong 1; right 1");

      assertThat(judgement.runs())
          .map(run -> run.result().verdict())
          .containsExactly(Verdict.AC, Verdict.TLE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, 1000, 1000",
    "500, 2, 1000, 1000",
    "501, 2, 1000, 2000",
    "333, 1.5, 100, 500",
    "334, 1.5, 100, 600"
  })
  void anInferredLimitIsTheLeastRoundOneWithItsHeadroom(
      long slowestMs, double headroom, long resolutionMs, long limitMs) {
    assertThat(new Timing(true, headroom, 1, 1, resolutionMs).limitFor(slowestMs))
        .isEqualTo(limitMs);
  }
}

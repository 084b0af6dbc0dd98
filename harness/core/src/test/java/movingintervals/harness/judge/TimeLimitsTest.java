package movingintervals.harness.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Submission;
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

  @ParameterizedTest
  @CsvSource({
    "right 300, 500, AC, false",
    "right 300, 3000, AC, false",
    "right 480, 500, AC, true",
    "right 600, 500, TLE, true",
    "right 1200, 2000, AC, true",
    "right 9000, 500, TLE, false",
    "right 9000, 900, TLE, true",
    "wrong 10, 500, WA, false"
  })
  void aNewLimitRunsAgainOnlyWhatItCouldChange(
      String script, long limitMs, Verdict verdict, boolean runsAgain) throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      ResultCache earlier = new ResultCache(Optional.empty());
      judge.judge(
          judge.problem(), Judge.RunPlan.ordinary(1000, false), script, Optional.of(earlier));
      int runsBefore = judge.runsOn("1");

      Judgement now =
          judge.judge(
              judge.problem().withTimeLimit(limitMs),
              Judge.RunPlan.ordinary(limitMs, false),
              script,
              Optional.of(new ResultCache(earlier.toSave())));

      assertThat(now.verdict()).isEqualTo(verdict);
      assertThat(judge.runsOn("1") > runsBefore).isEqualTo(runsAgain);
    }
  }

  @Test
  void aProposalIsTheLeastOfTheRoundestLimitsThatKeepBothMargins() throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      Random random = new Random(1);
      for (int round = 0; round < 2000; round++) {
        long fastMs = random.nextInt(1500);
        long slowMs = random.nextInt(9000);
        Optional<Long> expected =
            Stream.of(1000L, 500L, 100L)
                .flatMap(step -> Stream.iterate(step, ms -> ms <= 9000, ms -> ms + step))
                .filter(ms -> 2 * fastMs <= ms && 2 * ms <= slowMs)
                .findFirst();

        assertThat(
                TimeProposal.of(
                        judge.problem(),
                        List.of(
                            timed(false, fastMs / 2),
                            timed(false, fastMs),
                            timed(true, slowMs),
                            timed(true, 2 * slowMs)))
                    .proposedMs())
            .as("%d and %d ms", fastMs, slowMs)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aSolutionThatWaitsNeedsRoomForItsWallTime() throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      TimeProposal.Timed waiting =
          new TimeProposal.Timed(
              timed(false, 0).submission(),
              "C",
              false,
              40,
              3300,
              "1",
              false,
              Optional.empty(),
              false);

      assertThat(TimeProposal.of(judge.problem(), List.of(waiting, timed(false, 400))).proposedMs())
          .contains(3000L);
    }
  }

  private TimeProposal.Timed timed(boolean slow, long cpuMs) {
    return new TimeProposal.Timed(
        new Submission("a", temp, slow ? Expected.TLE : Expected.AC, List.of()),
        "C",
        slow,
        cpuMs,
        cpuMs,
        "1",
        false,
        Optional.empty(),
        false);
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      right 950              | AC  | 950  | 1
      right 1400, right 900  | AC  | 900  | 2
      right 1700             | TLE | 1700 | 1
      right 2900, right 1900 | TLE | 1900 | 2
      right 2500             | TLE | 2001 | 2
      crash 2500             | TLE | 2001 | 2
      right 9000             | TLE | 3001 | 1
      """)
  void aRunPastAMarginIsRepeatedOnlyIfABusyMachineCouldExplainItsTime(
      String script, Verdict verdict, long cpuMs, int runs) throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      TestResult result =
          judge
              .judge(
                  judge.problem(),
                  Judge.RunPlan.pastAMargin(1000, 2000, done -> false, test -> false),
                  script)
              .runs()
              .get(0)
              .result();
      assertThat(result.verdict()).isEqualTo(verdict);
      assertThat(result.failedApartFromTime()).isFalse();
      assertThat(result.cpuMs()).isEqualTo(cpuMs);
      assertThat(judge.runsOn("1")).isEqualTo(runs);
    }
  }

  @Test
  void aMarginThatABusyRunHasShownIsMeasuredAgainUnderALongerLimit() throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      ResultCache earlier = new ResultCache(Optional.empty());
      judge.judge(
          judge.problem(),
          Judge.RunPlan.pastAMargin(1000, 2000, done -> false, test -> false),
          "right 3100, right 2200",
          Optional.of(earlier));
      Judgement now =
          judge.judge(
              judge.problem().withTimeLimit(1400),
              Judge.RunPlan.pastAMargin(1400, 2800, done -> false, test -> false),
              "right 3100, right 2200",
              Optional.of(new ResultCache(earlier.toSave())));
      assertThat(now.max(TestResult::cpuMs)).isEqualTo(2200);
    }
  }

  /** The second test never gets a core, which only a repeated run reports. */
  @Test
  void aLaterTimeOutIsConfirmedWhereADemandOfItsOwnCoversTheTest() throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      Judge.RunPlan plan = Judge.RunPlan.ordinary(1000, true);
      String scripts = "right 5000; right 1100 starved";
      assertThat(judge.judge(judge.problem(), plan, scripts).runs()).hasSize(2);
      assertThatThrownBy(
              () -> judge.judge(judge.problem(), plan.withOwnDemands(test -> true), scripts))
          .hasMessageContaining("a run on 2 took 1001 ms");
    }
  }
}

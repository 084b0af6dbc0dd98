package movingintervals.harness.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubtaskScoresTest {
  @TempDir private Path temp;

  @Test
  void everyPatternOfFailuresScoresWhatTheRulesSay() throws IOException {
    for (int pattern = 0; pattern < 1 << 6; pattern++) {
      BitSet passed = BitSet.valueOf(new long[] {pattern});
      boolean small = passed.get(0) && passed.get(1);
      int expected =
          (small ? 20 : 0)
              + (small && passed.get(2) && passed.get(3) ? 50 : 0)
              + 15 * passed.get(4, 6).cardinality();

      try (ScriptedJudge judge = new ScriptedJudge(temp)) {
        judge.score(
            Subtask.sharing("small", List.of("1", "2"), 20, Subtask.Scoring.ALL, List.of()),
            Subtask.sharing(
                "large", List.of("3", "4"), 50, Subtask.Scoring.WORST, List.of("small")),
            Subtask.sharing("extra", List.of("5", "6"), 30, Subtask.Scoring.EACH, List.of()));
        Judgement judgement =
            judge.judge(
                judge.problem(),
                Judge.RunPlan.until(1000, runs -> false),
                IntStream.range(0, 6)
                    .mapToObj(test -> passed.get(test) ? "right 1" : "wrong 1")
                    .collect(Collectors.joining("; ")));

        assertThat(judgement.score())
            .as("passes %s", passed)
            .contains(BigDecimal.valueOf(expected));
        assertThat(judgement.verdict()).isEqualTo(expected == 100 ? Verdict.AC : Verdict.WA);
      }
    }
  }
}

package movingintervals.harness.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.judge.ScriptedJudge;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Shard;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartTest {
  @TempDir private Path temp;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 200})
  void theShardsTogetherHaveEachCheckAndSubmissionOnce(int count) throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      for (int i = 0; i < 12; i++) {
        judge.submissions.add(
            new Submission(
                "s" + i, temp, Expected.values()[i % Expected.values().length], List.of()));
      }
      List<Problem> problems =
          List.of(
              judge.problem().named("a"),
              judge.problem().named("b").withTimeLimit(5000),
              judge.problem().named("c"));
      List<String> whole = tasksOf(problems, Shard.WHOLE);
      List<String> parts = new ArrayList<>();
      for (int index = 0; index < count; index++) {
        List<String> own = tasksOf(problems, new Shard(index, count));
        assertThat(own.isEmpty() && count < 10).as("an idle shard").isFalse();
        parts.addAll(own);
      }

      assertThat(whole).hasSize(3 * (12 + Checks.ALL.size() - 1));
      assertThat(parts).containsExactlyInAnyOrderElementsOf(whole);
    }
  }

  private static List<String> tasksOf(List<Problem> problems, Shard shard) throws IOException {
    List<String> tasks = new ArrayList<>();
    Part.of(problems, shard)
        .forEach(
            (problem, part) ->
                Stream.concat(part.checks().stream(), part.submissions().stream())
                    .filter(name -> !name.equals(Checks.SUBMISSIONS))
                    .forEach(name -> tasks.add(problem + " " + name)));
    return tasks;
  }
}

package movingintervals.harness.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import movingintervals.harness.Machine;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares our verdicts and scores for the legacy version with those of problemtools. */
@Tag("long")
class LegacyScoresIT {
  /** Its own reader, judge and grader, with given results in place of a submission's runs. */
  private static final String THEIR_JUDGE =
      """
      import contextlib, io, json, pathlib, runpy, sys, unittest.mock
      import problemtools.judge.submission_judge
      from problemtools.context import Context
      from problemtools.judge import SubmissionJudge, SubmissionResult
      from problemtools.metadata import load_metadata
      from problemtools.model import Graders
      from problemtools.model.testdata import load_testdata
      def grade(results, grader, flags, *unused):  # in this process, which is much faster
          sys.argv = [str(grader.path), *flags]
          sys.stdin = io.StringIO("".join(f"{one.verdict} {one.score} " for one in results))
          with contextlib.redirect_stdout(io.StringIO()) as said:
              runpy.run_path(sys.argv[0])
          verdict, score = said.getvalue().split()
          return verdict, float(score)
      problemtools.judge.submission_judge.grade_group = grade
      for line in open(sys.argv[1]):
          folder, outcomes = json.loads(line)
          folder = pathlib.Path(folder)
          metadata = load_metadata(folder)
          judge = SubmissionJudge(None, None, metadata, load_testdata(folder, metadata), folder,
                                  Context(), Graders(), unittest.mock.Mock())
          judge._judge_testcase = lambda test, limit: SubmissionResult(*outcomes[str(test.path)])
          result = judge.judge(1)[-1]
          print(result.verdict, result.score)
      """;

  @TempDir Path temp;

  @Test
  void agreesWithProblemtools() throws Exception {
    Machine.requireTool("verifyproblem");
    Random random = new Random(27);
    List<String> questions = new ArrayList<>();
    List<Grade> ours = new ArrayList<>();
    for (int round = 0; round < 100; round++) {
      DrawnPackage drawn = drawPackage(temp.resolve("p" + round), random);
      Problem problem = drawn.open();
      for (double failureRate : List.of(0.1, 0.4)) {
        Map<String, DrawnPackage.Outcome> outcomes = new TreeMap<>();
        Map<String, List<Object>> plain = new TreeMap<>();
        for (PlannedTest test : problem.readPlan()) {
          Verdict verdict = drawn.anyVerdict(failureRate);
          Optional<Double> score =
              Optional.of(random.nextInt(40) / 4.0)
                  .filter(any -> verdict == Verdict.AC && random.nextInt(5) == 0);
          outcomes.put(
              test.name(),
              new DrawnPackage.Outcome(
                  verdict, score.map(value -> new CheckerResult.Points(value, false))));
          plain.put(test.name(), Arrays.asList(verdict, score.orElse(null)));
        }
        questions.add(
            new ObjectMapper().writeValueAsString(List.of(drawn.folder().toString(), plain)));
        ours.add(DrawnPackage.gradeOf(problem, outcomes));
      }
    }
    Path python = Machine.TOOLS.find("verifyproblem").orElseThrow().resolveSibling("python3");
    Process process =
        new ProcessBuilder(
                python.toString(),
                "-c",
                THEIR_JUDGE,
                Files.write(temp.resolve("questions"), questions).toString())
            .redirectErrorStream(true)
            .start();
    List<String> theirs = process.inputReader().lines().toList();
    assertThat(process.waitFor()).as("%s", theirs).isZero();
    assertThat(theirs).hasSameSizeAs(ours);
    for (int i = 0; i < ours.size(); i++) {
      String[] words = theirs.get(i).split(" ");
      assertThat(ours.get(i).verdict()).as(questions.get(i)).hasToString(words[0]);
      assertThat(ours.get(i).score())
          .as(questions.get(i))
          .isCloseTo(Double.parseDouble(words[1]), within(1e-4));
    }
    assertThat(new HashSet<>(theirs)).hasSizeGreaterThan(50);
  }

  private static DrawnPackage drawPackage(Path folder, Random random) throws IOException {
    DrawnPackage drawn = new DrawnPackage(folder, random);
    drawn.write(
        "problem.yaml",
        "type: scoring\n"
            + drawn.anyOf(
                "",
                "",
                "",
                "grading: {accept_score: 3}",
                "grading: {on_reject: grade, reject_score: 1}"));
    drawn.write("data/testdata.yaml", drawSettings(drawn, drawn.anyOf("", "ignore_sample")));
    if (random.nextInt(4) > 0) {
      drawGroup(drawn, "sample", 0);
    }
    drawGroup(drawn, "secret", 2);
    return drawn;
  }

  private static void drawGroup(DrawnPackage drawn, String name, int depth) throws IOException {
    // Only the top level may have ignore_sample, so the next one never inherits its flags.
    if (!name.contains("/") || drawn.random().nextBoolean()) {
      drawn.write("data/" + name + "/testdata.yaml", drawSettings(drawn, ""));
    }
    int groups = depth == 0 ? 0 : drawn.random().nextInt(3);
    for (int i = 0; i < groups; i++) {
      drawGroup(drawn, name + "/g" + 2 * i, depth - 1);
    }
    if (groups == 0 || drawn.random().nextInt(3) == 0) {
      drawn.addTests(name);
    }
  }

  private static String drawSettings(DrawnPackage drawn, String flag) {
    return String.join(
        "\n",
        "grader_flags: '"
            + String.join(
                " ",
                flag,
                drawn.anyOf("", "sum", "avg", "min", "max", "min sum"),
                drawn.anyOf("", "", "first_error", "worst_error", "always_accept"),
                drawn.anyOf("", "", "accept_if_any_accepted"))
            + "'",
        drawn.anyOf("", "on_reject: break", "on_reject: continue", "on_reject: continue"),
        drawn.anyOf("", "accept_score: 0", "accept_score: 7", "accept_score: 12.5"),
        drawn.anyOf("", "", "", "reject_score: 2"));
  }
}

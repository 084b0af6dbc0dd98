package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import movingintervals.harness.ShippedProblems;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Dialogue;

/**
 * A package whose groups and settings a test draws, and the grade that we give it for drawn
 * results.
 */
record DrawnPackage(Path folder, Random random) {
  /**
   * What became of one test.
   *
   * @param points what the output validator awards
   */
  record Outcome(Verdict verdict, Optional<CheckerResult.Points> points) {}

  void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  /** Writes from one to three tests into a folder below data/, and returns their names. */
  List<String> addTests(String group) throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      // Among the groups g0, g2 and so on.
      String name = group + "/g" + (2 * i + 1);
      write("data/" + name + ".in", name);
      write("data/" + name + ".ans", "");
      names.add(0, name);
    }
    return names;
  }

  String anyOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  Verdict anyVerdict(double failureRate) {
    return random.nextDouble() < failureRate
        ? Verdict.valueOf(anyOf("WA", "TLE", "RTE"))
        : Verdict.AC;
  }

  Problem open() throws IOException {
    return ShippedProblems.open(folder.toString());
  }

  /** The tests come in their order, and those that the scoresheet does not need are left out. */
  static Grade gradeOf(Problem problem, Map<String, Outcome> outcomes) throws IOException {
    Scoresheet sheet = new Scoresheet(problem.files().grading().orElseThrow());
    for (PlannedTest test : problem.readPlan()) {
      if (sheet.needs(test.name())) {
        Outcome outcome = outcomes.get(test.name());
        Optional<CheckerResult> check =
            Optional.of(new CheckerResult(CheckerResult.Kind.OK, "", outcome.points()))
                .filter(any -> outcome.verdict() == Verdict.AC);
        sheet.add(
            test.name(),
            new TestResult(
                new Ruling(outcome.verdict(), ""),
                Optional.empty(),
                0,
                0,
                0,
                false,
                new TestResult.Traces("", "", Dialogue.NONE, check)));
      }
    }
    return sheet.grades().get("");
  }
}

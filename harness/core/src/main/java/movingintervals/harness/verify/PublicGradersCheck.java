package movingintervals.harness.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;

/**
 * Checks what contestants get of a task with graders: in each language, the public grader has to
 * compile with the template, and with an accepted solution.
 */
final class PublicGradersCheck {
  private PublicGradersCheck() {}

  static CheckFindings run(Subject subject) throws IOException {
    Problem problem = subject.problem();
    JudgingMachine machine = subject.settings().machine();
    Languages languages = machine.languages();
    CheckFindings result = new CheckFindings();
    if (!problem.follows(Policy.STRICT_CHECKS)) {
      return result.notApplicable(Checks.ONLY_OUR_FORMAT);
    }
    Graders handedOut = problem.files().publicGraders(languages);
    if (handedOut.isEmpty()) {
      return result.notApplicable("contestants get no grader");
    }
    for (String id : handedOut.byLanguage().keySet()) {
      Language language = languages.byId(id).orElseThrow();
      if (languages.toolchain(language).isEmpty()) {
        result.skip(language.missing());
        continue;
      }
      List<Source> solutions = solutionsIn(language, problem, languages, handedOut.module());
      result.examined(solutions.size());
      for (Source solution : solutions) {
        Source linked = handedOut.link(solution);
        if (machine.scheduler().onOne(() -> machine.compiler().compile(linked))
            instanceof Build.Failed failed) {
          result.fail(
              solution.file() + " does not compile with the public grader:\n" + failed.messages());
        }
      }
    }
    return result;
  }

  private static List<Source> solutionsIn(
      Language language, Problem problem, Languages languages, String module) throws IOException {
    List<Source> solutions = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      if (solutions.isEmpty()
          && submission.expected() == Expected.AC
          && problem.languageOf(submission.file(), languages).equals(Optional.of(language))) {
        solutions.add(
            problem
                .files()
                .graders(languages)
                .unlink(problem.sourceOf(submission.file(), languages)));
      }
    }
    Path template =
        problem.files().handouts().attachments().get(module + "." + language.extension());
    if (template != null) {
      solutions.add(new Source(template, languages));
    }
    return solutions;
  }
}

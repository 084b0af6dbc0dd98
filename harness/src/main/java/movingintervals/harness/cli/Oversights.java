package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.document.Prose;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestPlan;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Progress;

/** What an author has probably missed in a problem's folder, though no verdict depends on it. */
record Oversights(Problem problem, List<PlannedTest> plan, Progress progress) {
  void warn() throws IOException {
    for (Path stray : Submission.straysIn(problem.folder().resolve("submissions"))) {
      progress.warn(stray + ": skipped, as it is no source file");
    }
    warnOfUnreadTests();
    warnOfStatement();
  }

  /** Other tools take tests from such folders, so their users put tests there. */
  private void warnOfUnreadTests() throws IOException {
    List<Path> planned = new ArrayList<>();
    for (PlannedTest test : plan) {
      if (test.source() instanceof PlannedTest.Stored stored) {
        planned.add(stored.input().normalize());
      }
    }
    for (String name : List.of("data", "tests")) {
      Path folder = problem.folder().resolve(name);
      if (Files.isDirectory(folder)) {
        FileTrees.visibleFilesBelow(folder).stream()
            .filter(file -> FileTrees.name(file).matches(".*\\.in|\\d+"))
            .filter(file -> !planned.contains(file.normalize()))
            .findFirst()
            .ifPresent(
                file ->
                    progress.warn(file + " is not a test until " + TestPlan.FILE + " names it"));
      }
    }
  }

  /** No failure: tests are often ready before their statement. */
  private void warnOfStatement() throws IOException {
    try {
      if (Files.exists(problem.folder().resolve(Prose.STATEMENT))) {
        Prose.statementOf(problem);
      }
    } catch (Fault defect) {
      // Other faults are the machine's: verifying must not need a JDK that can draw text.
      if (defect.exitCode() == Fault.BAD_USAGE) {
        progress.warn(defect.getMessage() + "; 'statement' and 'export' will refuse it");
      }
    }
  }
}

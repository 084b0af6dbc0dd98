package movingintervals.harness.report;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.MachineIdentity;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.Tools;

/**
 * When a report was made, on which machine, and from which commits.
 *
 * @param commits the commit of each problem, by the problem's name
 */
public record Provenance(String date, String machine, Map<String, String> commits) {
  public static Provenance now(JudgingMachine machine, List<Problem> problems) throws IOException {
    Map<String, String> commits = new HashMap<>();
    for (Problem problem : problems) {
      commits.put(problem.name(), commitOf(problem, machine.tools()));
    }
    return new Provenance(
        ZonedDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT)),
        new MachineIdentity(machine).inWords(),
        commits);
  }

  /**
   * Returns the problem's commit. It looks for changed files only if the problem's policy allows
   * that, because git status runs any filter programs that the repository configures.
   */
  private static String commitOf(Problem problem, Tools tools) throws IOException {
    String folder = problem.folder().toAbsolutePath().toString();
    Optional<String> commit =
        tools.firstLineOf(List.of("git", "-C", folder, "rev-parse", "--short=12", "HEAD"));
    boolean isChanged =
        commit.isPresent()
            && problem.follows(Policy.SHOWS_GIT_STATUS)
            && tools
                .firstLineOf(
                    List.of(
                        "git",
                        "--no-optional-locks",
                        "-C",
                        folder,
                        "status",
                        "--porcelain",
                        "--",
                        "."))
                .isPresent();
    return commit.orElse("none") + (isChanged ? ", with changes" : "");
  }
}

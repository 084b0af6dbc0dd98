package movingintervals.harness.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.run.Tools;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/**
 * When, on what and from what a report was made.
 *
 * @param commits by the problem's name
 */
public record Provenance(String date, String machine, Map<String, String> commits) {
  public static Provenance now(JudgingMachine machine, List<Problem> problems) throws IOException {
    Map<String, String> commits = new HashMap<>();
    for (Problem problem : problems) {
      commits.put(problem.name(), commitOf(problem, machine.tools()));
    }
    String description =
        String.join(
                ", ",
                hostName(),
                processor(),
                Runtime.getRuntime().availableProcessors() + " cores",
                SystemUtils.OS_NAME + " " + SystemUtils.OS_VERSION,
                "JDK " + Runtime.version().feature(),
                machine.sandbox().works() ? "in a sandbox" : "without a sandbox")
            + (machine.timeScale() == 1
                ? ""
                : ", with time limits scaled by " + machine.timeScale());
    return new Provenance(
        ZonedDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT)),
        description,
        commits);
  }

  /** Comparing files would run the filters that a stranger's repository names. */
  private static String commitOf(Problem problem, Tools tools) throws IOException {
    String folder = problem.folder().toAbsolutePath().toString();
    Optional<String> commit =
        tools.firstLineOf(List.of("git", "-C", folder, "rev-parse", "--short=12", "HEAD"));
    boolean isChanged =
        commit.isPresent()
            && problem.follows(Rule.HOUSE_STANDARDS)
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

  private static String hostName() throws IOException {
    Path name = Path.of("/proc/sys/kernel/hostname");
    return Files.isReadable(name)
        ? Files.readString(name).strip()
        : Objects.toString(SystemUtils.getHostName(), "unnamed");
  }

  private static String processor() throws IOException {
    Path facts = Path.of("/proc/cpuinfo");
    return (Files.isReadable(facts) ? Files.readAllLines(facts) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("model name"))
            .findFirst()
            .map(line -> StringUtils.substringAfter(line, ":").strip())
            .orElse(SystemUtils.OS_ARCH);
  }
}

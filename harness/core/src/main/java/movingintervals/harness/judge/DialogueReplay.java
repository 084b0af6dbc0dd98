package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;

/**
 * Sends the solution's lines of a written dialogue to the interactor, and compares the interactor's
 * replies with the written ones.
 */
public record DialogueReplay(JudgingMachine machine, PassController controller) {
  private static final String WRITTEN = "written";
  private static final String HEARD = "heard";
  private static final RunLimits LIMITS = RunLimits.of(3000, 256 << 10);
  private static final int LONGEST_QUOTE = 60;

  /**
   * A script that acts as the solution. It waits for each of the jury's lines before it continues.
   * At the end it reads for at most two seconds, because some interactors end only after the
   * solution.
   */
  private static final String PLAYER =
      """
      while IFS= read -r line <&3; do
        case $line in
          '>'*) printf '%s\\n' "${line#>}" ;;
          *) got=
             while [ -z "$got" ]; do read -r got || [ -n "$got" ] || exit 0; done
             printf '%s\\n' "$got" >>heard ;;
        esac
      done 3<written
      exec 3<&0
      { cat <&3 >>heard; : >ended; } &
      for round in $(seq 40); do [ -e ended ] || sleep 0.05; done
      """;

  private record Line(int number, String text) {}

  /**
   * Describes how the interactor's behaviour on this test differs from the written dialogue, if it
   * does.
   */
  public Optional<String> defectOf(Handouts.Sample sample, TestData test) throws IOException {
    String file = sample.name() + ".interaction";
    List<String> all = sample.dialogue().orElseThrow().lines().toList();
    List<Line> lines =
        IntStream.range(0, all.size())
            .mapToObj(i -> new Line(i + 1, all.get(i)))
            .filter(line -> !line.text().matches("<?\\s*"))
            .toList();
    Optional<Line> unmarked =
        lines.stream().filter(line -> !line.text().matches("(?s)[<>].*")).findFirst();
    if (unmarked.isPresent()) {
      return Optional.of(
          file
              + ": line "
              + unmarked.get().number()
              + ": a line opens with '<' for the jury or '>' for the solution");
    }
    Path home = FileTrees.permit(machine.workspace().newFolder(), "rwxr-xr-x");
    try (PassController.TestSession session = controller.begin(test);
        WorkingFolder folder = new WorkingFolder(machine.workspace())) {
      folder.put(
          WRITTEN,
          Data.of(lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining())));
      Command player =
          new Command(List.of("/bin/sh", "-c", PLAYER), home, false, List.of())
              .in(folder, List.of());
      Conversation.Ending ending = session.talkTo(List.of(new Conversation.Party(player, LIMITS)));
      Optional<CheckerResult> verdict =
          ending.interactor().isEmpty()
              ? Optional.empty()
              : Optional.of(session.resultOf(ending.interactor().get()));
      Optional<String> rejection =
          verdict
              .filter(check -> !check.isOk())
              .map(check -> "the interactor rejects it: " + check.comment());
      List<String> heard =
          folder
              .take(HEARD)
              .orElse(Data.EMPTY)
              .text()
              .lines()
              .filter(line -> !line.isBlank())
              .toList();
      return firstDifference(lines, heard, rejection)
          .or(() -> rejection)
          .map(defect -> file + ": on " + test.name() + ", " + defect);
    }
  }

  private static Optional<String> firstDifference(
      List<Line> lines, List<String> heard, Optional<String> rejection) {
    Iterator<String> replies = heard.iterator();
    for (Line line : lines.stream().filter(one -> one.text().startsWith("<")).toList()) {
      String written = StringUtils.normalizeSpace(line.text().substring(1));
      String start =
          "line " + line.number() + " has " + quote(written) + ", but the interactor says ";
      if (!replies.hasNext()) {
        return rejection.or(() -> Optional.of(start + "nothing"));
      }
      String said = StringUtils.normalizeSpace(replies.next());
      if (!said.equals(written)) {
        return Optional.of(start + quote(said));
      }
    }
    return replies.hasNext()
        ? Optional.of("the interactor goes on with " + quote(replies.next()))
        : Optional.empty();
  }

  private static String quote(String text) {
    return "'" + StringUtils.abbreviate(text, LONGEST_QUOTE) + "'";
  }
}

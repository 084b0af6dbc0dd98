package movingintervals.harness.harden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Sha256;

/**
 * How many of the programs that are known to be wrong the tests reject. The cache remembers it for
 * as long as the tests and the accepted solutions stay.
 *
 * @param doubtful mutants that pass the tests, and whose failure on a new input was not confirmed
 */
public record Strength(int killed, int holes, int doubtful) {
  private static final String SHELF = "strengths";
  private static final int KEPT = 200;
  private static final String FILE = "score";

  public static Optional<Strength> recall(JudgingMachine machine, Problem problem)
      throws IOException {
    Optional<Path> entry = machine.workspace().find(SHELF, keyOf(machine, problem));
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Files.readString(entry.get().resolve(FILE)))
        .filter(text -> text.matches("\\d{1,9}( \\d{1,9}){2}"))
        .map(text -> Stream.of(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
        .map(counts -> new Strength(counts[0], counts[1], counts[2]));
  }

  public void remember(JudgingMachine machine, Problem problem) throws IOException {
    machine
        .workspace()
        .replace(
            SHELF,
            KEPT,
            keyOf(machine, problem),
            draft -> Files.writeString(draft.resolve(FILE), killed + " " + holes + " " + doubtful));
  }

  /** Rounded down, so that a hole never reads as 100%. */
  public String inWords() {
    return killed + holes == 0
        ? "no wrong program was made"
        : 100L * killed / (killed + holes)
            + "%, "
            + killed
            + " of "
            + (killed + holes)
            + " wrong programs rejected"
            + (doubtful == 0
                ? ""
                : "; " + doubtful + " more may get through, which another run can settle");
  }

  private static Sha256 keyOf(JudgingMachine machine, Problem problem) throws IOException {
    Sha256 key = new Sha256().add(problem.name()).add(problem.files().fingerprint());
    for (Submission submission : problem.readSubmissions()) {
      if (submission.expected() == Expected.AC
          && problem.files().languageOf(submission.file(), machine.languages()).isPresent()) {
        key.add(problem.sourceOf(submission.file(), machine.languages()).digest());
      }
    }
    return key;
  }
}

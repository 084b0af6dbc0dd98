package movingintervals.harness.harden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.testset.TestCache;

/**
 * How many of the wrong programs the tests reject. The cache remembers that of the whole problem
 * for as long as its tests and its submissions stay the same.
 *
 * @param open wrong programs that the tests accept
 * @param unsettled programs that may be wrong and accepted too, for which there was no time
 */
public record Strength(int killed, int open, int unsettled) {
  private static final String SHELF = "strengths";
  private static final int KEPT = 200;
  private static final String FILE = "score";

  public static Optional<Strength> recall(JudgingMachine machine, Problem problem, TestSeed seed)
      throws IOException {
    Optional<Path> entry = machine.workspace().find(SHELF, keyOf(machine, problem, seed));
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    int[] counts =
        Stream.of(Files.readString(entry.get().resolve(FILE)).split(" ", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
    return Optional.of(new Strength(counts[0], counts[1], counts[2]));
  }

  public void remember(JudgingMachine machine, Problem problem, TestSeed seed) throws IOException {
    machine
        .workspace()
        .replace(
            SHELF,
            KEPT,
            keyOf(machine, problem, seed),
            draft -> Files.writeString(draft.resolve(FILE), killed + " " + open + " " + unsettled));
  }

  /** Unsettled programs count as accepted, and it is rounded down, so 100% leaves nothing out. */
  public String inWords() {
    int all = killed + open + unsettled;
    if (all == 0) {
      return "no wrong program was made";
    }
    return (unsettled == 0 ? "" : "at least ")
        + 100L * killed / all
        + "%, "
        + killed
        + " of "
        + all
        + " wrong programs rejected"
        + (unsettled == 0 ? "" : "; " + unsettled + " of the others are not settled");
  }

  private static Sha256 keyOf(JudgingMachine machine, Problem problem, TestSeed seed)
      throws IOException {
    Sha256 key = new Sha256().add(TestCache.keyOf(problem, seed));
    for (Submission submission : problem.readSubmissions()) {
      if (problem.files().languageOf(submission.file(), machine.languages()).isPresent()) {
        key.add(submission.expected().name())
            .add(problem.sourceOf(submission.file(), machine.languages()).digest());
      }
    }
    return key;
  }
}

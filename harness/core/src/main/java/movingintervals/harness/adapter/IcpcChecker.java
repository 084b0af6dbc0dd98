package movingintervals.harness.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import movingintervals.testlib.Checking;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.Outcome;

/** A checker under the ICPC format's protocol. */
final class IcpcChecker {
  private static final int ACCEPT = 42;
  private static final int REJECT = 43;
  private static final int JUDGE_ERROR = 1;

  private IcpcChecker() {}

  /** The arguments are the input, the answer and the feedback folder; the output is on stdin. */
  static int checkOutput(Checker checker, String[] args) throws IOException {
    Outcome outcome = Checking.run(checker, Path.of(args[0]), System.in, Path.of(args[1]));
    // Files.writeString would throw if the comment contains half of a surrogate pair.
    Files.write(
        Path.of(args[2], "judgemessage.txt"), (outcome.getComment() + "\n").getBytes(UTF_8));
    return switch (outcome.getType()) {
      case OK -> ACCEPT;
      case WA, PE -> REJECT;
      case FAIL -> JUDGE_ERROR;
    };
  }
}

package movingintervals.harness.adapter;

import java.io.IOException;
import java.nio.file.Path;
import movingintervals.testlib.Checking;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.Outcome;

/** A checker under the protocol of CMS. */
final class CmsChecker {
  private CmsChecker() {}

  /** The arguments are the input, the answer and the output. */
  static int check(Checker checker, String[] args) throws IOException {
    Outcome outcome = Checking.run(checker, Path.of(args[0]), Path.of(args[2]), Path.of(args[1]));
    if (outcome.getType() == Outcome.Type.FAIL) {
      System.err.println(outcome.getComment());
      return 1;
    }
    // Contestants see the message, and the checker's own comment would reveal the answer.
    boolean right = outcome.getType() == Outcome.Type.OK;
    System.out.println(right ? "1.0" : "0.0");
    System.err.println(right ? "translate:success" : "translate:wrong");
    return 0;
  }
}

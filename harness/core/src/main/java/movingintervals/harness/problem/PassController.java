package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.support.Data;

/**
 * Replaces the checker in interactive and multi-pass problems, where a single output does not
 * decide the verdict. Thread-safe.
 */
public interface PassController {

  /** The interactor, or the program that checks each pass. */
  JuryCode code() throws IOException;

  /** As {@link OutputChecker#fingerprint}. */
  String fingerprint() throws IOException;

  TestSession begin(TestData test) throws IOException;

  /** One test, through all of its passes. */
  interface TestSession extends AutoCloseable {
    /** Runs this pass with the interactor. */
    Conversation.Ending talkTo(Conversation.Party solution) throws IOException;

    /** The result that the interactor itself reports. */
    CheckerResult resultOf(RunResult interactor) throws IOException;

    /** The final checker result of a pass in which neither program has failed. */
    default CheckerResult conclude(CheckerResult accepted) throws IOException {
      return accepted;
    }

    /** Checks the output of this pass, in a problem that is not interactive. */
    CheckerResult check(Data output) throws IOException;

    /**
     * Call it after an accepted pass. If there is another pass, it starts that pass and returns its
     * input.
     */
    default Optional<Data> nextPass() throws IOException {
      return Optional.empty();
    }

    @Override
    void close();
  }
}

package movingintervals.harness.problem;

import java.io.IOException;
import java.util.List;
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
    /** Runs this pass with the interactor. Only a manager takes several copies of the solution. */
    Conversation.Ending talkTo(List<Conversation.Party> copies) throws IOException;

    /** What the interactor has written for a checker, or for the next pass. */
    default Data written() throws IOException {
      return Data.EMPTY;
    }

    /** The result that the interactor itself reports. */
    CheckerResult resultOf(RunResult interactor) throws IOException;

    /** The final checker result of a pass in which neither program has failed. */
    default CheckerResult conclude(CheckerResult accepted) throws IOException {
      return accepted;
    }

    /** Checks the output of this pass, in a problem that is not interactive. */
    default CheckerResult check(Data output) throws IOException {
      throw new IllegalStateException("an interactive problem has no output to check");
    }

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

package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.support.Data;

/**
 * Takes the checker's place where one output does not tell: in interactive and multi-pass problems.
 * Thread-safe.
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

    /** The interactor's own word. */
    CheckerResult resultOf(RunResult interactor) throws IOException;

    /** The last word on a pass that neither side has failed. */
    default CheckerResult conclude(CheckerResult accepted) throws IOException {
      return accepted;
    }

    /** The word on this pass of a problem that is not interactive. */
    CheckerResult check(Data output) throws IOException;

    /** After a pass that is accepted: the input of the next, which begins now, if there is one. */
    default Optional<Data> nextPass() throws IOException {
      return Optional.empty();
    }

    @Override
    void close();
  }
}

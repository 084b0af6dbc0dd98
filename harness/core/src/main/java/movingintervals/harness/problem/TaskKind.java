package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * How a solution is run on one test. A new kind implements {@link #judge} and {@link #title}. With
 * the default methods, verify gives the checker no single outputs, no worker runs the solutions,
 * and every export refuses the problem.
 */
public sealed interface TaskKind
    permits BatchTask, CommunicationTask, InteractiveTask, MultiPassTask, OutputOnlyTask {
  /**
   * The solution on one test. The judge measures each run, and the first run that fails gives the
   * verdict.
   */
  interface Solution {
    /** Runs it on an input, and has its output checked. Returns whether it passed. */
    boolean run(Data input, FailableFunction<Data, CheckerResult, IOException> checker)
        throws IOException;

    /** Runs copies of it with an interactor or a manager. Returns whether it passed. */
    boolean talk(PassController.TestSession session, Copies copies) throws IOException;

    /** Asks the problem's checker about an output on this test. */
    CheckerResult check(Data output) throws IOException;
  }

  /** Runs the solution at least once. */
  void judge(Solution solution, TestData test) throws IOException;

  /** What a message calls this kind, as in "this format cannot express several passes". */
  String title();

  /** Changes with any program or setting of the kind that could change a verdict. */
  default String fingerprint() throws IOException {
    return Fingerprint.of(this);
  }

  /**
   * Whether the answer is itself a right output, so that the checker can be called without a run.
   */
  default boolean isDecidedByOneOutput() {
    return false;
  }

  /** Whether a run only reads stdin and writes stdout, and that output is then checked. */
  default boolean runsPlainly() {
    return isDecidedByOneOutput() && ioFiles().equals(IoFiles.STANDARD);
  }

  default IoFiles ioFiles() {
    return IoFiles.STANDARD;
  }

  /** The program that the solution talks to. */
  default Optional<PassController> interactor() {
    return Optional.empty();
  }

  /** Present if a manager talks to copies of the solution, under the protocol of CMS. */
  default Optional<CommunicationTask> manager() {
    return Optional.empty();
  }

  /** Whether a run has a dialogue in place of an output. */
  default boolean hasADialogue() {
    return interactor().isPresent();
  }

  /** Whether a submission may be a folder of outputs. */
  default boolean takesOutputs() {
    return false;
  }

  /** How often a solution may be run on one test. */
  default int mostPasses() {
    return 1;
  }

  /** How the solution reads and writes, for the head of a statement. */
  default String describeStreams() {
    return ioFiles().equals(IoFiles.STANDARD)
        ? "Standard input and output"
        : "Input: "
            + ioFiles().inputFile().orElse("standard")
            + " · Output: "
            + ioFiles().outputFile().orElse("standard");
  }
}

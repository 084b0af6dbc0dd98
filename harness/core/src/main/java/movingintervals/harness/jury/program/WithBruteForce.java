package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;

/**
 * Adds a brute force, whose answers are compared with the jury's on small inputs that it solves
 * within the time limit.
 */
public final class WithBruteForce implements AnswerSource {
  private static final long SMALL_BYTES = 4 << 10;

  /**
   * A short input may be slow only because it holds a large number. So a size is skipped only after
   * this number of time-outs.
   */
  private static final int TIME_OUTS_A_SIZE = 3;

  private final AnswerSource answers;
  private final JuryProgram brute;
  private final long timeMs;
  private final Queue<Long> tooSlowAtBytes = new ConcurrentLinkedQueue<>();

  public WithBruteForce(AnswerSource answers, JuryProgram brute, long timeMs) {
    this.answers = answers;
    this.brute = brute;
    this.timeMs = timeMs;
  }

  @Override
  public Optional<String> bruteForceName() {
    return Optional.of(brute.fileName());
  }

  @Override
  public boolean isASubmission() {
    return answers.isASubmission();
  }

  @Override
  public String title() {
    return answers.title();
  }

  @Override
  public Data answer(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    return answers.answer(input, name, options, mode);
  }

  @Override
  public Optional<Data> bruteForce(Data input, String name, RunMode mode) throws IOException {
    long bytes = input.size();
    if (bytes > SMALL_BYTES
        || tooSlowAtBytes.stream().filter(size -> size <= bytes).count() >= TIME_OUTS_A_SIZE) {
      return Optional.empty();
    }
    RunLimits limits = brute.all().limitsFor(timeMs);
    try (WorkingFolder folder = brute.newFolder()) {
      RunResult run = brute.attempt(folder, List.of(), input, limits, mode);
      if (run.succeeded()) {
        return Optional.of(run.output());
      }
      run.output().release();
      if (run.stop() == Execution.Stop.OUTPUT) {
        throw brute.fault("was stopped on " + name + " at " + limits.describe(run.stop()), run);
      }
      if (run.stop() == Execution.Stop.NONE
          && !brute.source().language().ranOutOfMemory(run.stderr())) {
        throw brute.crash(name, run);
      }
      tooSlowAtBytes.add(bytes);
      return Optional.empty();
    }
  }
}

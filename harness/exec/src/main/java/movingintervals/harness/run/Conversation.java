package movingintervals.harness.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntPredicate;

/**
 * Runs a solution with an interactor, each reading what the other prints.
 *
 * <p>Which of the two ends first depends on scheduling, so that order never decides the verdict.
 * The interactor sees the end of its input only if the solution has exited successfully. If the
 * solution ended in another way, the interactor can still read all of the solution's output. It
 * then either exits with a result, or the harness finds that it waits for more input. Neither
 * program ever gets a broken pipe, because the harness relays the data and drops what has no
 * reader.
 */
public final class Conversation {
  /**
   * The wall time that is not charged to the solution each time the other program starts to write.
   */
  private static final long MICROS_A_TURN = 200;

  private static final int SAMPLES_ASLEEP = 5;
  private static final long RELAY_PATIENCE_MS = 1000;

  /** A program with its limits. */
  public record Party(Command command, RunLimits limits) {}

  /**
   * How the conversation ended.
   *
   * @param solution not a success if the harness stopped the solution because the interactor had
   *     rejected it
   * @param interactor absent if the interactor was still waiting for a solution that had failed
   */
  public record Ending(Execution solution, Optional<Execution> interactor, Dialogue dialogue) {}

  private final Transcript transcript;
  private final CountDownLatch outputRelayed = new CountDownLatch(1);
  private final List<Background> relays = new ArrayList<>();
  private final Talker solution;
  private final Talker interactor;
  private final long startNanos = System.nanoTime();

  private Conversation(Talker solution, Talker interactor, RunLimits limits) {
    transcript = new Transcript(limits);
    this.solution = solution;
    this.interactor = interactor;
  }

  /**
   * Runs both programs. The solution is stopped as soon as the interactor exits with a code that
   * does not accept it.
   */
  public static Ending hold(Runner runner, Party solution, Party interactor, IntPredicate accepts)
      throws IOException {
    try (Talker jury =
            new Talker(runner, interactor.command().whoseSilenceIsHeard(), interactor.limits());
        Talker candidate = new Talker(runner, solution.command(), solution.limits())) {
      return new Conversation(candidate, jury, solution.limits())
          .follow(solution.limits().cpuMs(), accepts);
    }
  }

  private Ending follow(long cpuLimitMs, IntPredicate accepts) throws IOException {
    relays.add(
        Background.run(
            () -> {
              relay(solution, interactor, '>');
              outputRelayed.countDown();
            }));
    relays.add(
        Background.run(
            () -> {
              relay(interactor, solution, '<');
              closeStdinOf(solution);
            }));
    Optional<Execution> jury = Optional.empty();
    boolean rejected = false;
    while (!rejected && !solution.isOver(Runner.SAMPLE_MS, ownWallMs(), this::isAllAsleep)) {
      if (jury.isEmpty() && interactor.isOver(0, 0, this::isAllAsleep)) {
        jury = Optional.of(interactor.end(0));
        rejected = jury.get().stop() != Execution.Stop.NONE || !accepts.test(jury.get().status());
      }
    }
    Execution run = solution.end(ownWallMs());
    if (jury.isEmpty()) {
      jury = awaitInteractor(run.succeeded() && run.cpuMs() <= cpuLimitMs);
    }
    return new Ending(run, jury, transcript.soFar());
  }

  private Optional<Execution> awaitInteractor(boolean solutionExitedWell) throws IOException {
    long since = System.nanoTime();
    int asleep = 0;
    while (!interactor.isOver(Runner.SAMPLE_MS, Runner.since(since), this::isAllAsleep)) {
      boolean delivered = outputRelayed.getCount() == 0;
      if (solutionExitedWell && delivered) {
        closeStdinOf(interactor);
      } else if (!solutionExitedWell) {
        asleep =
            (delivered || Runner.since(since) > RELAY_PATIENCE_MS) && interactor.isAsleep()
                ? asleep + 1
                : 0;
        // An interactor that has ended also looks asleep.
        if (asleep >= SAMPLES_ASLEEP
            && !interactor.isOver(Runner.SAMPLE_MS, 0, this::isAllAsleep)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(interactor.end(Runner.since(since)));
  }

  private boolean isAllAsleep() throws IOException {
    return solution.isAsleep()
        && interactor.isAsleep()
        && relays.stream().allMatch(Background::isAsleep);
  }

  /**
   * The wall time minus the time that the solution waited for the interactor and for the harness.
   */
  private long ownWallMs() {
    return Math.max(
        0,
        Runner.since(startNanos)
            - 2 * interactor.cpuMs()
            - transcript.turns() * MICROS_A_TURN / 1000);
  }

  private void relay(Talker from, Talker to, char mark) {
    byte[] buffer = new byte[1 << 16];
    boolean hasReader = true;
    try (InputStream output = from.stdout()) {
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        if (hasReader) {
          transcript.add(mark, buffer, count);
          hasReader = deliver(to, buffer, count);
        }
      }
    } catch (IOException e) {
      // The writer has ended. The data that arrived so far is kept.
    }
  }

  private static boolean deliver(Talker to, byte[] bytes, int count) {
    try {
      to.stdin().write(bytes, 0, count);
      return true;
    } catch (IOException readerIsGone) {
      return false;
    }
  }

  private static void closeStdinOf(Talker listener) {
    try {
      listener.stdin().close();
    } catch (IOException e) {
      // The program has already closed its end of the pipe.
    }
  }
}

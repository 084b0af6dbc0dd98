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
 * <p>Which of the two ends first is a matter of scheduling, so that never decides. Cause does: the
 * interactor gets the end of its input only from a solution that has exited well. After any other
 * end, it may read all that was said, and then either gives its word or is found waiting. Neither
 * side ever meets a broken pipe, as the harness relays, and drops what has no reader.
 */
public final class Conversation {
  /** What one change of speaker may cost in wall time, which is not the solution's doing. */
  private static final long MICROS_A_TURN = 200;

  private static final int SAMPLES_ASLEEP = 5;
  private static final long RELAY_PATIENCE_MS = 1000;

  /** A program with its limits. */
  public record Party(Command command, RunLimits limits) {}

  /**
   * How it ended.
   *
   * @param solution not a success if it was ended because the interactor had rejected it
   * @param interactor absent if it was still waiting for a solution that had failed
   */
  public record Ending(Execution solution, Optional<Execution> interactor, Dialogue dialogue) {}

  private final Transcript transcript = new Transcript();
  private final CountDownLatch allSaid = new CountDownLatch(1);
  private final List<Background> relays = new ArrayList<>();
  private final Talker solution;
  private final Talker interactor;
  private final long startNanos = System.nanoTime();

  private Conversation(Talker solution, Talker interactor) {
    this.solution = solution;
    this.interactor = interactor;
  }

  /** The solution is ended as soon as the interactor exits with any code but one that accepts. */
  public static Ending hold(Runner runner, Party solution, Party interactor, IntPredicate accepts)
      throws IOException {
    try (Talker jury =
            new Talker(runner, interactor.command().whoseSilenceIsHeard(), interactor.limits());
        Talker candidate = new Talker(runner, solution.command(), solution.limits())) {
      return new Conversation(candidate, jury).follow(solution.limits().cpuMs(), accepts);
    }
  }

  private Ending follow(long cpuLimitMs, IntPredicate accepts) throws IOException {
    relays.add(
        Background.run(
            () -> {
              relay(solution, interactor, '>');
              allSaid.countDown();
            }));
    relays.add(
        Background.run(
            () -> {
              relay(interactor, solution, '<');
              hangUpOn(solution);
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
      jury = lastWord(run.succeeded() && run.cpuMs() <= cpuLimitMs);
    }
    return new Ending(run, jury, transcript.soFar());
  }

  private Optional<Execution> lastWord(boolean solutionExitedWell) throws IOException {
    long since = System.nanoTime();
    int asleep = 0;
    while (!interactor.isOver(Runner.SAMPLE_MS, Runner.since(since), this::isAllAsleep)) {
      boolean delivered = allSaid.getCount() == 0;
      if (solutionExitedWell && delivered) {
        hangUpOn(interactor);
      } else if (!solutionExitedWell) {
        asleep =
            (delivered || Runner.since(since) > RELAY_PATIENCE_MS) && interactor.isAsleep()
                ? asleep + 1
                : 0;
        // One that has ended is asleep too.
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

  /** The wall time without what the solution spent waiting for the interactor and for us. */
  private long ownWallMs() {
    return Math.max(
        0,
        Runner.since(startNanos)
            - 2 * interactor.cpuMs()
            - transcript.turns() * MICROS_A_TURN / 1000);
  }

  private void relay(Talker from, Talker to, char mark) {
    byte[] buffer = new byte[1 << 16];
    boolean heard = true;
    try (InputStream said = from.stdout()) {
      for (int count = said.read(buffer); count >= 0; count = said.read(buffer)) {
        if (heard) {
          transcript.add(mark, buffer, count);
          heard = deliver(to, buffer, count);
        }
      }
    } catch (IOException e) {
      // The speaker is gone, and what came so far stands.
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

  private static void hangUpOn(Talker listener) {
    try {
      listener.stdin().close();
    } catch (IOException e) {
      // It has hung up first.
    }
  }
}

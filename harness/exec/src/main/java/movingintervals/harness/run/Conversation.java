package movingintervals.harness.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import movingintervals.harness.support.Data;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.function.FailablePredicate;

/**
 * Runs one or more copies of a solution with an interactor. Each copy reads what the interactor
 * writes to it, and the interactor reads what each copy writes.
 *
 * <p>Which program ends first depends on scheduling, so that order never decides the verdict. The
 * interactor sees the end of a copy's output only if that copy has exited successfully. If it ended
 * in another way, the interactor can still read all of its output. The interactor then either exits
 * with a result, or the harness finds that every program waits. No program ever gets a broken pipe,
 * because the harness relays the data and drops what has no reader.
 */
public final class Conversation {
  /**
   * The wall time that is not charged to the solution each time another program starts to write.
   */
  private static final long MICROS_A_TURN = 200;

  private static final int SAMPLES_ASLEEP = 5;
  private static final long RELAY_PATIENCE_MS = 1000;

  /**
   * The names of two pipes in a program's working folder: it reads the first, and writes the
   * second.
   */
  public record Pipes(String input, String output) {}

  /**
   * A program with its limits.
   *
   * @param pipes one pair for each partner; empty if it talks through stdin and stdout
   * @param stdin only for a program that has pipes
   */
  public record Party(Command command, RunLimits limits, List<Pipes> pipes, Data stdin) {
    public Party(Command command, RunLimits limits) {
      this(command, limits, List.of(), Data.EMPTY);
    }
  }

  /**
   * How the conversation ended.
   *
   * @param solution the first copy that failed, with the CPU time of all copies and the greatest
   *     memory of any. It is not a success if the harness stopped it because the interactor had
   *     rejected it
   * @param interactor absent if the interactor was still waiting for a solution that had failed
   */
  public record Ending(Execution solution, Optional<Execution> interactor, Dialogue dialogue) {}

  private final Transcript transcript;
  private final long cpuLimitMs;
  private final List<Background> relays = new ArrayList<>();
  private final Set<Integer> relayed = ConcurrentHashMap.newKeySet();

  /** The copies that have ended by themselves, or at a limit. */
  private final SortedMap<Integer, Execution> ended = new TreeMap<>();

  private final List<Talker> copies;
  private final Talker interactor;
  private final long startNanos = System.nanoTime();

  private Conversation(List<Talker> copies, Talker interactor, RunLimits limits) {
    transcript = new Transcript(limits);
    cpuLimitMs = limits.cpuMs();
    this.copies = copies;
    this.interactor = interactor;
  }

  /**
   * Runs all programs. The copies are stopped as soon as the interactor ends without accepting
   * them.
   */
  public static Ending hold(
      Runner runner,
      List<Party> copies,
      Party interactor,
      FailablePredicate<Execution, IOException> accepts)
      throws IOException {
    List<Talker> started = new ArrayList<>();
    try (Talker jury =
        new Talker(
            runner,
            interactor.pipes().isEmpty()
                ? new Party(interactor.command().whoseSilenceIsHeard(), interactor.limits())
                : interactor)) {
      try {
        for (Party copy : copies) {
          started.add(new Talker(runner, copy));
        }
        return new Conversation(started, jury, copies.get(0).limits()).follow(accepts);
      } finally {
        IOUtils.close(started.toArray(Talker[]::new));
      }
    }
  }

  private Ending follow(FailablePredicate<Execution, IOException> accepts) throws IOException {
    IntStream.range(0, copies.size()).forEach(this::startRelays);
    Optional<Execution> jury = Optional.empty();
    boolean rejected = false;
    for (int asleep = 0; !rejected && asleep < SAMPLES_ASLEEP && someCopyRuns(); ) {
      passOnTheEnds();
      if (jury.isEmpty() && interactor.isOver(0, 0, this::isAllAsleep)) {
        jury = Optional.of(interactor.end(0));
        rejected = jury.get().stop() != Execution.Stop.NONE || !accepts.test(jury.get());
      }
      asleep = someCopyFailed() && isAllAsleep() ? asleep + 1 : 0;
    }
    Execution run = endTheCopies();
    if (jury.isEmpty()) {
      jury = awaitInteractor();
    }
    return new Ending(run, jury, transcript.soFar());
  }

  private void startRelays(int copy) {
    Line ofTheCopy = copies.get(copy).line(0);
    Line ofTheJury = interactor.line(copy);
    String label = copies.size() == 1 ? "" : " [" + copy + "]";
    relays.add(
        Background.run(
            () -> {
              relay(ofTheCopy, ofTheJury, ">" + label);
              relayed.add(copy);
            }));
    relays.add(
        Background.run(
            () -> {
              relay(ofTheJury, ofTheCopy, "<" + label);
              ofTheCopy.closeInput();
            }));
  }

  /** Waits for one sample. */
  private boolean someCopyRuns() throws IOException {
    long waitMs = Runner.SAMPLE_MS;
    for (int copy = 0; copy < copies.size(); copy++) {
      if (!ended.containsKey(copy)) {
        if (copies.get(copy).isOver(waitMs, ownWallMs(copy), this::isAllAsleep)) {
          ended.put(copy, copies.get(copy).end(ownWallMs(copy)));
        }
        waitMs = 0;
      }
    }
    return ended.size() < copies.size();
  }

  private boolean exitedWell(Execution run) {
    return run.succeeded() && run.cpuMs() <= cpuLimitMs;
  }

  private boolean someCopyFailed() {
    return !ended.values().stream().allMatch(this::exitedWell);
  }

  private void passOnTheEnds() {
    ended.forEach(
        (copy, run) -> {
          if (exitedWell(run) && relayed.contains(copy)) {
            interactor.line(copy).closeInput();
          }
        });
  }

  private Execution endTheCopies() throws IOException {
    List<Execution> all = new ArrayList<>(ended.values());
    all.sort(Comparator.comparing(this::exitedWell));
    for (int copy = 0; copy < copies.size(); copy++) {
      if (!ended.containsKey(copy)) {
        all.add(copies.get(copy).end(ownWallMs(copy)));
      }
    }
    Execution first = all.get(0);
    return new Execution(
        first.stop(),
        first.status(),
        all.stream().mapToLong(Execution::cpuMs).sum(),
        all.stream().mapToLong(Execution::wallMs).max().orElseThrow(),
        all.stream().mapToLong(Execution::peakKiB).max().orElseThrow(),
        Data.EMPTY,
        first.stderr(),
        first.stderrBytes(),
        all.stream().anyMatch(Execution::starved));
  }

  private Optional<Execution> awaitInteractor() throws IOException {
    long since = System.nanoTime();
    int asleep = 0;
    while (!interactor.isOver(Runner.SAMPLE_MS, Runner.since(since), this::isAllAsleep)) {
      passOnTheEnds();
      if (someCopyFailed()) {
        asleep =
            (relayed.size() == copies.size() || Runner.since(since) > RELAY_PATIENCE_MS)
                    && interactor.isAsleep()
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
    for (Talker copy : copies) {
      if (!copy.isAsleep()) {
        return false;
      }
    }
    return interactor.isAsleep() && relays.stream().allMatch(Background::isAsleep);
  }

  /** The wall time minus the time that a copy waited for the other programs and for the harness. */
  private long ownWallMs(int copy) {
    long othersMs =
        interactor.cpuMs()
            + copies.stream().mapToLong(Talker::cpuMs).sum()
            - copies.get(copy).cpuMs();
    return Math.max(
        0, Runner.since(startNanos) - 2 * othersMs - transcript.turns() * MICROS_A_TURN / 1000);
  }

  private void relay(Line from, Line to, String mark) {
    byte[] buffer = new byte[1 << 16];
    boolean hasReader = true;
    try (InputStream output = from.output()) {
      OutputStream input = to.input();
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        if (hasReader) {
          transcript.add(mark, buffer, count);
          hasReader = deliver(input, buffer, count);
        }
      }
    } catch (IOException e) {
      // The writer has ended. The data that arrived so far is kept.
    }
  }

  private static boolean deliver(OutputStream input, byte[] bytes, int count) {
    try {
      input.write(bytes, 0, count);
      return true;
    } catch (IOException readerIsGone) {
      return false;
    }
  }
}

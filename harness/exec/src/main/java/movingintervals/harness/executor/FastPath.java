package movingintervals.harness.executor;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.run.Command;
import movingintervals.harness.worker.Candidate;
import movingintervals.harness.worker.Worker;

/**
 * How the fast runs of one program are made: in a worker, without a new sandbox for each case. The
 * fast path is given up on all cores if its results differ from those of measured runs, or if it
 * saves no time. Thread-safe.
 */
public final class FastPath {
  private static final long SPAWNER_KIB = 64 << 10;
  private static final int FALSE_ALARMS_ALLOWED = 3;
  private static final int STARTS_ALLOWED = 8;
  private static final int CASES_THAT_PAY_FOR_A_START = 4;

  /**
   * Once the average case takes this long, the plan's later worker replaces its first worker, which
   * forks faster but computes more slowly.
   */
  private static final long SLOW_CASE_NANOS = 15_000_000;

  private static final int CASES_OF_GRACE = 20;

  /**
   * Inputs above this size have their own statistics. They may need the later worker, which forks
   * too slowly for short inputs.
   */
  private static final int SHORT_BYTES = 400;

  /** The statistics of the short inputs, or of the long inputs. */
  private static final class Tally {
    private final AtomicLong cases = new AtomicLong();
    private final AtomicLong spentNanos = new AtomicLong();
    private volatile boolean needsLaterWorker;
  }

  private final WorkerCommands.Plan plan;
  private final long memoryKiB;
  private final boolean isSolution;
  private final Optional<Candidate> warm;
  private final Tally shortInputs = new Tally();
  private final Tally longInputs = new Tally();
  private final AtomicLong restarts = new AtomicLong();
  private final AtomicLong falseAlarms = new AtomicLong();
  private volatile Optional<String> givenUp;

  FastPath(Program program, boolean isSolution, long memoryMiB, WorkerCommands commands)
      throws IOException {
    this.isSolution = isSolution;
    ClassRewriter rewriter = new ClassRewriter();
    warm =
        program.language().traits().worker() == Traits.WorkerKind.JVM
            ? Optional.of(rewriter.rewrite(program))
            : Optional.empty();
    givenUp = rewriter.obstacle();
    memoryKiB =
        ((memoryMiB + program.language().memoryAllowanceMiB()) << 10)
            + (warm.isPresent() ? 0 : SPAWNER_KIB);
    plan =
        warm.isPresent() && isSolution
            ? commands.sharedPlanFor(program, memoryMiB)
            : commands.planFor(program, memoryMiB);
  }

  /** Sends a Java program to a worker. Any other worker gets its program on the command line. */
  void introduce(DataOutputStream requests) throws IOException {
    if (warm.isPresent()) {
      requests.writeInt(Worker.LOAD);
      warm.get().writeTo(requests);
    }
  }

  private Tally tallyOf(long inputBytes) {
    return inputBytes > SHORT_BYTES ? longInputs : shortInputs;
  }

  Command workerFor(long inputBytes) {
    return tallyOf(inputBytes).needsLaterWorker ? plan.later() : plan.first();
  }

  long memoryKiB() {
    return memoryKiB;
  }

  public boolean isOpen() {
    return givenUp.isEmpty();
  }

  public String describe() {
    return givenUp
        .map(reason -> "a fresh process for each case, because " + reason)
        .orElse(plan.method());
  }

  public void giveUp(String reason) {
    givenUp = givenUp.or(() -> Optional.of(reason));
  }

  void noteCase(long inputBytes, WorkerConnection.Reply reply, boolean workerSurvived, long nanos) {
    if (isSolution && reply instanceof WorkerConnection.Overdue) {
      return; // the time-out of a solution does not show that its worker is slow
    }
    Tally tally = tallyOf(inputBytes);
    if (tally.spentNanos.addAndGet(nanos)
        > (tally.cases.incrementAndGet() + CASES_OF_GRACE) * SLOW_CASE_NANOS) {
      tally.needsLaterWorker = true;
    }
    long tried = shortInputs.cases.get() + longInputs.cases.get();
    long lost = workerSurvived ? 0 : restarts.incrementAndGet();
    if (lost > STARTS_ALLOWED && lost * CASES_THAT_PAY_FOR_A_START > tried) {
      giveUp("it leaves threads or files behind");
    }
  }

  /** Notes that a fast run failed, but the measured run on the same case did not. */
  public void noteFalseAlarm() {
    shortInputs.needsLaterWorker = true;
    longInputs.needsLaterWorker = true;
    if (falseAlarms.incrementAndGet() >= FALSE_ALARMS_ALLOWED) {
      giveUp("it failed in fast runs but passed in measured runs");
    }
  }
}

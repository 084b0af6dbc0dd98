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
 * How to run a program on many small cases without a sandbox for each. It is given up, for every
 * core at once, when it proves unfaithful or no faster. Thread-safe.
 */
public final class FastPath {
  private static final long SPAWNER_KIB = 64 << 10;
  private static final int FALSE_ALARMS_ALLOWED = 3;
  private static final int STARTS_ALLOWED = 8;
  private static final int CASES_THAT_PAY_FOR_A_START = 4;

  /**
   * A worker that forks faster but computes slower is left once a case takes this long on average.
   */
  private static final long SLOW_CASE_NANOS = 15_000_000;

  private static final int CASES_OF_GRACE = 20;

  /**
   * Longer inputs are counted apart, as they may need a worker that is too slow to fork for short
   * ones.
   */
  private static final int SHORT_BYTES = 400;

  /** The cases of short inputs, or of long ones. */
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

  /** Tells a worker what it is to run, unless its command has done so. */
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
      return; // a solution may run for ever, which says nothing against its worker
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

  /** A failure on this path that the real judge did not confirm. */
  public void noteFalseAlarm() {
    shortInputs.needsLaterWorker = true;
    longInputs.needsLaterWorker = true;
    if (falseAlarms.incrementAndGet() >= FALSE_ALARMS_ALLOWED) {
      giveUp("the fast path saw failures that the judge did not");
    }
  }
}

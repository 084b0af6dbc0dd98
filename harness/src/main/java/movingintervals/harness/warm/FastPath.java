package movingintervals.harness.warm;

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

  private final WorkerCommands.Plan plan;
  private final long memoryKiB;
  private final Optional<Candidate> warm;
  private final AtomicLong cases = new AtomicLong();
  private final AtomicLong spentNanos = new AtomicLong();
  private final AtomicLong restarts = new AtomicLong();
  private final AtomicLong falseAlarms = new AtomicLong();
  private volatile boolean hasOutgrownTheFirst;
  private boolean expectsLosses;
  private volatile Optional<String> givenUp;

  FastPath(Program program, long memoryMiB, WorkerCommands commands) throws IOException {
    WarmRewriter rewriter = new WarmRewriter();
    warm =
        program.language().traits().worker() == Traits.WorkerKind.JVM
            ? Optional.of(rewriter.rewrite(program))
            : Optional.empty();
    givenUp = rewriter.obstacle();
    memoryKiB =
        ((memoryMiB + program.language().memoryAllowanceMiB()) << 10)
            + (warm.isPresent() ? 0 : SPAWNER_KIB);
    plan = commands.planFor(program, memoryMiB);
  }

  /** For a Java program that can use the worker of another. */
  FastPath(Program program, FastPath other) throws IOException {
    WarmRewriter rewriter = new WarmRewriter();
    warm = Optional.of(rewriter.rewrite(program));
    givenUp = rewriter.obstacle();
    memoryKiB = other.memoryKiB;
    plan = other.plan;
    expectsLosses = other.expectsLosses;
  }

  /** Tells a worker what it is to run, unless its command has done so. */
  void introduce(DataOutputStream requests) throws IOException {
    if (warm.isPresent()) {
      requests.writeInt(Worker.LOAD);
      warm.get().writeTo(requests);
    }
  }

  Command worker() {
    return hasOutgrownTheFirst ? plan.later() : plan.first();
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

  /** For programs that may well run for ever, which then says nothing against this path. */
  public void expectLosses() {
    expectsLosses = true;
  }

  void noteCase(WarmProcess.Reply reply, boolean workerSurvived, long nanos) {
    if (expectsLosses && reply instanceof WarmProcess.Lost) {
      return;
    }
    long tried = cases.incrementAndGet();
    if (spentNanos.addAndGet(nanos) > (tried + CASES_OF_GRACE) * SLOW_CASE_NANOS) {
      hasOutgrownTheFirst = true;
    }
    long lost = workerSurvived ? 0 : restarts.incrementAndGet();
    if (lost > STARTS_ALLOWED && lost * CASES_THAT_PAY_FOR_A_START > tried) {
      giveUp("it leaves threads or files behind");
    }
  }

  /** A failure on this path that the real judge did not confirm. */
  public void noteFalseAlarm() {
    hasOutgrownTheFirst = true;
    if (falseAlarms.incrementAndGet() >= FALSE_ALARMS_ALLOWED) {
      giveUp("the fast path saw failures that the judge did not");
    }
  }
}

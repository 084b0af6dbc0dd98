package movingintervals.harness.fastpath;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.warm.FastPath;
import movingintervals.harness.warm.WarmPool;

/**
 * One core's way to take many programs through given cases. The fast path picks suspects, and the
 * real judge decides on each. Java programs share a worker.
 */
public final class BatchRunner implements AutoCloseable {
  private static final int WORKERS_KEPT = 24;

  /**
   * Longer inputs get a worker of their own, as they may need one that is too slow to fork for
   * short ones.
   */
  private static final int SHORT_BYTES = 400;

  /** A first look at a case, in which TLE means only that patience ran out. */
  public record Glance(Verdict verdict, long ms) {
    public boolean passed() {
      return verdict == Verdict.AC;
    }
  }

  private final Referee referee;
  private final WarmPool warm;

  /** The one that was used longest ago comes first. */
  private final Map<Object, CaseRunner> runners = new LinkedHashMap<>();

  public BatchRunner(Referee referee, WarmPool warm) {
    this.referee = referee;
    this.warm = warm;
  }

  /** It is this program's until another is asked for. */
  public CaseRunner runnerOf(Program program) throws IOException {
    return runnerOf(program, false);
  }

  private CaseRunner runnerOf(Program program, boolean forLongInputs) throws IOException {
    Object key =
        program.language().traits().worker() == Traits.WorkerKind.JVM
            ? program.language().id()
            : List.of(
                program.folder(), forLongInputs && !program.language().fallbackTools().isEmpty());
    CaseRunner runner = runners.remove(key);
    if (runner == null) {
      if (runners.size() == WORKERS_KEPT) {
        Objects.requireNonNull(runners.remove(runners.keySet().iterator().next())).close();
      }
      FastPath fastPath = warm.fastPathFor(program.given(List.of()), referee.limits().memoryMiB());
      fastPath.expectLosses();
      runner = new CaseRunner(program, referee, fastPath);
    }
    runners.put(key, runner);
    runner.switchTo(program);
    return runner;
  }

  /** A run that takes longer is too slow beyond doubt. */
  public long longestMs() {
    return Limits.MARGIN * referee.limits().timeMs();
  }

  public Glance glance(Program program, Case tried, long patienceMs) throws IOException {
    return runnerOf(program, tried.bytes() > SHORT_BYTES).glance(tried, patienceMs);
  }

  /** The real judge's word on one case, where a time-out must last for this many time limits. */
  public Optional<Failure> judged(Program program, Case tried, int timeLimits) throws IOException {
    long cutMs = timeLimits * referee.limits().timeMs();
    TestResult result = referee.judge(program, tried.data(), cutMs);
    return result.untimed().verdict() != Verdict.AC || result.cpuMs() > cutMs
        ? Optional.of(new Failure(tried, result, 1, 1))
        : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    for (CaseRunner runner : runners.values()) {
      runner.close();
    }
  }
}

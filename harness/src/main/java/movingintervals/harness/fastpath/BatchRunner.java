package movingintervals.harness.fastpath;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.warm.WarmPool;

/**
 * Takes Java programs through given cases, one program after another in the same worker. The fast
 * path picks suspects, and the real judge decides on each. Unlike a search, it lets many programs
 * share their cases.
 */
public final class BatchRunner implements AutoCloseable {
  private final Referee referee;
  private final CaseRunner runner;

  public BatchRunner(Program program, Referee referee, WarmPool warm) throws IOException {
    this.referee = referee;
    runner =
        new CaseRunner(program, referee, warm.fastPathFor(program, referee.limits().memoryMiB()));
  }

  /** From now on, runs another Java program. */
  public void switchTo(Program next) throws IOException {
    runner.switchTo(next);
  }

  /** The times of the cases that pass on the fast path, before the first that does not. */
  public List<Duration> leadingPasses(List<Case> cases) throws IOException {
    List<Duration> times = new ArrayList<>();
    for (Case tried : cases) {
      long start = System.nanoTime();
      if (!runner.isFast() || !runner.quickly(tried).passed()) {
        break;
      }
      times.add(Duration.ofNanos(System.nanoTime() - start));
    }
    return times;
  }

  /** The first failure, where a time-out must last for this many time limits to count. */
  public Optional<Failure> firstFailure(List<Case> cases, int timeLimits) throws IOException {
    for (Case tried : cases) {
      Optional<Failure> failure =
          runner.quickly(tried).passed() ? Optional.empty() : judged(tried, timeLimits);
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  /** The real judge's word on one case. */
  public Optional<Failure> judged(Case tried, int timeLimits) throws IOException {
    long cutMs = timeLimits * referee.limits().timeMs();
    TestResult result = referee.judge(runner.program(), tried.data(), cutMs);
    return result.untimed().verdict() != Verdict.AC || result.cpuMs() > cutMs
        ? Optional.of(new Failure(tried, result, 1, 1))
        : Optional.empty();
  }

  public CaseRunner runner() {
    return runner;
  }

  @Override
  public void close() throws IOException {
    runner.close();
  }
}

package movingintervals.harness.stress;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workspace;

/**
 * Takes Java programs through given cases, one program after another in the same worker. The fast
 * path picks suspects, and the real judge decides on each. Unlike a {@link Search}, it lets many
 * programs share their cases.
 */
public final class Gauntlet implements AutoCloseable {
  private final Referee referee;
  private final Lane lane;

  public Gauntlet(Program program, Referee referee, Workspace workspace) throws IOException {
    this.referee = referee;
    lane = new Lane(program, referee, new FastPath(program, referee, workspace), workspace);
  }

  /** From now on, runs another Java program. */
  public void switchTo(Program next) throws IOException {
    lane.switchTo(next);
  }

  /** The times of the cases that pass on the fast path, before the first that does not. */
  public List<Duration> leadingPasses(List<Case> cases) throws IOException {
    List<Duration> times = new ArrayList<>();
    for (Case tried : cases) {
      long start = System.nanoTime();
      if (!lane.isFast() || !lane.quickly(tried).passed()) {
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
          lane.quickly(tried).passed() ? Optional.empty() : judged(tried, timeLimits);
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  /** The real judge's word on one case. */
  public Optional<Failure> judged(Case tried, int timeLimits) throws IOException {
    long cutMs = timeLimits * referee.limits().timeMs();
    TestResult result = referee.judge(lane.program(), tried.input(), tried.answer(), cutMs);
    return result.untimed().verdict() != Verdict.AC || result.cpuMs() > cutMs
        ? Optional.of(new Failure(tried, result, 1, 1))
        : Optional.empty();
  }

  /** See {@link Search#shrink}. */
  public Shrunk shrink(Failure failure, List<CaseSource> sources, Duration limit, Progress progress)
      throws IOException {
    return new Shrinker(referee.problem(), sources, lane, failure, progress).shrink(limit);
  }

  @Override
  public void close() throws IOException {
    lane.close();
  }
}

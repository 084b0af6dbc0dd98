package movingintervals.harness.judge;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.run.RunLimits;

/**
 * The times of a problem's submissions, and the time limit that they allow.
 *
 * @param headroom the limit is at least this many times the slowest run that has to be in time
 * @param slowMargin each solution that has to be too slow takes at least this many times the limit
 * @param stepsMs a limit is a multiple of the first of these that fits
 */
public record TimeProposal(
    Problem problem,
    List<Timed> submissions,
    double headroom,
    double slowMargin,
    List<Long> stepsMs) {
  private static final List<Long> ROUND_STEPS_MS = List.of(1000L, 500L, 100L);

  /**
   * The slowest run of one submission.
   *
   * @param mustBeSlow whether it has to be too slow, and not in time
   * @param cpuMs divided by the time scale, and so a time on the judge's machine
   * @param wallMs the longest wall time on any test
   * @param wasStopped whether it would have taken longer
   * @param failure why its time says nothing, as when it is wrong or does not compile
   */
  public record Timed(
      Submission submission,
      String language,
      boolean mustBeSlow,
      long cpuMs,
      long wallMs,
      String test,
      boolean wasStopped,
      Optional<String> failure,
      boolean isReused) {}

  /** Takes the margins of the package if it sets some, and otherwise ours. */
  public static TimeProposal of(Problem problem, List<Timed> submissions) {
    Timing timing = problem.timing();
    return new TimeProposal(
        problem,
        submissions,
        timing.headroom() > 1 ? timing.headroom() : Limits.MARGIN,
        timing.slowMargin() > 1 ? timing.slowMargin() : Limits.MARGIN,
        timing.resolutionMs() > 1 ? List.of(timing.resolutionMs()) : ROUND_STEPS_MS);
  }

  /** The submission that needs the highest limit. */
  public Optional<Timed> slowestInTime() {
    return submissions.stream()
        .filter(one -> !one.mustBeSlow())
        .max(Comparator.comparingLong(this::limitNeededBy));
  }

  /** A solution that waits may need more for its wall time than for its CPU time. */
  private long limitNeededBy(Timed one) {
    return Math.max(
        (long) Math.ceil(headroom * one.cpuMs()),
        RunLimits.cpuMsToAllow((long) Math.ceil(headroom * one.wallMs())));
  }

  public Optional<Timed> fastestTooSlow() {
    return submissions.stream()
        .filter(Timed::mustBeSlow)
        .min(Comparator.comparingLong(Timed::cpuMs));
  }

  /** The least limit that keeps the headroom. */
  public long leastMs() {
    return Math.max(1, slowestInTime().map(this::limitNeededBy).orElse(0L));
  }

  /** The greatest limit that keeps the slow solutions slow, as far as they were measured. */
  public long greatestMs() {
    return fastestTooSlow()
        .map(slow -> (long) (slow.cpuMs() / slowMargin))
        .orElse(Limits.MAX_TIME_MS);
  }

  /**
   * The least limit of the roundest kind that has enough headroom, whatever the slow solutions
   * take.
   */
  long roundestMs() {
    return roundedUp(stepsMs.get(0));
  }

  private long roundedUp(long stepMs) {
    return (leastMs() + stepMs - 1) / stepMs * stepMs;
  }

  /** The least of the roundest limits that keep both margins. */
  public Optional<Long> proposedMs() {
    return obstacle().isPresent()
        ? Optional.empty()
        : stepsMs.stream().map(this::roundedUp).filter(ms -> ms <= greatestMs()).findFirst();
  }

  /** Why the times say nothing about a limit, if they do not. */
  public Optional<String> obstacle() {
    if (slowestInTime().isEmpty()) {
      return Optional.of("there is no accepted submission");
    }
    return submissions.stream()
        .flatMap(
            one ->
                one
                    .failure()
                    .or(
                        () ->
                            Optional.of(
                                    "does not end within " + one.cpuMs() + " ms on " + one.test())
                                .filter(any -> one.wasStopped() && !one.mustBeSlow()))
                    .map(reason -> one.submission().name() + " " + reason)
                    .stream())
        .findFirst();
  }
}

package movingintervals.harness.search;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * The search for failing inputs, over any number of programs. Each {@link Target} is a program or a
 * set of mutants, and has several {@link Lane}s: ways to get cases. All cores take steps on the
 * lanes, in the order that the {@link Schedule} gives.
 */
public record Search(Schedule schedule, Scheduler scheduler, Clock clock) {
  /** One or more programs that are tried on the same cases. Thread-safe. */
  public interface Target {
    /** Returns the target's share of the time. It is 0 while there is nothing to find. */
    double weight();
  }

  /** One step on a lane, which covers a range of consecutive case numbers. */
  public interface Step {
    Outcome take(long firstNumber, int count, TimeBudget budget) throws IOException;
  }

  /**
   * How a step ended.
   *
   * @param freeNanos time that the lane is not charged for
   */
  public record Outcome(boolean hasMore, long freeNanos) {
    public static final Outcome MORE = new Outcome(true, 0);
  }

  /**
   * One kind of work for one target.
   *
   * @param weight the lane's share of the target's time
   * @param count how many case numbers the lane has
   * @param estimateNanos the estimated cost of a step, used until a step has been measured
   * @param headStartNanos the lane goes first until it has had this much time
   */
  public record Lane(
      Target target,
      DoubleSupplier weight,
      long count,
      long estimateNanos,
      long headStartNanos,
      Step step) {}

  /** Runs until no lane has work or the time is up. The budget may change during the search. */
  public void run(Supplier<TimeBudget> budget, Runnable afterEachStep) throws IOException {
    scheduler.repeat(
        () -> {
          Optional<Schedule.PlannedStep> next =
              budget.get().hasTime() ? schedule.next() : Optional.empty();
          if (next.isPresent()) {
            Clock.Stopwatch watch = clock.start();
            Outcome outcome =
                next.get()
                    .lane()
                    .step()
                    .take(next.get().firstNumber(), next.get().count(), budget.get());
            schedule.done(next.get(), watch.nanos() - outcome.freeNanos(), outcome.hasMore());
            afterEachStep.run();
          }
          return next.isPresent();
        });
  }
}

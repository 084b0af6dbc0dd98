package movingintervals.harness.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Divides a search's time among its targets, and the time of each target among its lanes. So
 * neither cheap nor expensive cases can take all the time.
 *
 * <p>With a fixed number of runs, time is estimated and not measured. The cases are then the same
 * on every machine. Thread-safe.
 */
public final class Schedule {
  private static final int LARGEST_BATCH = 500;
  private static final int FASTEST_GROWTH = 4;

  /**
   * A step is charged at least the time of a full step divided by this number. Otherwise a lane
   * with no work would always be chosen.
   */
  private static final int IDLE_STEPS_A_STEP = 50;

  /** A step to take. Its time is charged in advance, so that other threads choose other lanes. */
  record PlannedStep(LaneUsage account, long firstNumber, int count, long chargedNanos) {
    Search.Lane lane() {
      return account.lane;
    }
  }

  /** The time and the case numbers that one lane has used so far. */
  static final class LaneUsage {
    private final Search.Lane lane;
    private long nextNumber;
    private long chargedNanos;
    private long steps;
    private long measuredNanos;
    private int batch = 1;
    private boolean isOver;

    private LaneUsage(Search.Lane lane) {
      this.lane = lane;
    }
  }

  private final Map<Search.Target, List<LaneUsage>> accounts = new LinkedHashMap<>();
  private final SearchLimits limits;
  private final long stepNanos;
  private long handedOut;

  /** A step gets as many cases as fit in the given time, and at least one. */
  public Schedule(List<Search.Lane> lanes, SearchLimits limits, Duration step) {
    lanes.forEach(
        lane ->
            accounts
                .computeIfAbsent(lane.target(), any -> new ArrayList<>())
                .add(new LaneUsage(lane)));
    this.limits = limits;
    stepNanos = step.toNanos();
  }

  synchronized Optional<PlannedStep> next() {
    while (handedOut < limits.runs().orElse(Long.MAX_VALUE)) {
      LaneUsage account = nextAccount();
      if (account == null) {
        break;
      }
      long number = account.nextNumber;
      int count = (int) Math.min(account.batch, account.lane.count() - number);
      boolean isOurs = number % limits.shards() == limits.shard();
      long charge = isOurs || !isMeasured() ? costOf(account) : 0;
      account.nextNumber += count;
      account.chargedNanos += charge;
      handedOut += count;
      if (isOurs) {
        return Optional.of(new PlannedStep(account, number, count, charge));
      }
    }
    return Optional.empty();
  }

  synchronized void done(PlannedStep ticket, long nanos, boolean hasMore) {
    LaneUsage account = ticket.account();
    long charge = Math.max(nanos, stepNanos / IDLE_STEPS_A_STEP);
    account.steps++;
    account.measuredNanos += charge;
    account.chargedNanos += isMeasured() ? charge - ticket.chargedNanos() : 0;
    long fitting = ticket.count() * stepNanos / Math.max(1, nanos);
    account.batch =
        (int)
            Math.max(
                1, Math.min(fitting, Math.min(LARGEST_BATCH, FASTEST_GROWTH * ticket.count())));
    account.isOver |= !hasMore;
  }

  /**
   * Returns the lane that should run next. The target is chosen first, and then one of its lanes.
   * Otherwise a target with long steps would get one step for each of its lanes.
   */
  private @Nullable LaneUsage nextAccount() {
    LaneUsage best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Map.Entry<Search.Target, List<LaneUsage>> target : accounts.entrySet()) {
      long charged = 0;
      for (LaneUsage account : target.getValue()) {
        charged += account.chargedNanos;
      }
      double weight = target.getKey().weight();
      LaneUsage own =
          weight > 0 && charged / weight < least ? nextAccount(target.getValue()) : null;
      if (own != null) {
        best = own;
        least = charged / weight;
      }
    }
    return best;
  }

  /**
   * Returns the lane with the least time for its weight. The cost of the next step is included, so
   * small cases go first.
   */
  private @Nullable LaneUsage nextAccount(List<LaneUsage> lanes) {
    LaneUsage best = null;
    double least = Double.POSITIVE_INFINITY;
    for (LaneUsage account : lanes) {
      double after =
          account.chargedNanos < account.lane.headStartNanos()
              ? 0
              : (account.chargedNanos + costOf(account)) / account.lane.weight().getAsDouble();
      if (!account.isOver && account.nextNumber < account.lane.count() && after < least) {
        best = account;
        least = after;
      }
    }
    return best;
  }

  private long costOf(LaneUsage account) {
    return isMeasured() && account.steps > 0
        ? account.measuredNanos / account.steps
        : account.lane.estimateNanos();
  }

  private boolean isMeasured() {
    return limits.runs().isEmpty();
  }
}

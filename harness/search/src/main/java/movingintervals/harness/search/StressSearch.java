package movingintervals.harness.search;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.executor.FastPath;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * The search for an input that one program fails. All cores try cases until one seems to fail. The
 * search then pauses while the judge confirms the failure.
 */
public final class StressSearch implements Search.Target {
  private static final long STATUS_NANOS = 200_000_000;

  /** Small cases find most bugs. They get this weight if each run starts a process. */
  private static final int SMALL_WEIGHT = 3;

  /** A finite source goes first, but hundreds of large tests must not take all the time. */
  private static final long HEAD_START_NANOS = 3_000_000_000L;

  private static final int FINITE_WEIGHT = 8;

  /**
   * A description may allow only small inputs. If so many of its largest ones are short, and far
   * from both limits, more of them get only this share of their time.
   */
  private static final int LIGHT_CASES = 20;

  private static final double LIGHT_SHARE = 0.2;
  private static final int LIGHT_BYTES = 1000;
  private static final int LIGHT_PART_OF_A_LIMIT = 20;

  /**
   * A run is charged at most this time, so a program that is nearly too slow gets more large cases.
   */
  private static final long MOST_CHARGED_NANOS = 400_000_000;

  private static final long NANOS_PER_NUMBER = 2_000;
  private static final long NANOS_IN_A_JVM = 200_000;
  private static final long NANOS_PER_FORK = 1_500_000;
  private static final long NANOS_PER_PROCESS = 50_000_000;

  /**
   * What the search has tried.
   *
   * @param distinct how many different inputs there were; a lower bound if it is not exact
   * @param repeatsOfTheGenerator the number of cases from the user's generator if they were all
   *     equal, and otherwise 0
   * @param checksum the sum of the inputs' CRC-32C, which does not depend on their order
   * @param unconfirmed cases that seemed to fail, and that the judge then passed
   * @param untried the sources that are not empty, and gave no case
   */
  public record Summary(
      long runs,
      long distinct,
      boolean distinctIsExact,
      long repeatsOfTheGenerator,
      double seconds,
      Map<String, SourceSummary> sources,
      long checksum,
      int unconfirmed,
      String method,
      List<String> untried) {}

  /** The runs and the time of one source. */
  public record SourceSummary(long runs, double seconds) {}

  /** A case that seemed to fail. A case that was started earlier has a lower order. */
  private record Suspicion(long order, Case tried, Optional<TestResult> measured) {}

  private final Program program;
  private final SearchContext context;
  private final JudgingMachine machine;
  private final FastPath fastPath;
  private final Search search;

  /** A case needs a core to itself, unless the cases of its source have been small and quick. */
  private final Semaphore cores;

  private final CaseTally tally;
  private final Clock.Stopwatch watch;
  private final TimeBudget budget;
  private final boolean adapts;
  private final AtomicLong begun = new AtomicLong();
  private final Queue<Suspicion> suspicions =
      new PriorityBlockingQueue<>(1, Comparator.comparingLong(Suspicion::order));
  private final AtomicLong lightCases = new AtomicLong();
  private volatile boolean hasSeenAHeavyCase;
  private volatile long lastCaseNanos;
  private int unconfirmed;

  public StressSearch(
      Program program, SearchContext context, List<CaseSource> sources, SearchLimits limits)
      throws IOException {
    this.program = program;
    this.context = context;
    machine = context.supply().machine();
    watch = machine.clock().start();
    budget = limits.time().map(machine.clock()::budget).orElse(TimeBudget.UNLIMITED);
    adapts = limits.runs().isEmpty();
    tally = new CaseTally(sources);
    fastPath =
        machine.executor().fastPathOf(program, context.judge().referee().limits().memoryMiB());
    if (!context.supply().problem().task().runsPlainly()) {
      fastPath.giveUp("a run needs more than stdin and stdout");
    }
    cores = new Semaphore(machine.jobs());
    // Short processes leave a core idle while they wake each other, so a second case fills the
    // gaps.
    boolean overlaps =
        adapts
            && program.language().traits().worker() == Traits.WorkerKind.NATIVE
            && fastPath.isOpen()
            && machine.jobs() > 1
            && machine.jobs() == Runtime.getRuntime().availableProcessors();
    search =
        new Search(
            new Schedule(sources.stream().map(this::laneOf).toList(), limits, Duration.ZERO),
            overlaps ? new Scheduler(2 * machine.jobs()) : machine.scheduler(),
            machine.clock());
  }

  private Search.Lane laneOf(CaseSource source) {
    long startNanos =
        switch (program.language().traits().worker()) {
          case JVM -> fastPath.isOpen() ? NANOS_IN_A_JVM : NANOS_PER_PROCESS;
          case NATIVE, PYTHON -> NANOS_PER_FORK;
          case PROCESS -> NANOS_PER_PROCESS;
        };
    boolean isFinite = source.count() != CaseSource.ENDLESS;
    int weight =
        isFinite
            ? FINITE_WEIGHT
            : source.numbers() <= CaseSource.SMALL && startNanos != NANOS_IN_A_JVM
                ? SMALL_WEIGHT
                : 1;
    return new Search.Lane(
        this,
        () -> weight * (isAlwaysLight(source) ? LIGHT_SHARE : 1),
        source.count(),
        source.numbers() * NANOS_PER_NUMBER + (source.isLarge() ? NANOS_PER_PROCESS : startNanos),
        isFinite ? HEAD_START_NANOS : 0,
        (number, one, any) -> attempt(source, number));
  }

  private boolean isAlwaysLight(CaseSource source) {
    return source.isLarge() && !hasSeenAHeavyCase && lightCases.get() >= LIGHT_CASES;
  }

  private void noteLoad(Case tried, TestResult result) {
    Limits allowed = context.judge().referee().limits();
    if (tried.bytes() > LIGHT_BYTES
        || result.cpuMs() * LIGHT_PART_OF_A_LIMIT > allowed.timeMs()
        || result.peakKiB() * LIGHT_PART_OF_A_LIMIT > allowed.memoryKiB()) {
      hasSeenAHeavyCase = true;
    } else {
      lightCases.incrementAndGet();
    }
  }

  @Override
  public double weight() {
    return suspicions.isEmpty() ? 1 : 0;
  }

  /** Searches until a failure is confirmed or the limits are reached. */
  public Optional<Failure> run() throws IOException {
    while (true) {
      search.run(() -> budget, this::reportProgress);
      if (suspicions.isEmpty()) {
        return Optional.empty();
      }
      for (Suspicion next = suspicions.poll(); next != null; next = suspicions.poll()) {
        machine.progress().begin(Event.Step.CONFIRMING, "");
        Optional<Failure> failure = context.confirm(program, next.tried(), next.measured());
        if (failure.isPresent()) {
          return failure;
        }
        unconfirmed++;
        if (next.measured().isEmpty()
            && fastPath.isOpen()
            && context.measure(program, next.tried()).passed()) {
          fastPath.noteFalseAlarm();
        }
      }
    }
  }

  public Summary summary() {
    return tally.summary(lastCaseNanos / 1e9, unconfirmed, fastPath.describe());
  }

  private Search.Outcome attempt(CaseSource source, long number) throws IOException {
    long order = begun.incrementAndGet();
    long began = watch.nanos();
    int wanted = source.isLarge() || !tally.isQuick(source) ? 1 : 0;
    cores.acquireUninterruptibly(wanted);
    try {
      return attempt(source, number, order, began);
    } finally {
      cores.release(wanted);
    }
  }

  private Search.Outcome attempt(CaseSource source, long number, long order, long began)
      throws IOException {
    source.preparation().run();
    long prepared = watch.nanos();
    Optional<Case> made = source.cases().apply(number);
    long answered = watch.nanos();
    if (made.isPresent()) {
      Case tried = made.get();
      // A worker process does not count stderr. If stderr counts towards the output limit, the
      // cases 1, 2, 4, 8 and so on get a measured run.
      boolean isSampled =
          Long.bitCount(order) == 1
              && context.supply().problem().follows(Policy.OUTPUT_LIMIT_COUNTS_ALL);
      Optional<TestResult> measured =
          source.isLarge() || tried.isLarge() || isSampled
              ? Optional.of(context.measure(program, tried))
              : Optional.empty();
      measured
          .filter(any -> adapts && source.isLarge())
          .ifPresent(result -> noteLoad(tried, result));
      if (measured.isPresent() ? !measured.get().passed() : !context.passesFast(program, tried)) {
        suspicions.add(new Suspicion(order, tried, measured));
      }
    }
    long ended = watch.nanos();
    tally.add(source, made, ended - prepared);
    return new Search.Outcome(
        true, prepared - began + Math.max(0, ended - answered - MOST_CHARGED_NANOS));
  }

  private void reportProgress() {
    long now = watch.nanos();
    if (now / STATUS_NANOS != lastCaseNanos / STATUS_NANOS) {
      machine.progress().report(new Event.CasesTried(tally.runs(), Duration.ofNanos(now)));
    }
    lastCaseNanos = now;
  }
}

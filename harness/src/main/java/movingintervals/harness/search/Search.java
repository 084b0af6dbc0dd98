package movingintervals.harness.search;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.fastpath.CaseRunner;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.support.Progress;
import movingintervals.harness.warm.FastPath;

/**
 * Hunts for an input that a candidate fails. All cores try cases until one is suspect. Then they
 * rest while the real judge looks at it, so nothing is reported on the word of the fast path.
 */
public final class Search implements AutoCloseable {
  private static final long STATUS_NANOS = 200_000_000;

  /**
   * What has been tried.
   *
   * @param distinct how many different inputs there were, or at least if that is not exact
   * @param repeatsOfTheGenerator the cases of the user's generator if they were all the same, else
   *     0
   * @param checksum the sum of the inputs' CRC-32C, the same for the same cases in any order
   * @param unconfirmed suspects that the real judge then passed
   */
  public record Summary(
      long runs,
      long distinct,
      boolean distinctIsExact,
      long repeatsOfTheGenerator,
      double seconds,
      Map<String, Long> runsBySource,
      Map<String, Double> secondsBySource,
      long checksum,
      int unconfirmed,
      String method) {}

  private record Suspect(long order, Case tried, Optional<TestResult> seen, boolean onFastPath) {}

  private final Hunt hunt;
  private final List<CaseSource> sources;
  private final Budget budget;
  private final Progress progress;
  private final FastPath fastPath;
  private final Schedule schedule;
  private final DistinctInputs distinct = new DistinctInputs();
  private final List<CaseRunner> runners = new ArrayList<>();
  private final long startNanos = System.nanoTime();
  private volatile long lastCaseNanos = startNanos;
  private int unconfirmed;

  public Search(Program program, Hunt hunt, List<CaseSource> sources, Budget budget)
      throws IOException {
    this.hunt = hunt;
    this.sources = sources;
    this.budget = budget;
    progress = hunt.supply().machine().progress();
    Referee referee = hunt.judge().referee();
    fastPath = hunt.supply().machine().warm().fastPathFor(program, referee.limits().memoryMiB());
    while (runners.size() < hunt.judge().jobs()) {
      runners.add(new CaseRunner(program, referee, fastPath));
    }
    boolean warm =
        program.language().traits().worker() == Traits.WorkerKind.JVM && fastPath.isOpen();
    boolean isNative =
        Set.of(Traits.WorkerKind.NATIVE, Traits.WorkerKind.PYTHON)
            .contains(program.language().traits().worker());
    schedule =
        new Schedule(
            sources,
            budget,
            warm ? Schedule.Start.WARM : isNative ? Schedule.Start.NATIVE : Schedule.Start.RUNTIME);
  }

  /** Searches until a failure is confirmed or the budget is spent. */
  public Optional<Failure> run() throws IOException {
    while (true) {
      AtomicBoolean suspicion = new AtomicBoolean();
      List<Suspect> suspects =
          hunt.judge().cores().map(runners, runner -> tryCases(runner, suspicion)).stream()
              .flatMap(Optional::stream)
              .sorted(Comparator.comparingLong(Suspect::order))
              .toList();
      if (suspects.isEmpty()) {
        return Optional.empty();
      }
      for (Suspect suspect : suspects) {
        progress.status("confirming a failure in a fresh process");
        Optional<Failure> failure = hunt.confirm(suspect.tried(), suspect.seen(), runners.get(0));
        if (failure.isPresent()) {
          return failure;
        }
        unconfirmed++;
        if (suspect.onFastPath() && runners.get(0).measured(suspect.tried()).passed()) {
          fastPath.noteFalseAlarm();
        }
      }
    }
  }

  /** Looks for a smaller failure of the same kind. */
  public Shrunk shrink(Failure failure, Duration limit) throws IOException {
    return new Shrinker(hunt, runners.get(0), failure).shrink(limit);
  }

  public Summary summary() {
    Map<String, Long> runs = new LinkedHashMap<>();
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Schedule.Share share : schedule.shares()) {
      runs.put(share.name(), share.cases());
      seconds.put(share.name(), share.nanos() / 1e9);
    }
    return new Summary(
        schedule.runs(),
        distinct.count(),
        distinct.isExact(),
        schedule.shares().stream()
            .filter(share -> share.name().equals(JurySources.GENERATOR) && !share.varies())
            .mapToLong(Schedule.Share::cases)
            .sum(),
        (lastCaseNanos - startNanos) / 1e9,
        runs,
        seconds,
        schedule.checksum(),
        unconfirmed,
        fastPath.describe());
  }

  @Override
  public void close() throws IOException {
    hunt.judge()
        .cores()
        .map(
            runners,
            runner -> {
              runner.close();
              return runner;
            });
  }

  private Optional<Suspect> tryCases(CaseRunner runner, AtomicBoolean suspicion)
      throws IOException {
    try {
      while (!suspicion.get() && hasTime()) {
        Optional<Schedule.Ticket> ticket = schedule.next();
        if (ticket.isEmpty()) {
          break;
        }
        Optional<Suspect> suspect = attempt(runner, ticket.get());
        if (suspect.isPresent()) {
          return suspect;
        }
      }
      return Optional.empty();
    } finally {
      suspicion.set(true); // whatever stops one runner stops them all
    }
  }

  private Optional<Suspect> attempt(CaseRunner runner, Schedule.Ticket ticket) throws IOException {
    CaseSource source = sources.get(ticket.source());
    source.preparation().run();
    long began = System.nanoTime();
    Case tried = source.cases().apply(ticket.number()).orElse(null);
    long made = System.nanoTime();
    if (tried == null) {
      schedule.done(ticket, made - began, 0, OptionalLong.empty());
      return Optional.empty();
    }
    boolean measured = source.isLarge() || tried.isLarge();
    CaseRunner.Trial trial = measured ? runner.measured(tried) : hunt.quickly(runner, tried);
    long checksum = distinct.add(tried.input());
    long now = System.nanoTime();
    schedule.done(ticket, made - began, now - made, OptionalLong.of(checksum));
    if ((now - startNanos) / STATUS_NANOS != (lastCaseNanos - startNanos) / STATUS_NANOS) {
      long runs = schedule.runs();
      double seconds = (now - startNanos) / 1e9;
      progress.status(
          String.format(
              Locale.ROOT, "%,d cases in %.0f s, %,.0f a second", runs, seconds, runs / seconds));
    }
    lastCaseNanos = now;
    return trial.passed()
        ? Optional.empty()
        : Optional.of(
            new Suspect(
                ticket.order(),
                tried,
                trial.judged().filter(any -> measured),
                trial.judged().isEmpty()));
  }

  private boolean hasTime() {
    return budget.time().filter(time -> System.nanoTime() - startNanos >= time.toNanos()).isEmpty();
  }
}

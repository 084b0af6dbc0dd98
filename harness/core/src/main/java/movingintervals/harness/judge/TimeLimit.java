package movingintervals.harness.judge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.MachineIdentity;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Infers a time limit for a package that gives none, from the submissions that must not time out.
 *
 * @param runs the runs that were made for this, by submission name
 */
public record TimeLimit(Problem problem, Map<String, List<Judgement.Run>> runs) {
  /** All that a measured limit depends on. The machine includes the time scale and this tool. */
  private record Key(
      String machine, String packageFiles, Timing timing, Limits limits, List<Timed> submissions)
      implements CacheKey.Value<Long> {}

  private record Timed(String source, Language language, String toolchain, List<String> tests) {}

  /** Runs these compiled submissions to infer the time limit, if the problem has none. */
  public static TimeLimit infer(
      JudgingMachine machine,
      Problem problem,
      List<TestCase> tests,
      Map<Submission, Build> builds,
      Function<Submission, ResultCache> caches)
      throws IOException {
    if (!problem.timing().inferred()) {
      return new TimeLimit(problem, Map.of());
    }
    Judge judge = Judge.on(machine, problem);
    Judge.RunPlan plan = untilATimeOut(judge.timeLimitMs());
    Map<String, List<Judgement.Run>> runs =
        machine
            .scheduler()
            .coordinate(
                List.copyOf(builds.entrySet()),
                entry -> {
                  Submission submission = entry.getKey();
                  List<TestCase> bounding =
                      tests.stream().filter(test -> bounds(submission, test)).toList();
                  Consumer<Judgement.Run> show =
                      run ->
                          machine.progress().report(run.asEvent(problem.name(), submission.name()));
                  return Map.entry(
                      submission.name(),
                      judge
                          .keeping(caches.apply(submission))
                          .judgeUngraded(entry.getValue(), bounding, plan, List.of(), show)
                          .runs());
                })
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    List<TestResult> inTime =
        runs.values().stream()
            .flatMap(List::stream)
            .map(Judgement.Run::result)
            .filter(result -> result.verdict() != Verdict.TLE)
            .toList();
    long slowestMs = inTime.stream().mapToLong(TestResult::cpuMs).max().orElse(0);
    // The limit is for the judge's machine, and gets multiplied by the time scale when it is
    // applied.
    long limitMs = problem.timing().limitFor((long) Math.ceil(slowestMs / machine.timeScale()));
    double idleMs =
        inTime.stream()
            .mapToDouble(result -> result.cpuMs() / (result.starved() ? BusyMachine.SLOWDOWN : 1))
            .max()
            .orElse(0);
    if (problem.timing().limitFor((long) Math.ceil(idleMs / machine.timeScale())) != limitMs) {
      throw BusyMachine.fault(
          "the time limit of "
              + problem.name()
              + " would be inferred from a run that mostly waited for a core");
    }
    Problem limited = problem.withTimeLimit(limitMs);
    machine
        .progress()
        .note(
            problem.name()
                + " gives no time limit; the slowest run that must not time out takes "
                + slowestMs
                + " ms here, so the limit is "
                + limited.limits().seconds()
                + " s");
    remember(machine, problem, limitMs);
    return new TimeLimit(limited, runs);
  }

  /** A wrong answer does not end the search for the slowest run. */
  private static Judge.RunPlan untilATimeOut(long capMs) {
    return Judge.RunPlan.until(capMs, done -> done.get(done.size() - 1).result().cutShort());
  }

  /**
   * Caches the limit. Other commands use the limit that was measured last, so that they agree with
   * verify.
   */
  private static void remember(JudgingMachine machine, Problem problem, long limitMs)
      throws IOException {
    Key key = keyOf(machine, problem);
    Optional<Long> earlier = machine.workspace().cache().get(key);
    if (earlier.equals(Optional.of(limitMs))) {
      return;
    }
    earlier.ifPresent(
        ms ->
            machine
                .progress()
                .warn(
                    problem.name()
                        + ": an earlier run inferred "
                        + problem.limits().withTime(ms).seconds()
                        + " s; write a time limit into the package, and export it again"));
    machine.workspace().cache().put(key, limitMs);
  }

  private static Key keyOf(JudgingMachine machine, Problem problem) throws IOException {
    List<Timed> all = new ArrayList<>();
    for (Map.Entry<Submission, Source> timed : timedSources(machine, problem).entrySet()) {
      Source source = timed.getValue();
      all.add(
          new Timed(
              source.digest(),
              source.language(),
              machine.compiler().toolchainFor(source).stamp(),
              timed.getKey().demands().stream()
                  .filter(Demand::boundsTheTimeLimit)
                  .map(Demand::where)
                  .toList()));
    }
    return new Key(
        new MachineIdentity(machine).fingerprint(),
        problem.files().fingerprint(),
        problem.timing(),
        problem.limits(),
        all);
  }

  private static Map<Submission, Source> timedSources(JudgingMachine machine, Problem problem)
      throws IOException {
    Map<Submission, Source> sources = new LinkedHashMap<>();
    for (Submission submission : problem.readSubmissions()) {
      if (submission.demands().stream().anyMatch(Demand::boundsTheTimeLimit)
          && Candidates.obstacleTo(machine, problem, submission).isEmpty()) {
        sources.put(submission, problem.sourceOf(submission.file(), machine.languages()));
      }
    }
    return sources;
  }

  /** Returns the problem with a time limit. The limit is measured only if none is cached. */
  public static Problem settle(
      JudgingMachine machine, Problem problem, FailableSupplier<List<TestCase>, IOException> tests)
      throws IOException {
    if (!problem.timing().inferred()) {
      return problem;
    }
    Optional<Long> known = machine.workspace().cache().get(keyOf(machine, problem));
    if (known.isPresent()) {
      return problem.withTimeLimit(known.get());
    }
    Map<Submission, Source> sources = timedSources(machine, problem);
    List<Build> compiled =
        machine.scheduler().map(List.copyOf(sources.values()), machine.compiler()::compile);
    Map<Submission, Build> builds = new LinkedHashMap<>();
    sources.keySet().forEach(submission -> builds.put(submission, compiled.get(builds.size())));
    return infer(machine, problem, tests.get(), builds, any -> new ResultCache(Optional.empty()))
        .problem();
  }

  /**
   * Returns the set with a time limit for each problem. The machine is set up only if a problem has
   * no limit.
   */
  public static ProblemSet settle(
      FailableSupplier<JudgingMachine, IOException> machine, ProblemSet set, TestSeed seed)
      throws IOException {
    List<ProblemSet.Entry> entries = new ArrayList<>();
    for (ProblemSet.Entry entry : set.entries()) {
      Problem problem = entry.problem();
      if (problem.timing().inferred()) {
        JudgingMachine here = machine.get();
        problem = settle(here, problem, () -> new TestCache(here).getAnyway(entry.problem(), seed));
      }
      entries.add(new ProblemSet.Entry(problem, entry.badge()));
    }
    return new ProblemSet(set.contestInfo(), entries);
  }

  /** Whether the submission must not time out on this test. */
  public static boolean bounds(Submission submission, TestCase test) {
    return submission.demands().stream()
        .anyMatch(demand -> demand.boundsTheTimeLimit() && demand.covers().test(test.name()));
  }
}

package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Infers a time limit from the submissions that must not time out, where a package gives none.
 *
 * @param runs those that were made on the way, by the submission's name
 */
public record TimeLimit(Problem problem, Map<String, List<Judgement.Run>> runs) {
  private static final int LIMITS_KEPT = 200;
  private static final String FILE = "milliseconds";

  /** The problem with a limit, for which these compiled submissions are run now. */
  public static TimeLimit infer(
      JudgingMachine machine,
      Problem problem,
      List<TestCase> tests,
      Map<Submission, Build> builds,
      Function<Submission, Logbook> logbooks)
      throws IOException {
    if (!problem.timing().inferred()) {
      return new TimeLimit(problem, Map.of());
    }
    Judge judge = Judge.on(machine, problem);
    Judge.Policy policy = Judge.Policy.ordinary(judge.referee().limits().timeMs(), false);
    Map<String, List<Judgement.Run>> runs =
        Workers.map(
                machine.jobs(),
                List.copyOf(builds.entrySet()),
                entry -> {
                  Submission submission = entry.getKey();
                  List<TestCase> bounding =
                      tests.stream().filter(test -> bounds(submission, test)).toList();
                  Consumer<Judgement.Run> show =
                      run ->
                          machine
                              .progress()
                              .status("timing " + submission.name() + " " + run.test().name());
                  return Map.entry(
                      submission.name(),
                      judge
                          .keeping(logbooks.apply(submission))
                          .judge(entry.getValue(), bounding, policy, show)
                          .runs());
                })
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    long slowestMs =
        runs.values().stream()
            .flatMap(List::stream)
            .map(Judgement.Run::result)
            .filter(result -> result.verdict() != Verdict.TLE)
            .mapToLong(TestResult::cpuMs)
            .max()
            .orElse(0);
    Problem limited = problem.withTimeLimit(problem.timing().limitFor(slowestMs));
    machine
        .progress()
        .phase(
            "note: "
                + problem.name()
                + " gives no time limit; its slowest run that must be in time takes "
                + slowestMs
                + " ms here, which makes it "
                + limited.limits().seconds()
                + " s");
    return new TimeLimit(limited, runs);
  }

  /**
   * The problem with a limit, which is remembered for as long as the tests and the submissions
   * stay.
   */
  public static Problem settle(
      JudgingMachine machine, Problem problem, FailableSupplier<List<TestCase>, IOException> tests)
      throws IOException {
    if (!problem.timing().inferred()) {
      return problem;
    }
    Map<Submission, Source> sources = new LinkedHashMap<>();
    Sha256 key = new Sha256().add(problem.files().fingerprint()).add(problem.timing().toString());
    for (Submission submission : problem.readSubmissions()) {
      Optional<Language> language =
          problem.files().languageOf(submission.file(), machine.languages());
      if (submission.demands().stream().anyMatch(Demand::boundsTheTimeLimit)
          && language.isPresent()
          && machine.languages().toolchain(language.get()).isPresent()) {
        Source source = problem.sourceOf(submission.file(), machine.languages());
        sources.put(submission, source);
        key.add(source.digest()).add(machine.compiler().toolchainFor(source).stamp());
      }
    }
    Path entry =
        machine
            .workspace()
            .entry(
                "limits",
                LIMITS_KEPT,
                key,
                draft -> {
                  List<Build> compiled =
                      machine
                          .cores()
                          .map(List.copyOf(sources.values()), machine.compiler()::compile);
                  Map<Submission, Build> builds = new LinkedHashMap<>();
                  sources
                      .keySet()
                      .forEach(submission -> builds.put(submission, compiled.get(builds.size())));
                  Files.writeString(
                      draft.resolve(FILE),
                      Long.toString(
                          infer(machine, problem, tests.get(), builds, any -> Logbook.NONE)
                              .problem()
                              .limits()
                              .timeMs()));
                });
    return problem.withTimeLimit(Long.parseLong(Files.readString(entry.resolve(FILE))));
  }

  /** The set with a limit for each problem. The machine is asked for only if one has none. */
  public static ProblemSet settle(
      FailableSupplier<JudgingMachine, IOException> machine, ProblemSet set, TestSeed seed)
      throws IOException {
    List<ProblemSet.Entry> entries = new ArrayList<>();
    for (ProblemSet.Entry entry : set.entries()) {
      Problem problem = entry.problem();
      if (problem.timing().inferred()) {
        JudgingMachine here = machine.get();
        problem =
            settle(
                here,
                problem,
                () ->
                    new TestCache(here.workspace(), here.cores(), here.progress())
                        .getAnyway(entry.problem(), seed));
      }
      entries.add(new ProblemSet.Entry(problem, entry.badge()));
    }
    return new ProblemSet(set.occasion(), entries);
  }

  /** Whether the submission has to be in time on this test. */
  public static boolean bounds(Submission submission, TestCase test) {
    return submission.demands().stream()
        .anyMatch(demand -> demand.boundsTheTimeLimit() && demand.covers().test(test.name()));
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import movingintervals.harness.cli.JudgeReport.Judged;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.SavedRun;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestFilter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Judge source files on the tests.",
    footer = "%nExample: contest judge PROBLEM my.cpp --tests 'sample/*'")
final class JudgeCommand extends RunningCommand {

  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A source file, a folder of them, or the file name of a submission.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--tests", paramLabel = "GLOB", description = "Only tests like 'secret/edge-*'.")
  private String glob = "*";

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Judge on this input instead, or on a folder's .in files.")
  private @Nullable Path inputFile;

  @Option(names = "--all", description = "Go on after a failed test.")
  private boolean allTests;

  @Mixin private SeedOption seedOption;
  @Mixin private SanitizeOption sanitize;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Problem problem = session.problems().get(problemName);
    session.hide(paths);
    JudgingMachine machine = session.machine();
    List<Source> sources =
        Candidates.read(machine, problem, paths).stream().map(sanitize::applyTo).toList();
    for (Source source : sources) {
      machine.compiler().toolchainFor(source);
    }
    TestCache cache = new TestCache(machine);
    Lazy<List<TestCase>> planned =
        new Lazy<>(() -> cache.getAnyway(problem, seedOption.seed(session.host())));
    List<TestCase> tests =
        new TestFilter(glob)
            .select(
                inputFile != null
                    ? ownTests(session.host(), problem, cache, inputFile)
                    : planned.get());
    List<Build> builds = Candidates.compile(machine, sources);
    List<Judged> all =
        judgeAll(
            Judge.on(machine, sanitize.applyTo(TimeLimit.settle(machine, problem, planned::get)))
                .saving(SavedRun.Which.FAILED),
            sources,
            builds,
            tests,
            console);
    if (json) {
      console.printJson(all.stream().map(JudgeJson::of).toList());
    } else if (all.size() == 1) {
      console.print(JudgeReport.summary(all.get(0), Judge.testsFor(builds.get(0), tests).size()));
    } else {
      console.print(JudgeReport.table(all, tests.size()));
      if (inputFile == null) {
        console.print("The tests are in " + folderOf(tests.get(0)));
      }
    }
    if (all.stream()
        .flatMap(one -> one.judgement().runs().stream())
        .anyMatch(run -> run.result().verdict() == Verdict.TLE)) {
      machine.noteIfSlow();
    }
    boolean accepted =
        all.stream()
            .allMatch(
                one ->
                    one.judgement().verdict() == Verdict.AC
                        && one.judgement().failures().isEmpty());
    return accepted ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  private static List<TestCase> ownTests(Host host, Problem problem, TestCache cache, Path path)
      throws IOException {
    List<TestCase> tests = new ArrayList<>();
    for (Path file : inputsAt(path)) {
      String name = file.equals(path) ? FileTrees.name(file) : path.relativize(file).toString();
      tests.add(ownTest(host, problem, cache, name, file));
    }
    return tests;
  }

  /** The folder that holds the groups of tests. */
  private static Path folderOf(TestCase test) {
    return test.input().resolve("../".repeat(Path.of(test.name()).getNameCount())).normalize();
  }

  private List<Judged> judgeAll(
      Judge judge, List<Source> sources, List<Build> builds, List<TestCase> tests, Console console)
      throws IOException {
    Judge.RunPlan plan = Judge.RunPlan.ordinary(judge.timeLimitMs(), allTests);
    int nameWidth = tests.stream().mapToInt(test -> test.name().length()).max().orElse(0);
    List<Judged> all = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      Path file = sources.get(i).file();

      Consumer<Judgement.Run> show =
          json || sources.size() > 1
              ? run ->
                  console.report(run.asEvent(judge.referee().problem().name(), file.toString()))
              : run -> console.print(JudgeReport.line(run, nameWidth));
      all.add(new Judged(file, judge.judge(builds.get(i), tests, plan, show)));
    }
    return all;
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import movingintervals.harness.cli.JudgeReport.Judged;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Workers;
import movingintervals.harness.support.Workspace;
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
final class JudgeCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A folder name under problems/.")
  private String problemName;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A source file, or a folder of them.")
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

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Mixin private RunOptions runOptions;

  @Override
  int run(Host host, Console console) throws IOException {
    Problem problem = problems(host).get(problemName);
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, problems(host), workspace, paths);
      Compiler compiler = bench.compiler(console);
      List<Source> sources = sources(bench.languages(), console);
      for (Source source : sources) {
        compiler.toolchainFor(source);
      }
      TestCache cache = new TestCache(workspace, bench.jobs(), console);
      List<TestCase> tests =
          new TestFilter(glob)
              .select(
                  inputFile != null
                      ? ownTests(host, problem, cache, inputFile)
                      : cache.get(problem, seedOption.seed(host)));
      bench.warnIfExposed(problem, sources.stream().map(Source::file).toList(), console);
      List<Build> builds =
          Workers.map(
              bench.jobs(),
              sources,
              source -> {
                console.status("compiling " + source.file());
                return compiler.compile(source);
              });
      List<Judged> all = judgeAll(bench.judge(problem, console), sources, builds, tests, console);
      if (json) {
        console.printJson(JudgeReport.json(all));
      } else if (all.size() == 1) {
        console.print(JudgeReport.summary(all.get(0), tests.size()));
      } else {
        console.print(JudgeReport.table(all, tests.size()));
        if (inputFile == null) {
          console.print("The tests are in " + folderOf(tests.get(0)));
        }
      }
      if (all.stream()
          .flatMap(one -> one.judgement().runs().stream())
          .anyMatch(run -> run.result().verdict() == Verdict.TLE)) {
        bench.noteIfSlow(console);
      }
      boolean accepted = all.stream().allMatch(one -> one.judgement().verdict() == Verdict.AC);
      return accepted ? 0 : Fault.EXAMINED_THING_FAILED;
    }
  }

  private static List<TestCase> ownTests(Host host, Problem problem, TestCache cache, Path path)
      throws IOException {
    List<TestCase> tests = new ArrayList<>();
    for (Path file : inputsAt(path)) {
      String name = file.equals(path) ? FileTrees.name(file) : path.relativize(file).toString();
      tests.add(cache.own(problem, nameOf(file), name, read(host, file)));
    }
    return tests;
  }

  /** The folder that holds the groups of tests. */
  private static Path folderOf(TestCase test) {
    return test.input().resolveSibling("..").normalize();
  }

  private List<Judged> judgeAll(
      Judge judge, List<Source> sources, List<Build> builds, List<TestCase> tests, Console console)
      throws IOException {
    Judge.Policy policy = Judge.Policy.ordinary(judge.referee().limits().timeMs(), allTests);
    int nameWidth = tests.stream().mapToInt(test -> test.name().length()).max().orElse(0);
    List<Judged> all = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      Path file = sources.get(i).file();
      String label = (i + 1) + "/" + sources.size() + " " + file + " ";
      Consumer<Judgement.Run> show =
          json || sources.size() > 1
              ? run -> console.status(label + run.test().name())
              : run -> console.print(JudgeReport.line(run, nameWidth));
      all.add(new Judged(file, judge.judge(builds.get(i), tests, policy, show)));
    }
    return all;
  }

  private List<Source> sources(Languages languages, Console console) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        sources.add(new Source(path, languages));
        continue;
      }
      int before = sources.size();
      for (Path file : FileTrees.visibleFilesBelow(path)) {
        if (languages.find(file).isPresent()) {
          sources.add(new Source(file, languages));
        } else {
          console.warn(file + ": left out, as no language has its extension");
        }
      }
      if (sources.size() == before) {
        throw Fault.usage(path + ": this folder holds no source file");
      }
    }
    return sources;
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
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
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workers;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.Oracle;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Judge source files on the tests.",
    footer = "%nExample: contest judge PROBLEM my.cpp --tests 'sample/*'")
final class JudgeCommand extends Subcommand {
  private static final int OWN_INPUTS_KEPT = 20;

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

  @Option(names = "--input", paramLabel = "FILE", description = "Judge on this input instead.")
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
      Compiler compiler = bench.compiler();
      List<Source> sources = sources(bench.languages(), console);
      for (Source source : sources) {
        compiler.toolchainFor(source);
      }
      List<TestCase> tests =
          select(
              inputFile != null
                  ? List.of(ownTest(host, problem, inputFile, workspace))
                  : new TestCache(workspace, bench.jobs(), console)
                      .get(problem, seedOption.seed(host)));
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
        console.print(JudgeReport.table(all, tests));
      }
      boolean accepted = all.stream().allMatch(one -> one.judgement().verdict() == Verdict.AC);
      return accepted ? 0 : Fault.EXAMINED_THING_FAILED;
    }
  }

  private static TestCase ownTest(Host host, Problem problem, Path file, Workspace workspace)
      throws IOException {
    String input = problem.normalize(nameOf(file), read(host, file));
    String answer = Oracle.trustedAnswer(problem, input, nameOf(file));
    // In the cache, so that the paths in the report still lead somewhere afterwards.
    Path folder =
        workspace.entry(
            "inputs",
            OWN_INPUTS_KEPT,
            new Sha256().add(input).add(answer),
            draft -> {
              Files.writeString(draft.resolve("case.in"), input);
              Files.writeString(draft.resolve("case.ans"), answer);
            });
    return new TestCase(
        "input/" + FileTrees.name(file), folder.resolve("case.in"), folder.resolve("case.ans"));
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
      for (Path file : FileTrees.filesBelow(path.resolve("."))) {
        Path below = path.resolve(".").relativize(file);
        if (("/" + below).contains("/.")) {
          continue;
        }
        if (languages.find(file).isPresent()) {
          sources.add(new Source(path.resolve(below), languages));
        } else {
          console.warn(path.resolve(below) + ": left out, as no language has its extension");
        }
      }
      if (sources.size() == before) {
        throw Fault.usage(path + ": this folder holds no source file");
      }
    }
    return sources;
  }

  /** The glob may match a test's whole name, its group, or its name within the group. */
  private List<TestCase> select(List<TestCase> tests) {
    PathMatcher matcher;
    try {
      matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob.replaceAll("\\*+", "**"));
    } catch (PatternSyntaxException e) {
      throw Fault.usage("--tests '" + glob + "' is not a glob: " + e.getDescription());
    }
    List<TestCase> selected =
        tests.stream()
            .filter(
                test -> {
                  Path name = Path.of(test.name());
                  return matcher.matches(name)
                      || matcher.matches(name.getName(0))
                      || matcher.matches(name.getName(1));
                })
            .toList();
    if (selected.isEmpty()) {
      throw Fault.usage("no test matches '" + glob + "'; names look like " + tests.get(0).name());
    }
    return selected;
  }
}

package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.executor.Executor;
import movingintervals.harness.executor.RunRequest;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Toolchain;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PackageFiles;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCase;

/**
 * A judge that starts no process. The input of a test says how the program behaves on it: "right
 * 300", "wrong 300" or "crash 300", with the CPU time in ms. Several runs, as in "right 1200, right
 * 400", are taken in turn, and the last one repeats. The time limit is 1000 ms.
 */
public final class ScriptedJudge implements Executor, PackageFiles, AutoCloseable {
  public static final Limits LIMITS = new Limits(1000, 256, 8);

  private static final Language C =
      new Languages(Optional.empty(), new Tools("")).byId("c").orElseThrow();

  private final Path folder;
  private final Workspace workspace;
  private final Map<String, Integer> runsByInput = new ConcurrentHashMap<>();
  public final List<Submission> submissions = new ArrayList<>();
  private Optional<Grading> grading = Optional.empty();

  public ScriptedJudge(Path folder) throws IOException {
    this.folder = folder;
    workspace = new Workspace(folder.resolve("cache"));
  }

  public Problem problem(Policy... policies) {
    Jury jury =
        new Jury(
            null,
            new TokenChecker(TokenRule.EXACT),
            Optional.empty(),
            null,
            null,
            null,
            TestOptions.NONE);
    return new Problem(
        "toy",
        folder,
        "Toy",
        LIMITS,
        Timing.FIXED,
        BatchTask.STANDARD,
        new TreeMap<>(),
        null,
        jury,
        "reference",
        Set.of(policies),
        this);
  }

  public void score(Subtask... subtasks) {
    grading = Optional.of(Subtask.gradingOf(List.of(subtasks), "the test"));
  }

  /** Judges tests that are named 1, 2 and so on, and whose scripts are set apart by semicolons. */
  public Judgement judge(Problem problem, Judge.RunPlan plan, String scripts) throws IOException {
    return judge(problem, plan, scripts, Optional.empty());
  }

  Judgement judge(Problem problem, Judge.RunPlan plan, String scripts, Optional<ResultCache> cache)
      throws IOException {
    Path answer = Files.writeString(folder.resolve("answer"), "right");
    List<TestCase> tests = new ArrayList<>();
    for (String script : scripts.split("; ")) {
      String name = Integer.toString(tests.size() + 1);
      Path input = Files.writeString(folder.resolve(name), name + ": " + script);
      tests.add(new TestCase(name, "", input, answer, TestOptions.NONE, name));
    }
    Build program =
        new Build.Program(new Toolchain(C, Path.of("gcc"), List.of()), folder, "a.c", "");
    return new Judge(new Referee(problem, problem.limits(), this), new Scheduler(2), cache)
        .judge(program, tests, plan, run -> {});
  }

  public int runsOn(String test) {
    return runsByInput.getOrDefault(test, 0);
  }

  @Override
  public RunResult run(RunRequest request) throws IOException {
    String[] input = request.stdin().text().split(": |, ");
    String[] run =
        input[Math.min(runsByInput.merge(input[0], 1, Integer::sum), input.length - 1)].split(" ");
    long cpuMs = Math.min(Long.parseLong(run[1]), request.limits().cpuMs() + 1);
    return new Execution(
        cpuMs > request.limits().cpuMs() ? Execution.Stop.CPU : Execution.Stop.NONE,
        run[0].equals("crash") ? 1 : 0,
        cpuMs,
        cpuMs,
        1024,
        Data.of(run[0]),
        "",
        0,
        run.length > 2);
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }

  @Override
  public Optional<Grading> grading() {
    return grading;
  }

  @Override
  public String fingerprint() {
    return "";
  }

  @Override
  public void compileJury() {}

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public List<PlannedTest> plan() {
    return grading.stream()
        .flatMap(scored -> scored.root().tests())
        .map(test -> new PlannedTest(test.name(), "", null, null))
        .toList();
  }

  @Override
  public List<Submission> submissions() {
    return submissions;
  }

  @Override
  public Optional<Language> languageOf(Path solution, Languages languages) {
    return Optional.of(C);
  }

  @Override
  public Source solutionAt(Path solution, Languages languages) {
    throw new UnsupportedOperationException("nothing is compiled");
  }

  @Override
  public void close() throws IOException {
    workspace.close();
  }
}

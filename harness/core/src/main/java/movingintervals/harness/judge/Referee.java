package movingintervals.harness.judge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.cache.Memo;
import movingintervals.harness.executor.Executor;
import movingintervals.harness.executor.RunRequest;
import movingintervals.harness.judge.FastResult.Symptom;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Copies;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.Dialogue;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.FastRun;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Runs a program on one input. A measured run gives a verdict, and a fast run only a {@link
 * FastResult}. Thread-safe.
 *
 * @param checked cached checker results for the tests, as many submissions print the same output
 */
public record Referee(
    Problem problem,
    Limits limits,
    Executor executor,
    Memo<Question, CheckerResult> checked,
    SavedRun.Which saved) {

  private static final int OUTPUT_KEPT = 4096;

  /** A longer output is not cached, as its digest may take as long as the check. */
  private static final long LONGEST_REMEMBERED = 1 << 20;

  /** The key of a cached checker result: an output on a test. */
  public record Question(String test, String outputDigest, Map<String, Data> submitted) {}

  public Referee(Problem problem, Limits limits, Executor executor) {
    this(problem, limits, executor, new Memo<>(), SavedRun.Which.NONE);
  }

  Referee under(Limits other) {
    return new Referee(problem, other, executor, checked, saved);
  }

  /** A referee that saves what these runs print. */
  Referee saving(SavedRun.Which runs) {
    return new Referee(problem, limits, executor, checked, runs);
  }

  Rulings rulings() {
    return new Rulings(limits, executor);
  }

  /** The most resident memory that a program in this language may have. */
  public long memoryLimitKiB(Language language) {
    return limits.memoryKiB() + (language.memoryAllowanceMiB() << 10);
  }

  /**
   * Judges one run.
   *
   * @param cutMs when to stop it, which is later than the time limit if a margin is being measured
   */
  public TestResult judge(Program program, TestData test, long cutMs) throws IOException {
    return judge(program, test, stopsFor(program, test, cutMs), Optional.empty());
  }

  /**
   * Makes a first run. A busy machine cannot make a program sleep, so its wall limit is that of a
   * repeated run.
   */
  TestResult judge(Program program, TestCase test, Judge.RunPlan plan) throws IOException {
    return judge(
        program,
        test.data(),
        stopsFor(program, test.data(), plan.cutAloneMs()).withCpu(plan.cutMs()),
        Optional.of(test.identity()));
  }

  private TestResult judge(
      Program program, TestData test, RunLimits stops, Optional<String> identity)
      throws IOException {
    TestData shown = test.withSubmitted(shownFilesOf(program));
    List<TestResult> passes = new ArrayList<>();
    problem
        .task()
        .judge(
            new TaskKind.Solution() {
              @Override
              public boolean run(
                  Data input, FailableFunction<Data, CheckerResult, IOException> checker)
                  throws IOException {
                return passed(
                    Outputs.is(program.language())
                        ? checkSubmitted(program, shown, checker)
                        : runOnce(program, shown, input, stops, checker));
              }

              @Override
              public boolean talk(PassController.TestSession session, Copies copies)
                  throws IOException {
                return passed(Referee.this.talk(program, shown, session, copies, stops));
              }

              @Override
              public CheckerResult check(Data output) throws IOException {
                return identity.isEmpty() || output.size() > LONGEST_REMEMBERED
                    ? checkerOn(shown, output, RunMode.MEASURED)
                    : checked.get(
                        new Question(identity.get(), output.digest(), shown.submitted()),
                        () -> checkerOn(shown, output, RunMode.MEASURED));
              }

              private boolean passed(TestResult pass) {
                passes.add(pass);
                return pass.passed();
              }
            },
            shown);
    return passes.stream().reduce((earlier, later) -> later.after(earlier)).orElseThrow();
  }

  /**
   * Makes a fast run, or a measured run if no worker can run the task.
   *
   * @param answerPasses whether the checker is known to accept the test's own answer
   */
  public FastResult runFast(Program program, TestData test, boolean answerPasses, long patienceMs)
      throws IOException {
    if (!problem.task().runsPlainly()
        || test.options().reachTheSolution()
        || Outputs.is(program.language())) {
      return FastResult.of(judge(program, test, patienceMs));
    }
    RunLimits stops = stopsFor(program, test, patienceMs);
    TestData shown = test.withSubmitted(shownFilesOf(program));
    FailableFunction<Data, CheckerResult, IOException> checker =
        output ->
            answerPasses && output.matches(test.answer())
                ? new CheckerResult(CheckerResult.Kind.OK, "")
                : RunMode.fastFirst(mode -> checkerOn(shown, output, mode));
    try (WorkingFolder folder = folderFor(program)) {
      RunResult run =
          executor.run(request(program, folder, test, test.input(), stops, RunMode.FAST));
      if (run instanceof Execution measured) {
        return FastResult.of(checked(program, measured, folder, stops, checker));
      }
      Symptom symptom =
          run.stop() != Execution.Stop.NONE
              ? Symptom.TIME_OUT
              : run.status() != 0
                  ? Symptom.CRASH
                  : switch (checker.apply(run.output()).kind()) {
                    case OK -> Symptom.NONE;
                    case WA -> Symptom.WRONG_ANSWER;
                    default -> Symptom.WRONG_FORMAT;
                  };
      return new FastResult(symptom, ((FastRun) run).wallMs());
    }
  }

  private RunLimits stopsFor(Program program, TestData test, long cutMs) throws IOException {
    return RunLimits.of(cutMs, memoryLimitKiB(program.language()))
        .withOutput(problem.limitsFor(test.answer().size()).outputMiB())
        .keepingAll(saved == SavedRun.Which.ALL);
  }

  private CheckerResult checkerOn(TestData test, Data output, RunMode mode) throws IOException {
    return requireNoFail(problem.jury().checker().check(test, output, mode), "checker", test);
  }

  /** FAIL is the jury's fault, and never a verdict. */
  private CheckerResult requireNoFail(CheckerResult check, String role, TestData test) {
    if (check.kind() == CheckerResult.Kind.FAIL) {
      throw Fault.jury(
          "the "
              + role
              + " of "
              + problem.name()
              + " failed on "
              + test.name()
              + ": "
              + check.comment());
    }
    return check;
  }

  private Map<String, Data> shownFilesOf(Program program) throws IOException {
    return problem.follows(Policy.SUBMITTED_FILES_ARE_SHOWN) ? program.submittedFiles() : Map.of();
  }

  private WorkingFolder folderFor(Program program) throws IOException {
    WorkingFolder folder = program.newFolder(executor.workspace());
    shownFilesOf(program).forEach(folder::put);
    return folder;
  }

  private RunRequest request(
      Program program,
      WorkingFolder folder,
      TestData test,
      Data stdin,
      RunLimits stops,
      RunMode mode) {
    boolean needsFolder =
        !folder.contents().isEmpty()
            || test.options().reachTheSolution()
            || !problem.task().ioFiles().equals(IoFiles.STANDARD)
            || problem.follows(Policy.OUTPUT_LIMIT_COUNTS_ALL);
    return new RunRequest(
        program,
        problem.follows(Policy.NO_FILE_WRITING)
            ? RunRequest.Role.READ_ONLY_SOLUTION
            : RunRequest.Role.SOLUTION,
        mode,
        stops,
        Optional.of(folder).filter(any -> needsFolder),
        test.options().arguments(),
        stdin);
  }

  /**
   * Marks the run as over the output limit if stderr and files count, and the total is too large.
   */
  private Execution withAllOutputCounted(Execution run, WorkingFolder folder, RunLimits stops)
      throws IOException {
    boolean isOver =
        problem.follows(Policy.OUTPUT_LIMIT_COUNTS_ALL)
            && run.output().size()
                    + run.stderrBytes()
                    + (problem.follows(Policy.NO_FILE_WRITING) ? 0 : folder.bytesWritten())
                > stops.outputMiB() << 20;
    return isOver ? run.stoppedAt(Execution.Stop.OUTPUT) : run;
  }

  private TestResult runOnce(
      Program program,
      TestData test,
      Data input,
      RunLimits stops,
      FailableFunction<Data, CheckerResult, IOException> checker)
      throws IOException {
    try (WorkingFolder folder = folderFor(program)) {
      Data stdin = problem.task().ioFiles().supply(folder, input, test.options());
      Execution run =
          (Execution) executor.run(request(program, folder, test, stdin, stops, RunMode.MEASURED));
      return checked(program, run, folder, stops, checker);
    }
  }

  private TestResult checkSubmitted(
      Program outputs, TestData test, FailableFunction<Data, CheckerResult, IOException> checker)
      throws IOException {
    if (!test.name().matches("(?s)(sample|secret)/.*")) {
      throw Fault.usage(
          "a folder of outputs can be judged only on the problem's own tests; give a program");
    }
    Optional<Data> found = Outputs.find(outputs, test.name());
    CheckerResult check =
        found.isPresent()
            ? checker.apply(found.get())
            : new CheckerResult(
                CheckerResult.Kind.WA, "there is no file " + Outputs.fileNameFor(test.name()));
    Data output = found.orElse(Data.EMPTY);
    Execution none = new Execution(Execution.Stop.NONE, 0, 0, 0, 0, output, "", 0, false);
    return withSaved(
        Rulings.result(
            outputs,
            none,
            check.isOk() ? new Ruling(Verdict.AC, check.comment()) : Rulings.rejection(check, ""),
            Optional.empty(),
            new TestResult.Traces(
                output.start(OUTPUT_KEPT), "", Dialogue.NONE, Optional.of(check))),
        output,
        none);
  }

  private TestResult checked(
      Program program,
      Execution ended,
      WorkingFolder folder,
      RunLimits stops,
      FailableFunction<Data, CheckerResult, IOException> checker)
      throws IOException {
    Execution run = withAllOutputCounted(ended, folder, stops);
    Data output = problem.task().ioFiles().collect(folder, run);
    Optional<CheckerResult> check =
        run.succeeded() ? Optional.of(checker.apply(output)) : Optional.empty();
    TestResult.Traces traces =
        new TestResult.Traces(output.start(OUTPUT_KEPT), run.endOfStderr(), Dialogue.NONE, check);
    try {
      return withSaved(
          Rulings.result(
              program,
              run,
              rulings().ruling(program, run, stops, check),
              rulings().lateness(run),
              traces),
          output,
          run);
    } finally {
      run.output().release();
    }
  }

  private TestResult withSaved(TestResult result, Data output, Execution run) throws IOException {
    return saved.includes(result)
        ? result.savedIn(
            SavedRun.of(
                executor.workspace().cache(), output, run.stderr(), result.traces().dialogue()))
        : result;
  }

  /**
   * If the interactor rejects the solution, that is the verdict, unless the end of the solution
   * caused the rejection. What the solution did afterwards does not matter.
   */
  private TestResult talk(
      Program program,
      TestData test,
      PassController.TestSession session,
      Copies copies,
      RunLimits stops)
      throws IOException {
    try (WorkingFolder folder = folderFor(program)) {
      IoFiles.STANDARD.supply(folder, Data.EMPTY, test.options());
      Conversation.Ending ending =
          copies.talkTo(
              session,
              folder,
              () -> folderFor(program),
              own -> request(program, own, test, Data.EMPTY, stops, RunMode.MEASURED).party());
      Execution run = withAllOutputCounted(ending.solution(), folder, stops);
      Optional<CheckerResult> check =
          ending.interactor().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  requireNoFail(session.resultOf(ending.interactor().get()), "interactor", test));
      boolean rejected = check.filter(result -> !result.isOk()).isPresent();
      if (!rejected) {
        check =
            run.succeeded() && check.isPresent()
                ? Optional.of(requireNoFail(session.conclude(check.get()), "checker", test))
                : Optional.empty();
      }
      TestResult.Traces traces =
          new TestResult.Traces("", run.endOfStderr(), ending.dialogue(), check);
      TestResult result =
          rejected
              ? Rulings.result(
                  program,
                  run,
                  Rulings.rejection(check.orElseThrow(), ""),
                  Optional.empty(),
                  traces)
              : Rulings.result(
                  program,
                  run,
                  check.isEmpty() && run.succeeded()
                      ? rulings().tooSlow()
                      : rulings().ruling(program, run, stops, check),
                  rulings().lateness(run),
                  traces);
      return withSaved(result, Data.EMPTY, run);
    }
  }
}

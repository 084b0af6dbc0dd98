package movingintervals.harness.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.DialogueReplay;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.CaseMaker;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableSupplier;

/** Finds what a statement shows as samples. */
record Samples(Problem problem, FailableSupplier<JudgingMachine, IOException> machine) {
  /** An arbitrary seed. No sample depends on it. */
  private static final TestSeed SEED = new TestSeed("samples");

  /** Names are padded to this width for sorting, so that sample 10 comes after sample 9. */
  private static final int NAME_WIDTH = 8;

  List<Example> all() throws IOException {
    List<Example> samples = new ArrayList<>();
    problem
        .files()
        .handouts()
        .samples()
        .forEach(given -> samples.add(new Example(given, Optional.empty())));
    if (!samples.isEmpty() && !problem.follows(Policy.MARKDOWN_STATEMENT)) {
      return samples;
    }
    TaskKind task = problem.task();
    for (PlannedTest test : problem.readPlan().stream().filter(PlannedTest::isSample).toList()) {
      String name = StringUtils.substringAfter(test.name(), "/");
      Optional<Handouts.Sample> written =
          samples.stream()
              .map(Example::sample)
              .filter(given -> given.name().equals(name))
              .findAny();
      if (written.isPresent()) {
        if (task.interactor().isPresent()) {
          requireReplay(task.interactor().get(), written.get(), test);
        }
        continue;
      }
      if (task.isDecidedByOneOutput()) {
        TestData valid = checked(test);
        String input = valid.input().text();
        samples.add(
            new Example(
                name, input, valid.answer().text(), problem.jury().explainer().picture(input)));
      } else if (task.interactor().isPresent() && task.mostPasses() == 1) {
        dialogueOn(test)
            .ifPresent(
                text ->
                    samples.add(
                        new Example(Handouts.Sample.ofDialogue(name, text), Optional.empty())));
      }
    }
    samples.sort(Comparator.comparing(one -> StringUtils.leftPad(one.sample().name(), NAME_WIDTH)));
    return samples;
  }

  private void requireReplay(PassController controller, Handouts.Sample written, PlannedTest test)
      throws IOException {
    Optional<String> defect =
        new DialogueReplay(machine.get(), controller).defectOf(written, checked(test));
    if (defect.isPresent()) {
      throw Fault.jury(problem.folder() + ": " + defect.get());
    }
  }

  /** Returns the sample after checking it with the validator and against the jury's answer. */
  private TestData checked(PlannedTest test) throws IOException {
    CaseMaker maker = new CaseMaker(problem);
    DrawnInput drawn = TestSet.draw(problem, test, SEED);
    TestOptions options = drawn.options().orElse(problem.jury().usualOptions());
    Data input = maker.tidied(test.place(), drawn.input().bytes(), options);
    CaseMaker.Outcome outcome =
        maker.complete(
            test.name(), new DrawnInput(input, test.name(), drawn.givenAnswer()).with(options));
    if (outcome instanceof CaseMaker.Doubtful doubt) {
      throw Fault.jury(
          test.place().replaceFirst("\\.in$", ".ans")
              + ": is not a right answer: "
              + doubt.reason());
    }
    if (outcome instanceof CaseMaker.Invalid invalid) {
      throw Fault.jury(test.place() + ": is invalid: " + invalid.reason());
    }
    return ((CaseMaker.Fit) outcome).test();
  }

  /**
   * Returns the dialogue between the reference and the interactor on a sample. Contestants see this
   * instead of the sample's files, which are for the interactor.
   */
  private Optional<String> dialogueOn(PlannedTest test) throws IOException {
    JudgingMachine here = machine.get();
    Source source = problem.sourceOf(problem.readReference().file(), here.languages());
    Referee referee = Judge.on(here, problem).referee();
    TestResult run =
        referee.judge(
            here.compiler().compile(source).orFault(source.file()),
            checked(test),
            referee.limits().timeMs());
    if (!run.passed()) {
      throw Fault.jury(
          source.file()
              + ": the reference gets "
              + run.verdict()
              + " on "
              + test.name()
              + " ("
              + run.message()
              + ")");
    }
    if (!run.traces().dialogue().isWhole()) {
      here.progress()
          .warn(
              test.place()
                  + ": is not shown, as its dialogue is too long; write a short one in a file NAME.interaction beside it");
      return Optional.empty();
    }
    return Optional.of(
        run.traces().dialogue().text().replaceAll("(?m)^([<>]) ", "$1").stripTrailing() + "\n");
  }
}

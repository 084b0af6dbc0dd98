package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.Validator;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;

/**
 * The description that a package's tests and validator suggest.
 *
 * @param misfits the tests that it does not accept
 * @param unwrittenRules its conditions that all tests keep, but the validator does not enforce
 * @param isComplete whether the validator answered every question in time
 */
public record InferredDescription(
    Description description,
    int tests,
    List<String> misfits,
    List<String> unwrittenRules,
    boolean isComplete) {
  /** Infers it as a search does, and then widens it to accept every test. */
  public static InferredDescription of(CaseSupply supply, TimeBudget budget) throws IOException {
    Problem problem = supply.problem();
    Examples examples = Examples.of(supply, new JurySources(supply).calls());
    // Without a validator, only the tests themselves say what is valid.
    Validator validator =
        supply.validatorWithin(
            supply.hasValidator() ? budget : TimeBudget.SPENT, examples.options());
    supply.machine().progress().begin(Event.Step.LEARNING_THE_INPUT, "");
    Inference inference = new Inference(examples.inputs(), validator);
    List<TestCase> tests = new TestCache(supply.machine()).getAnyway(problem, supply.seed());
    Set<String> wanted =
        problem.readPlan().stream()
            .filter(supply::isWanted)
            .map(PlannedTest::name)
            .collect(Collectors.toSet());
    tests = tests.stream().filter(test -> wanted.contains(test.name())).toList();
    inference.refine(
        NamedNumbers.ofTheValidators(problem, examples.options()),
        supply.seed().stream(problem.name() + "/describe"));
    boolean isComplete = !validator.isSpent();
    for (TestCase test : tests) {
      String input = Data.of(test.input()).text();
      if (inference.likeliest().flatMap(known -> known.tryRead(input)).isEmpty()) {
        inference.admit(input);
      }
    }
    List<String> rules =
        inference.followTheJury(
            tests.stream().<Data>map(test -> Data.of(test.input())).toList(), true);
    Description description =
        inference
            .likeliest()
            .orElseThrow(
                () ->
                    Fault.usage(
                        problem.name()
                            + ": no description can be inferred, as it has no small, valid input in printable ASCII"));
    List<String> misfits = new ArrayList<>();
    for (TestCase test : tests) {
      if (description.tryRead(Data.of(test.input()).text()).isEmpty()) {
        misfits.add(test.name());
      }
    }
    return new InferredDescription(description, tests.size(), misfits, rules, isComplete);
  }
}

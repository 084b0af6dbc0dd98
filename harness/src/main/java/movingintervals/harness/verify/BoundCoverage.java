package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestSet;

/**
 * Finds which of some tests reach each end of a bound.
 *
 * @param validator holds its inputs to these bounds
 */
record BoundCoverage(InputValidator validator, List<TestSet.Made> tests, Cores cores) {
  /** What the validator said of these tests when they were made. */
  static Map<String, Coverage> reportedBy(List<TestSet.Made> tests) {
    return collect(tests, tests.stream().map(TestSet.Made::validation).toList());
  }

  /** What this validator says of the tests now. */
  Map<String, Coverage> reported() throws IOException {
    return collect(
        tests,
        cores.map(
            tests,
            made ->
                validate(validator, made) instanceof Validation.Valid valid
                    ? valid
                    : Validation.Valid.PLAIN));
  }

  private static Map<String, Coverage> collect(
      List<TestSet.Made> tests, List<Validation.Valid> validations) {
    Map<String, Coverage> extremes = new LinkedHashMap<>();
    for (int i = 0; i < tests.size(); i++) {
      String test = tests.get(i).test().name();
      validations
          .get(i)
          .extremes()
          .forEach(
              (extreme, reached) ->
                  extremes
                      .computeIfAbsent(extreme, key -> new Coverage(new ArrayList<>(), true))
                      .tests()
                      .addAll(reached ? List.of(test) : List.of()));
    }
    return extremes;
  }

  /**
   * For a validator that reports nothing. A test is at an end of a bound exactly if the validator
   * refuses it once that end is left out. Empty if it does not take that end from the problem.
   */
  Optional<Coverage> probe(String bound, Bound.End end) throws IOException {
    Optional<InputValidator> stricter = validator.without(bound, end);
    if (stricter.isEmpty()) {
      return Optional.empty();
    }
    Comparator<TestSet.Made> smallestFirst =
        Comparator.comparingLong(made -> made.test().input().toFile().length());
    try {
      for (TestSet.Made made :
          tests.stream()
              .sorted(end == Bound.End.MIN ? smallestFirst : smallestFirst.reversed())
              .toList()) {
        if (validate(stricter.get(), made) instanceof Validation.Invalid) {
          return Optional.of(new Coverage(List.of(made.test().name()), tests.size() == 1));
        }
      }
      return Optional.of(new Coverage(List.of(), true));
    } catch (Fault unfit) {
      return Optional.empty(); // as where it needs an integer, and the narrower end is none
    }
  }

  /** Without the group's bounds, which would come on top of the validator's own. */
  private static Validation validate(InputValidator validator, TestSet.Made made)
      throws IOException {
    TestOptions options =
        made.test()
            .options()
            .group()
            .map(group -> TestOptions.inGroup(group, Map.of()))
            .orElse(TestOptions.NONE);
    return validator.validate(Data.of(made.test().input()), made.test().name(), options);
  }
}

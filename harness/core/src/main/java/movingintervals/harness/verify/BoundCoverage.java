package movingintervals.harness.verify;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestSet;

/**
 * Finds which of some tests reach each end of a bound.
 *
 * @param validator holds its inputs to these bounds
 */
record BoundCoverage(
    InputValidator validator,
    Map<String, Bound> bounds,
    List<TestSet.Made> tests,
    Scheduler scheduler) {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.])-?\\d{1,30}(\\.\\d{1,30})?(?![\\w.])");

  /** What the validator said of these tests when they were made. */
  static Map<String, Coverage> reportedBy(List<TestSet.Made> tests) {
    return collect(tests, tests.stream().map(TestSet.Made::validation).toList());
  }

  /** What this validator says of the tests now. */
  Map<String, Coverage> reported() throws IOException {
    return collect(
        tests,
        scheduler.map(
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
   * refuses it once that end is left out. Empty if that does not tell, as where the validator does
   * not take the end from the problem.
   */
  Optional<Coverage> probe(String name, Bound.End end) throws IOException {
    Bound bound = Objects.requireNonNull(bounds.get(name));
    Optional<InputValidator> stricter = validator.with(name, bound.without(end));
    if (stricter.isEmpty()) {
      return Optional.empty();
    }
    Comparator<TestSet.Made> smallestFirst =
        Comparator.comparingLong(made -> made.test().input().toFile().length());
    boolean inDoubt = false;
    try {
      for (TestSet.Made made :
          tests.stream()
              .sorted(end == Bound.End.MIN ? smallestFirst : smallestFirst.reversed())
              .toList()) {
        if (validate(stricter.get(), made) instanceof Validation.Valid) {
          continue;
        }
        // A bound with whole ends may be on a real number, which is then only near the end.
        if (!bound.isWhole()
            || !has(made, value -> isJustInside(value, bound, end))
            || validate(validator.with(name, bound.withoutOnly(end)).orElseThrow(), made)
                instanceof Validation.Invalid) {
          return Optional.of(new Coverage(List.of(made.test().name()), tests.size() == 1));
        }
        // Or it is on an integer, and the validator has cut the fraction off the narrower end.
        inDoubt |= has(made, value -> value.compareTo(bound.at(end)) == 0);
      }
    } catch (Fault unfit) {
      return Optional.empty(); // as where it needs an integer, and the narrower end is none
    }
    return inDoubt ? Optional.empty() : Optional.of(new Coverage(List.of(), true));
  }

  private static boolean isJustInside(BigDecimal value, Bound bound, Bound.End end) {
    BigDecimal distance =
        end == Bound.End.MIN ? value.subtract(bound.min()) : bound.max().subtract(value);
    return distance.signum() > 0 && distance.compareTo(BigDecimal.ONE) < 0;
  }

  private static boolean has(TestSet.Made made, Predicate<BigDecimal> wanted) throws IOException {
    return NUMBER
        .matcher(Data.of(made.test().input()).text())
        .results()
        .map(found -> new BigDecimal(found.group()))
        .anyMatch(wanted);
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

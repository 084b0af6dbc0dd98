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
 * Finds which of the given tests reach each end of a bound.
 *
 * @param validator checks its inputs against these bounds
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
   * Finds a test at one end of a bound, for a validator that reports no extremes. A test is at that
   * end exactly if the validator rejects it when the end is removed from the bound. Returns empty
   * if this method gives no answer, for example if the validator does not take the bound from the
   * problem.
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
        // A bound with integer ends may apply to a real number, which may then be only near the
        // end.
        if (!bound.isWhole()
            || !has(made, value -> isJustInside(value, bound, end))
            || validate(validator.with(name, bound.withoutOnly(end)).orElseThrow(), made)
                instanceof Validation.Invalid) {
          return Optional.of(new Coverage(List.of(made.test().name()), tests.size() == 1));
        }
        // Or the value is an integer, and the validator has dropped the fraction of the narrower
        // end.
        inDoubt |= has(made, value -> value.compareTo(bound.at(end)) == 0);
      }
    } catch (Fault unfit) {
      return Optional.empty(); // for example, it needs an integer and the new end is not one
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

  /**
   * Validates without the group's bounds, which would be applied in addition to the validator's
   * own.
   */
  private static Validation validate(InputValidator validator, TestSet.Made made)
      throws IOException {
    TestOptions options =
        made.test()
            .options()
            .group()
            .map(group -> TestOptions.inGroup(group, Map.of(), List.of()))
            .orElse(TestOptions.NONE);
    return validator.validate(Data.of(made.test().input()), made.test().name(), options);
  }
}

package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Data;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/** Finds which tests reach each end of each bound, and whether the validator enforces them all. */
final class BoundCoverage {
  private final Problem problem;
  private final TestSet tests;
  private final Map<String, List<String>> extremes = new LinkedHashMap<>();
  private final CheckResult result = new CheckResult("bounds");

  BoundCoverage(Problem problem, TestSet tests) {
    this.problem = problem;
    this.tests = tests;
    for (TestSet.Made made : tests.made()) {
      made.validation()
          .extremes()
          .forEach(
              (extreme, reached) ->
                  extremes
                      .computeIfAbsent(extreme, key -> new ArrayList<>())
                      .addAll(reached ? List.of(made.test().name()) : List.of()));
    }
  }

  /** For each extreme, the tests that are known to reach it. */
  Map<String, List<String>> extremes() {
    return extremes;
  }

  CheckResult check(Cores cores) throws IOException {
    InputValidator validator = problem.jury().validator();
    result.failEach(
        tests.made().stream()
            .flatMap(made -> made.validation().mismatches().stream())
            .distinct()
            .toList());
    Set<String> demanded =
        new HashSet<>(validator.reportsEveryBound() ? extremes.keySet() : Set.of());
    for (Map.Entry<String, Bound> entry : problem.bounds().entrySet()) {
      String name = entry.getKey();
      Bound bound = entry.getValue();
      List<String> ends =
          Arrays.stream(Bound.End.values()).map(end -> bound.extreme(name, end)).toList();
      demanded.addAll(ends);
      if (ends.stream().anyMatch(extremes::containsKey)) {
        continue;
      }
      if (validator.reportsEveryBound()) {
        result.fail(
            "the validator never reads the bound " + name + ", so nothing holds the tests to it");
      } else if (!probe(name, bound, cores)) {
        result.warn(
            "nothing shows that the validator holds the tests to the bound "
                + name
                + "; write {{"
                + name
                + ".min}} and {{"
                + name
                + ".max}} in its source");
      }
    }
    extremes.forEach(
        (extreme, reaching) -> {
          if (reaching.isEmpty() && demanded.contains(extreme)) {
            result.fail("no test reaches the bound " + extreme);
          } else if (reaching.isEmpty()) {
            result.warn("no test has " + extreme);
          }
        });
    return result;
  }

  /**
   * A test is at an end of a bound exactly if the validator refuses it once that end is left out.
   * This needs no help from the validator but that it takes the bound from the problem, and says
   * whether it does.
   */
  private boolean probe(String name, Bound bound, Cores cores) throws IOException {
    Map<Bound.End, InputValidator> stricter = new EnumMap<>(Bound.End.class);
    for (Bound.End end : Bound.End.values()) {
      problem
          .jury()
          .validator()
          .without(name, end)
          .ifPresent(variant -> stricter.put(end, variant));
    }
    List<Bound.End> ends = bound.isWhole() ? List.copyOf(stricter.keySet()) : List.of();
    List<List<String>> reaching =
        cores.map(ends, end -> firstRefusedBy(Objects.requireNonNull(stricter.get(end)), end));
    for (int i = 0; i < ends.size(); i++) {
      extremes.put(bound.extreme(name, ends.get(i)), reaching.get(i));
    }
    return !stricter.isEmpty();
  }

  private List<String> firstRefusedBy(InputValidator validator, Bound.End end) throws IOException {
    List<TestCase> likeliestFirst = new ArrayList<>(tests.smallestFirst());
    if (end == Bound.End.MAX) {
      Collections.reverse(likeliestFirst);
    }
    for (TestCase test : likeliestFirst) {
      if (validator.validate(Data.of(test.input()), test.name(), problem.jury().usualOptions())
          instanceof Validation.Invalid) {
        return List.of(test.name());
      }
    }
    return List.of();
  }
}

package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/** Requires a test at each end of each bound, in the whole problem and in each group. */
final class BoundsCheck {
  /** One end of one bound. */
  private record Extreme(String bound, Bound.End end, String label) {
    static List<Extreme> allOf(Map<String, Bound> bounds) {
      List<Extreme> all = new ArrayList<>();
      bounds.forEach(
          (name, bound) ->
              Stream.of(Bound.End.values())
                  .forEach(end -> all.add(new Extreme(name, end, bound.extreme(name, end)))));
      return all;
    }
  }

  private final Problem problem;
  private final InputValidator validator;
  private final TestSet tests;
  private final Optional<Grading> grading;
  private final Scheduler scheduler;
  private final Map<String, Coverage> extremes;
  private final CheckFindings result = new CheckFindings();

  private BoundsCheck(Subject subject) throws IOException {
    grading = TestCase.gradingOf(subject.problem(), subject.tests());
    problem = subject.problem();
    tests = subject.newTests();
    scheduler = subject.scheduler();
    validator = problem.jury().validator();
    extremes = subject.extremes();
  }

  static CheckFindings run(Subject subject) throws IOException {
    return new BoundsCheck(subject).check();
  }

  private CheckFindings check() throws IOException {
    if (problem.bounds().isEmpty() && extremes.isEmpty()) {
      return result.notApplicable("the problem declares no bounds, and its validator reports none");
    }
    result.failEach(
        tests.made().stream()
            .flatMap(made -> made.validation().mismatches().stream())
            .distinct()
            .toList());
    boolean validatorReports = !extremes.isEmpty();
    checkTheWholeProblem();
    List<TestGroup> groups =
        problem.bounds().isEmpty()
            ? List.of()
            : grading.stream()
                .flatMap(whole -> whole.root().groups())
                .filter(group -> group.name().contains("/"))
                .toList();
    for (TestGroup group : groups) {
      checkGroup(group, validatorReports);
    }
    return result.examined(extremes.size());
  }

  private void checkTheWholeProblem() throws IOException {
    List<Extreme> declared = Extreme.allOf(problem.bounds());
    if (!validator.reportsEveryBound()) {
      probe(
          declared,
          new BoundCoverage(validator, problem.bounds(), tests.made(), scheduler),
          extremes);
    }
    for (String bound : problem.bounds().keySet()) {
      List<String> unknown =
          declared.stream()
              .filter(one -> one.bound().equals(bound))
              .map(Extreme::label)
              .filter(label -> !extremes.containsKey(label))
              .distinct()
              .toList();
      if (!unknown.isEmpty() && validator.reportsEveryBound()) {
        result.fail(
            "the validator never reads the bound "
                + bound
                + ", so the tests are not checked against it");
      } else if (!unknown.isEmpty()) {
        result
            .skip("it is not known whether a test reaches " + String.join(" or ", unknown))
            .warn(
                "cannot tell whether the validator checks the bound "
                    + bound
                    + "; write {{"
                    + bound
                    + ".min}} and {{"
                    + bound
                    + ".max}} in its source");
      }
    }
    for (Map.Entry<String, Coverage> extreme : extremes.entrySet()) {
      String label = extreme.getKey();
      if (!extreme.getValue().tests().isEmpty()) {
        continue;
      }
      Optional<Extreme> known =
          declared.stream().filter(one -> one.label().equals(label)).findFirst();
      if (known.isPresent()) {
        demand(known.get(), TestOptions.NONE, "no test reaches the bound " + label, result::fail);
      } else if (validator.reportsEveryBound()) {
        result.fail("no test reaches the bound " + label);
      } else {
        result.warn("no test has " + label);
      }
    }
  }

  /**
   * Some test must reach each end that the group narrows. If no test reaches a maximum that the
   * group inherits, that is only a warning, because the group's other constraints may make it
   * impossible.
   */
  private void checkGroup(TestGroup group, boolean validatorReports) throws IOException {
    Set<String> own = group.tests().map(Member.ScoredTest::name).collect(Collectors.toSet());
    TestOptions options =
        problem.files().groups().stream()
            .filter(rules -> rules.name().equals(Subtask.nameOf(group.name())))
            .map(GroupRules::options)
            .findFirst()
            .orElse(TestOptions.NONE);
    Map<String, Bound> bounds = options.bounds().isEmpty() ? problem.bounds() : options.bounds();
    List<Extreme> inherited = Extreme.allOf(problem.bounds());
    List<Extreme> wanted =
        Extreme.allOf(bounds).stream()
            .filter(
                one -> !inherited.contains(one) || (one.end() == Bound.End.MAX && isReached(one)))
            .toList();

    Set<String> needed = grading.orElseThrow().testsNeededBy(group);
    InputValidator narrowed = validator.within(bounds);
    List<TestSet.Made> counted = new ArrayList<>();
    for (TestSet.Made made : tests.made()) {
      String name = made.test().name();
      if (own.contains(name)
          || (needed.contains(name)
              && narrowed.validate(
                      Data.of(made.test().input()),
                      name,
                      TestOptions.inGroup(
                          Subtask.nameOf(group.name()), Map.of(), options.conditions()))
                  instanceof Validation.Valid)) {
        counted.add(made);
      }
    }
    BoundCoverage coverage = new BoundCoverage(narrowed, bounds, counted, scheduler);
    Map<String, Coverage> found = validatorReports ? coverage.reported() : new HashMap<>();

    probe(wanted, coverage, found);

    String where = "the group " + Subtask.nameOf(group.name());
    for (Extreme extreme : wanted) {
      Coverage reaching = found.get(extreme.label());
      if (reaching == null) {
        result.skip("it is not known whether " + where + " reaches " + extreme.label());
      } else if (reaching.tests().isEmpty() && inherited.contains(extreme)) {
        demand(extreme, options, "no test of " + where + " has " + extreme.label(), result::warn);
      } else if (reaching.tests().isEmpty()) {
        demand(
            extreme,
            options,
            "no test of "
                + where
                + " reaches its bound "
                + extreme.label()
                + (problem.jury().described().isPresent() ? "" : "; add one, or narrow the bound"),
            result::fail);
      }
    }
  }

  /**
   * Reports an end that no test reaches. A description's other rules may rule the end out, so it is
   * then demanded only if a valid input has it.
   */
  private void demand(
      Extreme extreme, TestOptions options, String complaint, Consumer<String> report)
      throws IOException {
    Optional<Structure> structure =
        problem
            .jury()
            .described()
            .map(described -> described.under(options))
            .filter(
                one ->
                    one.description().fields().stream()
                        .anyMatch(field -> field.name().equals(extreme.bound())));
    Map<String, Bound> bounds = options.bounds().isEmpty() ? problem.bounds() : options.bounds();
    if (structure.isEmpty()) {
      report.accept(complaint);
      return;
    }
    if (structure
        .get()
        .feasibility()
        .excludes(
            extreme.bound(),
            Objects.requireNonNull(bounds.get(extreme.bound())).at(extreme.end()))) {
      return;
    }
    String shape = extreme.bound() + (extreme.end() == Bound.End.MIN ? " least" : " greatest");
    for (String others :
        List.of(", all sizes near the least", "", ", all sizes near the least, mixed")) {
      Optional<Drawer.Drawn> drawn =
          new Drawer(shape + others, structure.get(), problem.name())
              .tryDraw(tests.seed().stream(problem.name() + "/bounds/" + shape + others));
      if (drawn.isPresent()
          && validator.within(bounds).validate(Data.of(drawn.get().text()), shape, options)
              instanceof Validation.Valid valid
          && valid.extremes().getOrDefault(extreme.label(), false)) {
        report.accept(
            complaint + "; add a test with the shape '" + shape + "', or run 'plan --write'");
        return;
      }
    }
    result.warn(
        complaint
            + ", and no valid input with it was found; write such a test, or narrow the range");
  }

  private boolean isReached(Extreme extreme) {
    Coverage coverage = extremes.get(extreme.label());
    return coverage != null && !coverage.tests().isEmpty();
  }

  /** Adds what can be learnt of the extremes that are not known yet. */
  private void probe(List<Extreme> wanted, BoundCoverage coverage, Map<String, Coverage> known)
      throws IOException {
    List<Extreme> unknown = wanted.stream().filter(one -> !known.containsKey(one.label())).toList();
    List<Optional<Coverage>> found =
        scheduler.map(unknown, one -> coverage.probe(one.bound(), one.end()));
    for (int i = 0; i < unknown.size(); i++) {
      String label = unknown.get(i).label();
      found.get(i).ifPresent(reaching -> known.put(label, reaching));
    }
  }
}

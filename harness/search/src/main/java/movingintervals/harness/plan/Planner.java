package movingintervals.harness.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.PlanEntry;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.search.NamedWords;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.StringUtils;

/**
 * Derives a test plan. The same problem and seed give the same plan, unless the reference is so
 * slow that the budget runs out.
 *
 * @param supply its seed is the one under which the tests are made
 * @param kept the tests that the problem has, and that stay
 */
public record Planner(
    CaseSupply supply,
    DescribedInput described,
    List<TestOptions> groups,
    List<PlannedTest> kept,
    int most,
    TimeBudget budget) {
  private static final int DOMINANT_PERCENT = 85;
  private static final double SHARE_OF_SMALL_TRIALS = 0.8;

  /** A new entry, with the test that it gives under the seed. */
  public record Planned(PlanEntry entry, TestData test, Optional<GeneratorCall> call) {}

  /** The warnings say where the plan is weak. */
  public record Plan(List<Planned> tests, List<String> warnings) {}

  public Plan run() throws IOException {
    Set<String> taken = new HashSet<>();
    for (DrawnInput written : kept.stream().flatMap(test -> test.written().stream()).toList()) {
      taken.add(written.input().digest());
    }
    Set<String> present = Set.copyOf(taken);
    Set<String> names =
        kept.stream()
            .map(test -> StringUtils.substringAfter(test.name(), "/"))
            .collect(Collectors.toCollection(HashSet::new));
    List<Planned> tests = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    if (new PlanShapes(described.under(TestOptions.NONE)).isUnlimited()) {
      warnings.add(
          "the description allows inputs of over "
              + (Drawer.MOST_BYTES >> 20)
              + " MiB; does it lack a limit on a sum or a product?");
    }
    for (int i = 0; i < groups.size(); i++) {
      TestOptions group = groups.get(i);
      Set<String> known =
          kept.stream()
              .filter(
                  test ->
                      ShapeSource.makes(test)
                          && test.source()
                              .options()
                              .flatMap(TestOptions::group)
                              .equals(group.group()))
              .map(test -> test.source().call().orElseThrow().arguments())
              .collect(Collectors.toCollection(HashSet::new));
      int left = groups.size() - i;
      supply
          .machine()
          .progress()
          .begin(Event.Step.PLANNING, group.group().orElse(supply.problem().name()));
      GroupPlanner planner =
          new GroupPlanner(
              new Trials(supply, described.under(group), group),
              hints(),
              (most - tests.size()) / left,
              known,
              taken,
              budget.share(1.0 / left));
      List<Choice> choices = planner.choose();
      List<PlanEntry> entries =
          choices.stream()
              .map(choice -> choice.entry(freeName(group, choice.kind(), names), group))
              .toList();
      List<Planned> made =
          supply.machine().scheduler().map(entries, entry -> make(entry, group, present)).stream()
              .flatMap(Optional::stream)
              .toList();
      tests.addAll(made);
      warnings.addAll(
          weaknessesOf(
              made,
              planner.missingEnds(),
              group.group().map(name -> " of the group " + name).orElse("")));
    }
    return new Plan(tests, warnings);
  }

  /**
   * Suggests the entries of a plan, without names, for a caller that makes each test itself and may
   * have no time for all.
   *
   * @param mostWritten how many may be written out
   */
  public static List<PlanEntry> suggest(
      CaseSupply supply,
      Structure structure,
      TestOptions group,
      Hints hints,
      int most,
      int mostWritten,
      TimeBudget budget)
      throws IOException {
    return new GroupPlanner(
            new Trials(supply, structure, group),
            hints,
            most,
            new HashSet<>(),
            new HashSet<>(),
            budget.share(SHARE_OF_SMALL_TRIALS))
        .suggest(mostWritten, budget);
  }

  private Hints hints() throws IOException {
    Problem problem = supply.problem();
    return problem.reference().isEmpty()
        ? Hints.NONE
        : NamedWords.hintsIn(
            problem.sourceOf(problem.readReference().file(), supply.machine().languages()).text());
  }

  private static String freeName(TestOptions group, String kind, Set<String> names) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> PlanEntry.nameOf(group.group(), kind, number))
        .filter(names::add)
        .findFirst()
        .orElseThrow();
  }

  /** Makes the test as {@code generate} would, unless the problem has its input already. */
  private Optional<Planned> make(PlanEntry entry, TestOptions group, Set<String> present)
      throws IOException {
    String name = "secret/" + entry.name();
    DrawnInput input =
        entry.shape().isEmpty()
            ? new DrawnInput(Data.of(entry.input()), name)
            : new ShapeSource(
                    new Drawer(entry.shape().get(), described.under(group), name),
                    Optional.of(supply.problem().jury().validator()),
                    group,
                    name)
                .draw(supply.seed(), TestSet.streamOf(supply.problem(), name));
    return present.contains(input.input().digest())
        ? Optional.empty()
        : supply
            .measured(input.with(group))
            .map(made -> new Planned(entry, made.data(), input.generatorCall()));
  }

  private List<String> weaknessesOf(List<Planned> tests, Set<String> missingEnds, String where)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    if (!missingEnds.isEmpty()) {
      warnings.add(
          "no new test"
              + where
              + " reaches "
              + Printable.some(List.copyOf(missingEnds), 5)
              + "; raise --max-tests, or write such a test");
    }
    Map<String, Integer> answers = new TreeMap<>();
    for (Planned planned : tests) {
      answers.merge(planned.test().answer().start(40).strip(), 1, Integer::sum);
    }
    answers.forEach(
        (answer, count) -> {
          if (!answer.isEmpty()
              && !answer.endsWith("...")
              && count > 3
              && 100 * count >= DOMINANT_PERCENT * tests.size()) {
            warnings.add(
                count
                    + " of the "
                    + tests.size()
                    + " new tests"
                    + where
                    + " have the answer "
                    + Printable.line(answer)
                    + "; other answers need a generator");
          }
        });
    return warnings;
  }
}

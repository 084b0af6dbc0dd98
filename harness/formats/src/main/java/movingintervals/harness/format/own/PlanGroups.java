package movingintervals.harness.format.own;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Yaml;

/** The groups of a test plan. Each test is added to its group as it is read. */
final class PlanGroups {
  /** One entry of 'groups'. */
  record Group(Yaml entry, TestOptions options, List<String> tests) {}

  private final Map<String, Group> byName = new LinkedHashMap<>();

  PlanGroups(
      Optional<Yaml> entries, Map<String, Bound> bounds, Optional<DescribedInput> described) {
    for (Yaml entry : entries.map(Yaml::items).orElse(List.of())) {
      Yaml name =
          entry
              .withKeys("name", "points", "scoring", "needs", "bounds", "require", "takes", "note")
              .get("name");
      if (!TestPlan.NAME.matcher(name.text()).matches() || name.text().equals("sample")) {
        throw name.fault(
            "a group's name is up to 64 lower-case letters, digits, '-' and '_', and not 'sample'");
      }
      TestOptions options = optionsOf(entry, bounds, described);
      if (byName.put(name.text(), new Group(entry, options, new ArrayList<>())) != null) {
        throw name.fault("there is already a group named '" + name.text() + "'");
      }
    }
  }

  /** With a description, the bounds of all names follow from those that the group states. */
  private static TestOptions optionsOf(
      Yaml entry, Map<String, Bound> bounds, Optional<DescribedInput> described) {
    Optional<Yaml> require = entry.find("require");
    if (require.isPresent() && described.isEmpty()) {
      throw require
          .get()
          .fault("'require' needs a description of the input, under 'input' in " + Manifest.FILE);
    }
    TestOptions stated =
        TestOptions.inGroup(
            entry.get("name").text(),
            entry.find("bounds").map(given -> narrowed(bounds, given)).orElse(Map.of()),
            require.map(Yaml::oneOrMany).orElse(List.of()).stream()
                .map(DescriptionKey::conditionIn)
                .toList());
    Map<String, Bound> implied =
        described.<Map<String, Bound>>map(input -> input.boundsUnder(stated)).orElse(Map.of());
    Map<String, Bound> all = new TreeMap<>(stated.bounds());
    all.replaceAll(
        (name, bound) ->
            entry.get("bounds").find(name).isPresent() ? bound : implied.getOrDefault(name, bound));
    return stated.withBounds(all);
  }

  private static Map<String, Bound> narrowed(Map<String, Bound> bounds, Yaml given) {
    Map<String, Bound> all = new TreeMap<>(bounds);
    Bound.allIn(given)
        .forEach(
            (name, narrow) -> {
              Bound wide = all.put(name, narrow);
              if (wide == null
                  || narrow.min().compareTo(wide.min()) < 0
                  || narrow.max().compareTo(wide.max()) > 0) {
                throw given
                    .get(name)
                    .fault(
                        "a group can only narrow one of the bounds in "
                            + Manifest.FILE
                            + ", "
                            + bounds.keySet());
              }
            });
    return all;
  }

  /**
   * The groups that a test names, in their order. If it names none, it is in the last group, which
   * usually has the widest bounds.
   */
  List<Group> of(Yaml test) {
    Optional<Yaml> named = test.find("group");
    if (named.isEmpty()) {
      return byName.values().stream().reduce((earlier, later) -> later).stream().toList();
    }
    List<Group> all = named.get().oneOrMany().stream().map(this::require).toList();
    if (all.isEmpty()) {
      throw named.get().fault("expected a group, or a list of groups");
    }
    return byName.values().stream().filter(all::contains).toList();
  }

  List<GroupRules> rules() {
    return byName.values().stream()
        .map(
            group ->
                new GroupRules(
                    group.options(),
                    Set.copyOf(group.tests()),
                    takesFittingTests(group.entry()),
                    group
                        .entry()
                        .find("bounds")
                        .map(given -> List.copyOf(given.entries().keySet()))
                        .orElse(List.of()),
                    group.entry().find("note").map(ManifestTexts::titlesIn).orElse(Map.of())))
        .toList();
  }

  private static boolean takesFittingTests(Yaml entry) {
    boolean takes =
        entry
            .find("takes")
            .filter(word -> word.oneOf("named", "fitting").equals("fitting"))
            .isPresent();
    if (takes && scoresEachTest(entry)) {
      throw entry
          .get("takes")
          .fault(
              "with 'scoring: each' the points of a test would depend on the seed; name the group's tests");
    }
    return takes;
  }

  private static boolean scoresEachTest(Yaml entry) {
    return entry
        .find("scoring")
        .filter(word -> word.oneOf("all", "each").equals("each"))
        .isPresent();
  }

  List<TestOptions> options() {
    return byName.values().stream().map(Group::options).toList();
  }

  /**
   * Samples are judged, but score nothing. In an output-only task without groups, the tests share
   * 100 points.
   */
  Optional<Grading> grading(List<PlannedTest> plan, TaskKind task, Path file) {
    Map<Boolean, List<String>> areSamples =
        plan.stream()
            .collect(
                Collectors.partitioningBy(
                    PlannedTest::isSample,
                    Collectors.mapping(PlannedTest::name, Collectors.toList())));
    List<Subtask> subtasks = new ArrayList<>();
    byName.forEach((name, group) -> subtasks.add(subtaskOf(name, group)));
    if (subtasks.isEmpty() && task.takesOutputs()) {
      subtasks.add(
          Subtask.sharing(
              "all",
              areSamples.getOrDefault(false, List.of()),
              Subtask.FULL_MARKS,
              Subtask.Scoring.EACH,
              List.of()));
    }
    return Optional.of(subtasks)
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                Subtask.gradingOf(all, file)
                    .afterSamples(areSamples.getOrDefault(true, List.of())));
  }

  private Subtask subtaskOf(String name, Group group) {
    Yaml entry = group.entry();
    if (group.tests().isEmpty()) {
      throw entry.fault(
          "the group '" + name + "' has no tests; a test names its group with 'group'");
    }
    BigDecimal points = entry.get("points").decimal();
    if (points.signum() < 0) {
      throw entry.get("points").fault("points cannot be negative");
    }

    List<Yaml> needs = entry.find("needs").map(Yaml::oneOrMany).orElse(List.of());
    needs.forEach(this::require);
    return Subtask.sharing(
        name,
        group.tests(),
        points.doubleValue(),
        scoresEachTest(entry) ? Subtask.Scoring.EACH : Subtask.Scoring.WORST,
        needs.stream().map(Yaml::text).toList());
  }

  private Group require(Yaml name) {
    Group group = byName.get(name.text());
    if (group == null) {
      throw name.fault("there is no group '" + name.text() + "'; 'groups' has " + byName.keySet());
    }
    return group;
  }
}

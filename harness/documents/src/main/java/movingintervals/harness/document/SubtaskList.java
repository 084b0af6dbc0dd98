package movingintervals.harness.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Tex;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestGroup;
import org.apache.commons.lang3.StringUtils;

/**
 * The table of a problem's subtasks, for a statement: their points, and what each adds to the
 * constraints.
 */
record SubtaskList(Problem problem, Labels labels) {
  static final String PLACEHOLDER = "{{subtasks}}";

  /** The groups by name. */
  static Map<String, TestGroup> subtasksOf(Problem problem) throws IOException {
    Map<String, TestGroup> all = new LinkedHashMap<>();
    problem
        .files()
        .grading()
        .map(Grading::subtasks)
        .orElse(List.of())
        .forEach(group -> all.put(Subtask.nameOf(group.name()), group));
    return all;
  }

  String markdown() throws IOException {
    Map<String, TestGroup> subtasks = subtasksOf(problem);
    boolean hasNeeds = subtasks.values().stream().anyMatch(group -> !group.needs().isEmpty());
    int columns = hasNeeds ? 4 : 3;
    StringBuilder table =
        new StringBuilder(
            row(
                Stream.of(
                        Labels.Label.SUBTASK,
                        Labels.Label.POINTS,
                        Labels.Label.CONSTRAINTS,
                        Labels.Label.REQUIRED_SUBTASKS)
                    .map(labels::get)
                    .limit(columns)));
    table.append(row(Stream.generate(() -> "---").limit(columns)));
    for (GroupRules rules : problem.files().groups()) {
      TestGroup group = Objects.requireNonNull(subtasks.get(rules.name()));
      table.append(
          row(
              Stream.of(
                      asText(rules.name()),
                      group.points().orElseThrow().toPlainString(),
                      constraintsOf(rules),
                      group.needs().stream()
                          .map(Subtask::nameOf)
                          .map(SubtaskList::asText)
                          .collect(Collectors.joining(", ")))
                  .limit(columns)));
    }
    return table.toString();
  }

  private static String asText(String name) {
    return name.replace("_", "\\_");
  }

  private static String row(Stream<String> cells) {
    return cells
        .map(cell -> StringUtils.normalizeSpace(cell).replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private String constraintsOf(GroupRules rules) {
    List<String> parts = new ArrayList<>();
    for (String name : rules.narrowed()) {
      rangeOf(name, Objects.requireNonNull(rules.options().bounds().get(name)))
          .ifPresent(parts::add);
    }
    problem
        .jury()
        .described()
        .ifPresent(
            input -> {
              List<String> usual = ConstraintList.conditionsOf(input.description(), labels);
              ConstraintList.conditionsOf(input.under(rules.options()).description(), labels)
                  .stream()
                  .filter(condition -> !usual.contains(condition))
                  .forEach(parts::add);
            });
    Stream.concat(
            Stream.ofNullable(rules.note().get(labels.language())), rules.note().values().stream())
        .findFirst()
        .ifPresent(parts::add);
    return parts.isEmpty() ? labels.get(Labels.Label.NO_CONSTRAINTS) : String.join("; ", parts);
  }

  /** Only the ends that differ from those of the problem. */
  private Optional<String> rangeOf(String name, Bound narrow) {
    Bound wide = Objects.requireNonNull(problem.bounds().get(name));
    String term =
        problem.jury().described().stream()
            .flatMap(input -> input.description().fields().stream())
            .filter(field -> field.name().equals(name))
            .findFirst()
            .map(
                field -> {
                  String value = Tex.name(name) + (field.list().isPresent() ? "_i" : "");
                  return field.kind() == Variable.Kind.WORD ? "\\vert " + value + "\\vert " : value;
                })
            .orElse(Tex.name(name));
    String least = Tex.number(narrow.min());
    String most = Tex.number(narrow.max());
    String tex =
        least.equals(most)
            ? term + " = " + most
            : narrow.min().compareTo(wide.min()) == 0
                ? term + " \\le " + most
                : narrow.max().compareTo(wide.max()) == 0
                    ? term + " \\ge " + least
                    : least + " \\le " + term + " \\le " + most;
    return Optional.of("$" + tex + "$").filter(any -> !narrow.equals(wide));
  }
}

package movingintervals.harness.document;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Tex;
import movingintervals.harness.input.description.Wording;
import org.apache.commons.lang3.StringUtils;

/** Lists the ranges and the conditions of a description, for a statement. */
final class ConstraintList {
  static final String PLACEHOLDER = "{{constraints}}";

  private ConstraintList() {}

  static String markdownOf(Description description, Labels labels) {
    return description
        .root()
        .allParts()
        .flatMap(
            part ->
                part instanceof Part.Line line
                    ? line.fields().stream().flatMap(field -> itemsOf(field, labels))
                    : part instanceof Part.Require require
                        ? itemsOf(require, labels)
                        : Stream.empty())
        .distinct()
        .map(item -> "- " + item + "\n")
        .collect(Collectors.joining());
  }

  static List<String> conditionsOf(Description description, Labels labels) {
    return description.partsOf(Part.Require.class).stream()
        .flatMap(require -> itemsOf(require, labels))
        .toList();
  }

  private static Stream<String> itemsOf(Field field, Labels labels) {
    String name = "$" + Tex.name(field.name()) + (field.list().isPresent() ? "_i" : "") + "$";
    Stream<String> length =
        field
            .list()
            .flatMap(Extent::open)
            .map(
                open ->
                    "$"
                        + open.wording().tex().replace("\\#", "|" + Tex.name(field.name()) + "|")
                        + "$")
            .stream();
    String range = formula(field.wording(), field.least(), field.most());
    int places = field.variable().places();
    return Stream.concat(
        length,
        Stream.of(
            switch (field.kind()) {
              case CHOICE ->
                  name
                      + ": "
                      + field.choices().stream()
                          .map(ConstraintList::code)
                          .collect(Collectors.joining(", "));
              case WORD ->
                  range
                      + "; "
                      + labels.get(Labels.Label.LETTERS)
                      + ": "
                      + code(field.alphabet().written());
              default ->
                  places == 0
                      ? range
                      : range
                          + "; "
                          + labels.get(Labels.Label.DECIMAL_PLACES)
                          + ": $"
                          + (field.fewestPlaces() == places
                              ? ""
                              : field.fewestPlaces() == 0
                                  ? "\\le "
                                  : field.fewestPlaces() + " \\ldots ")
                          + places
                          + "$";
            }));
  }

  /** A condition that has only named parts is put in words. */
  private static Stream<String> itemsOf(Part.Require require, Labels labels) {
    List<Expression> parts = Operation.conjuncts(require.condition());
    if (!parts.stream().allMatch(ListCondition.class::isInstance)) {
      return Stream.of(formula(require.wording(), require.condition()));
    }
    return parts.stream()
        .map(ListCondition.class::cast)
        .map(
            condition -> {
              String names =
                  condition.lists().stream()
                      .map(list -> Tex.name(list.variable().name()) + "_i")
                      .collect(Collectors.joining(", "));
              return "$"
                  + (condition.lists().size() > 1 ? "(" + names + ")" : names)
                  + "$: "
                  + labels.get(Labels.Label.valueOf(condition.kind().name()));
            });
  }

  private static String formula(Wording wording, Expression... parts) {
    return "$"
        + wording.tex()
        + (Stream.of(parts).flatMap(Expression::names).anyMatch(Expression.Name::isEarlier)
            ? " \\quad (j < i)"
            : "")
        + "$";
  }

  /** The fence is longer than any run of backquotes in the text. */
  private static String code(String text) {
    String fence = "`".repeat(1 + StringUtils.countMatches(text, '`'));
    return fence + " " + StringUtils.defaultIfEmpty(text, "\"\"") + " " + fence;
  }
}

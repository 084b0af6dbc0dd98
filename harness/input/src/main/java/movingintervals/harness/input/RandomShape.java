package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.shape.Shape;
import movingintervals.harness.input.shape.Wish;

/** Chooses the words of a shape for one input of a search. */
record RandomShape(Structure structure, Scale scale, Choices choices) {
  private static final List<Integer> SMALL_SIZES = List.of(2, 3, 4, 5, 6, 8, 10);
  private static final List<Integer> MEDIUM_SIZES =
      List.of(12, 15, 20, 30, 50, 100, 200, 500, 1000);
  private static final List<String> SMALL_VALUES =
      List.of(
          "small",
          "small",
          "small",
          "small",
          "near the least",
          "-20..30",
          "-100..100",
          "-300..1000",
          "next to other values",
          "uniform");
  private static final List<String> USUAL_VALUES =
      List.of("small", "uniform", "uniform", "-100..100", "of any magnitude");
  private static final List<String> ALL_VALUES =
      Stream.of(Wish.Numbers.values()).map(Wish.Word::text).toList();

  /** The types of words that shape a whole list. Plans draw them in this order, so it is fixed. */
  static final List<Class<? extends Wish.Word>> FORMS =
      List.of(
          Wish.Layout.class,
          Wish.Labels.class,
          Wish.Edges.class,
          Wish.Pairs.class,
          Wish.Grid.class,
          Wish.Kinds.class,
          Wish.Split.class);

  /** At full scale, sizes are as great as they can be, or else one of the given ones. */
  String text(List<Integer> fullSizes) {
    List<String> clauses = new ArrayList<>();
    Set<String> named = new HashSet<>();
    String sizes = Shape.SIZES + " " + size("sizes", fullSizes);
    String values = Shape.VALUES + " " + values("values");
    clauses.addAll(List.of(sizes, values));
    if (structure.hasSizes() && choices.flip("ordered", scale == Scale.FULL ? 0.6 : 0.25)) {
      clauses.add(
          Shape.VALUES
              + " "
              + choices.pick("order", structure.vocabulary().suggested(Wish.Order.class)).text());
    }
    List<Field> fields = structure.description().fields();

    // Without a limit on bytes, a wish for a value such as l in 1..n could make n great.
    boolean isLimited = scale == Scale.MEDIUM || scale == Scale.FULL;
    double rarely = 1.0 / (1 + fields.size());
    for (Field field : fields) {
      String name = field.name();
      boolean isSize = structure.isSize(field.variable());
      if (isSize && choices.flip("own size " + name, scale == Scale.SMALL ? 0.1 : 0.3)) {
        isLimited |= scale == Scale.EXTREME;
        named.add(name);
        clauses.add(name + " " + ownSize(name, !fullSizes.isEmpty()));
      } else if (!isSize
          && (isLimited || field.most() instanceof Expression.Constant)
          && choices.flip("own values " + name, scale == Scale.EXTREME ? 2 * rarely : rarely)) {
        named.add(name);
        clauses.add(
            name
                + " "
                + choices.pick(
                    "values " + name,
                    scale == Scale.SMALL
                        ? List.of("small", "least", "greatest", "uniform")
                        : ALL_VALUES));
      }
      if (structure.hasSizes()
          && (!isSize || field.variable().isText())
          && choices.flip("ordered " + name, rarely / 2)) {
        clauses.add(
            name
                + " "
                + choices
                    .pick("order " + name, structure.vocabulary().suggested(Wish.Order.class))
                    .text());
      }
    }
    clauses.addAll(forms());
    int kilobytes = mostKilobytes();
    if (isLimited && structure.feasibility().mayExceed(1000L * kilobytes)) {
      clauses.add("at most " + kilobytes + " KB");
    }

    // A general clause says nothing if every name has a clause of its own.
    if (fields.stream()
            .allMatch(field -> named.contains(field.name()) || !structure.isSize(field.variable()))
        && structure.description().extents().stream().allMatch(extent -> extent.open().isEmpty())) {
      clauses.remove(sizes);
    }
    if (fields.stream()
        .allMatch(
            field ->
                field.kind() != Variable.Kind.WORD
                    && (named.contains(field.name()) || structure.isSize(field.variable())))) {
      clauses.remove(values);
    }
    return String.join(", ", clauses.stream().distinct().toList());
  }

  private int mostKilobytes() {
    return switch (scale) {
      case SMALL, EXTREME -> 1;
      case MEDIUM -> 40;
      case FULL -> 12_000;
    };
  }

  private List<String> forms() {
    List<String> clauses = new ArrayList<>();
    for (Class<? extends Wish.Word> type : FORMS) {
      List<? extends Wish.Word> words = structure.vocabulary().suggested(type);
      if (!words.isEmpty()
          && choices.flip("has " + type.getSimpleName(), type == Wish.Layout.class ? 0.6 : 0.3)) {
        clauses.add(choices.pick(type.getSimpleName(), words).text());
      }
    }
    return clauses;
  }

  /**
   * The limit on bytes keeps a small input small even if one size is great, such as the number of
   * vertices.
   */
  private String ownSize(String name, boolean isOpenEnded) {
    String own =
        scale == Scale.SMALL
            ? "least"
            : choices.pick(
                "size " + name,
                List.of(
                    "least",
                    "near the least",
                    "greatest",
                    scale == Scale.EXTREME ? "of any magnitude" : "near the square root"));
    return own.equals("greatest") && scale == Scale.FULL && isOpenEnded ? "near the least" : own;
  }

  private String size(String decision, List<Integer> fullSizes) {
    if (scale == Scale.FULL) {
      return fullSizes.isEmpty()
          ? "greatest"
          : choices.pick("full " + decision, fullSizes).toString();
    }
    int most = choices.pick(scale + decision, scale == Scale.MEDIUM ? MEDIUM_SIZES : SMALL_SIZES);
    return choices.flip("top " + decision, 0.3)
        ? Integer.toString(most)
        : (scale == Scale.MEDIUM ? most / 2 : choices.flip("none " + decision, 0.05) ? 0 : 1)
            + ".."
            + most;
  }

  private String values(String decision) {
    return choices.pick(
        decision,
        scale == Scale.SMALL
            ? SMALL_VALUES
            : scale == Scale.EXTREME || choices.flip("unusual " + decision, 0.4)
                ? ALL_VALUES
                : USUAL_VALUES);
  }
}

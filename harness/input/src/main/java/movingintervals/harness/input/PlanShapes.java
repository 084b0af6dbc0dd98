package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.draw.Vocabulary;
import movingintervals.harness.input.shape.Shape;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.StringUtils;

/** The shapes that a test plan needs, as far as they follow from the description alone. */
public final class PlanShapes {
  /** A shape, the kind of test that it makes, and why. The kind starts the test's name. */
  public record Planned(String kind, String shape, String purpose) {}

  /** Tests of a description that has no limit on a sum would otherwise be huge. */
  private static final int USUAL_MB = 16;

  private final Structure structure;
  private final List<String> sizeNames;
  private final String limit;
  private final List<String> valueNames;

  public PlanShapes(Structure structure) {
    this.structure = structure;
    sizeNames =
        structure.description().fields().stream()
            .filter(
                field -> structure.isSize(field.variable()) && !field.least().equals(field.most()))
            .map(Field::name)
            .distinct()
            .toList();
    valueNames =
        structure.description().fields().stream()
            .filter(
                field ->
                    field.kind() == Variable.Kind.NUMBER && !structure.isSize(field.variable()))
            .map(Field::name)
            .distinct()
            .toList();

    limit = isUnlimited() ? ", at most " + USUAL_MB + " MB" : "";
  }

  /** Whether the description allows inputs that are too large to be tests. */
  public boolean isUnlimited() {
    return structure.feasibility().mayExceed(Drawer.MOST_BYTES);
  }

  /** The first small tests of every plan. */
  public List<Planned> smallest() {
    List<Planned> all =
        new ArrayList<>(
            List.of(
                new Planned("least", sized("least", "all values least"), "The least input."),
                new Planned(
                    "least",
                    sized("least", "all values greatest"),
                    "The greatest values in the shortest input.")));
    for (String cases : structure.casesName().stream().toList()) {
      for (String sizes :
          sizeNames.size() > 1 ? List.of("1..3", "1..6", "5..30") : List.of("1..3")) {
        all.add(
            new Planned(
                "cases",
                cases + " greatest, " + sized(sizes, "mixed") + ", at most 500 KB",
                "Many small cases, each of another kind."));
      }
    }
    return all;
  }

  /** Each pattern alone, in a small input. Some answers come only from one of them. */
  public List<String> patterns() {
    return Stream.<Class<? extends Wish.Word>>of(
            Wish.Order.class, Wish.Layout.class, Wish.Pairs.class, Wish.Grid.class)
        .filter(any -> structure.hasSizes())
        .flatMap(type -> structure.vocabulary().suggested(type).stream())
        .map(word -> textOf(new Crossing("", List.of(word)), Shape.SIZES + " 4..9"))
        .toList();
  }

  /** Shapes that reach the ends of the bounds. The first two often reach most of them. */
  public List<Planned> ends() {
    List<Planned> all = new ArrayList<>();
    for (String end : List.of("greatest", "least")) {
      all.add(
          new Planned(
              "ends",
              sized("greatest", "all values " + end) + limit,
              "The "
                  + end
                  + " values at full size"
                  + (valueNames.isEmpty() ? "." : ", against overflow.")));
    }
    for (String name : structure.description().impliedBounds().keySet()) {
      for (String end : List.of("least", "greatest")) {
        all.add(
            new Planned(
                "ends",
                name
                    + " "
                    + end
                    + (sizeNames.contains(name) && end.equals("greatest") ? "" : limit),
                "Reaches the " + end + " " + name + "."));
      }
    }
    return all;
  }

  /**
   * The shapes that no set of tests should lack: uniform values and both extremes at full size, and
   * the least input.
   */
  public List<Planned> essential() {
    return List.of(full(crossings(1).get(0)), ends().get(0), ends().get(1), smallest().get(0));
  }

  /** Each size at each of its ends, while the others are as great as they can be. */
  public List<Planned> endsOfSizes() {
    return ends().stream()
        .filter(
            planned ->
                sizeNames.size() > 1
                    && sizeNames.contains(StringUtils.substringBefore(planned.shape(), " ")))
        .toList();
  }

  /**
   * The crossing with small sizes: each is the given one, or two thirds of its greatest if that is
   * less, divided by the divisor.
   */
  public String shrunk(Crossing crossing, int size, int divisor) {
    String sizes =
        structure.description().fields().stream()
            .filter(field -> sizeNames.contains(field.name()))
            .map(
                field ->
                    ", "
                        + field.name()
                        + " "
                        + field
                            .variable()
                            .hull()
                            .clamp(
                                structure.casesName().equals(Optional.of(field.name()))
                                        && sizeNames.size() > 1
                                    ? 2
                                    : Math.min(size, field.variable().hull().most() / 3 * 2)
                                        / divisor))
            .distinct()
            .collect(Collectors.joining());
    return textOf(crossing, Shape.SIZES + " " + size / divisor + sizes) + ", at most 300 KB";
  }

  /** The greatest value that any size may have. */
  public long greatestSize() {
    return structure.description().variables().stream()
        .filter(structure::isSize)
        .mapToLong(size -> size.hull().most())
        .max()
        .orElse(1);
  }

  /** For each limit that a condition states, a shape that just meets it. */
  public List<Planned> tight() {
    return structure.description().partsOf(Part.Require.class).stream()
        .map(require -> require.wording().text())
        .filter(
            text ->
                text.matches("[^<>=\"]*[<>]=[^<>=\"]*") && !text.matches(".*\\b(and|or|not)\\b.*"))
        .distinct()
        .map(
            text ->
                new Planned(
                    "tight", text.replaceFirst("[<>]=", "==") + limit, "Just meets " + text + "."))
        .toList();
  }

  /** Random crossings of all factors, with the plain one first. They are the same on every call. */
  public List<Crossing> crossings(int count) {
    return new Crossings(structure, sizeNames, valueNames).draw(count, true);
  }

  /** What a crossing covers, each with its weight: its choices, and each pair of them. */
  public static Map<String, Double> featuresOf(Crossing crossing) {
    Map<String, Double> features = new LinkedHashMap<>();
    List<String> choices =
        Stream.concat(
                Stream.of(crossing.size(), crossing.pinned()).filter(clause -> !clause.isEmpty()),
                crossing.words().stream().map(Wish.Word::text))
            .toList();
    choices.forEach(choice -> features.put(choice, 1.0));
    crossing.words().stream()
        .filter(Aims.BY_WORD::containsKey)
        .forEach(word -> features.put(word.text(), word instanceof Wish.Layout ? 5.0 : 3.0));
    for (int i = 0; i < choices.size(); i++) {
      for (int j = 0; j < i; j++) {
        features.put(choices.get(j) + " & " + choices.get(i), 0.1);
      }
    }
    features.computeIfPresent(crossing.pinned(), (clause, weight) -> 3.0);
    if (crossing.size().isEmpty()
        && crossing.pinned().isEmpty()
        && crossing.words().contains(Wish.Labels.IN_ORDER)
        && crossing.words().stream().allMatch(Vocabulary::isAboutGraphs)) {
      Wish.Word layout = crossing.words().get(0);
      features.put(
          "only " + layout.text(),
          layout == Wish.Layout.PATH ? 20.0 : Aims.BY_WORD.containsKey(layout) ? 4.0 : 1.0);
    }
    boolean isPlain =
        crossing.words().isEmpty()
            && crossing.pinned().isEmpty()
            && !crossing.size().matches(".*(least|greatest|root|two)");
    features.put(
        isPlain
            ? "plain"
            : crossing.words().stream().anyMatch(Wish.Numbers.class::isInstance) ? "" : "uniform",
        isPlain ? 100.0 : 1.0);
    return features;
  }

  /** The crossing at full size. */
  public Planned full(Crossing crossing) {
    return new Planned(
        "full",
        textOf(crossing, crossing.size().isEmpty() ? Shape.SIZES + " greatest" : crossing.size())
            + limit,
        crossing.words().isEmpty()
            ? "Uniform values at full size"
                + (crossing.pinned().isEmpty() ? "." : ", but for one name.")
            : "Full size" + Aims.against(crossing.words(), ", in a regular pattern."));
  }

  /** The crossing at a size that is quick to try. */
  public String reduced(Crossing crossing) {
    return textOf(crossing, Shape.SIZES + " 60..100, at most 40 KB");
  }

  private static String textOf(Crossing crossing, String sizes) {
    return Stream.concat(
            Stream.of(sizes),
            crossing.words().stream()
                .map(
                    word ->
                        (word instanceof Wish.Numbers || word instanceof Wish.Order
                                ? Shape.VALUES + " "
                                : "")
                            + word.text()))
        .collect(
            Collectors.joining(
                ", ", "", crossing.pinned().isEmpty() ? "" : ", " + crossing.pinned()));
  }

  private String sized(String sizes, String rest) {
    return structure.description().variables().stream().anyMatch(structure::isSize)
        ? Shape.SIZES + " " + sizes + ", " + rest
        : rest;
  }

  /**
   * A plan of about so many tests, for a problem that has no plan of its own. Nothing is drawn or
   * run for it. Users make these tests again from a seed, so the shapes must never change.
   */
  public List<Planned> withoutTrials(int count) {
    List<Planned> ends = ends();
    List<Planned> all = new ArrayList<>(smallest());
    int left = Math.max(2, count - all.size() - ends.size());
    for (int i = 0; i < (structure.hasSizes() ? left / 2 : left); i++) {
      all.add(
          new Planned(
              "small",
              sized(List.of("2..3", "3..5", "5..9", "10..30").get(i % 4), "mixed"),
              "A small input of a random kind."));
    }
    all.addAll(ends);
    Selection<Crossing> selection = new Selection<>();
    new Crossings(structure, sizeNames, valueNames)
        .draw(structure.hasSizes() ? 10 * left : 1, false)
        .forEach(crossing -> selection.offer(crossing, featuresOf(crossing), 1));
    Stream.generate(selection::take)
        .limit(left / 2)
        .flatMap(Optional::stream)
        .map(this::full)
        .forEach(all::add);
    return all;
  }
}

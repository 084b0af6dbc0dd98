package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.tree.Edit;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Roles;
import org.apache.commons.lang3.StringUtils;

/**
 * The conditions that all valid inputs so far have met. A condition is dropped when the validator
 * accepts an input that breaks it.
 */
final class Hypotheses {
  private static final int MOST_COLUMNS = 5;
  private static final int FIRST_TRIES = 24;
  private static final int DRAWS = 24;
  private static final int QUESTIONS = 4;
  private static final int MOST_SINGLE_LETTERS = 4;
  private static final List<String> SHAPES =
      List.of(
          "all sizes 2..5, all values small",
          "all sizes 3..8",
          "all sizes 2..6, mixed",
          "all sizes 4..7, all values near the least");

  private final Sketch sketch;
  private final Probing probing;
  private final SeededRandom random;

  /** A condition comes before those that it implies. */
  private final List<Sketch.Condition> held = new ArrayList<>();

  Hypotheses(Sketch sketch, Probing probing, SeededRandom random) {
    this.sketch = sketch;
    this.probing = probing;
    this.random = random;
    sketch.outline().all().forEach(this::guess);
    dropBroken(sketch.inputs());
  }

  List<Sketch.Condition> held() {
    return held;
  }

  private void guess(Outline part) {
    if (part instanceof Outline.Group line && line.isLine()) {
      for (Outline item : line.parts()) {
        if (item instanceof Outline.Repeat list) {
          guessOnRows(part, namesIn(List.of(list.item())));
        }
      }
      List<String> single =
          namesIn(line.parts()).stream()
              .filter(name -> !sketch.isCount(name) && sketch.factsOf(name).isWhole())
              .toList();
      for (int i = 1; i < single.size(); i++) {
        add(part, "%s != %s", single.get(i - 1), single.get(i));
      }
      namesIn(line.parts()).stream()
          .filter(
              name ->
                  !sketch.factsOf(name).isNumeric()
                      && StringUtils.isNumeric(sketch.factsOf(name).alphabet().letters())
                      && sketch.factsOf(name).shortest > 0)
          .forEach(name -> add(part, "%1$s[1] != \"0\" or len(%1$s) == 1", name));
    } else if (part instanceof Outline.Repeat rows
        && rows.item() instanceof Outline.Group line
        && line.isLine()) {
      guessOnRows(part, namesIn(line.parts()));
    }
  }

  private List<String> namesIn(List<Outline> items) {
    return items.stream()
        .filter(Outline.Token.class::isInstance)
        .map(token -> sketch.nameOf(((Outline.Token) token).column()))
        .limit(MOST_COLUMNS)
        .toList();
  }

  private void guessOnRows(Outline after, List<String> names) {
    for (int i = 1; i < names.size(); i++) {
      String first = names.get(i - 1);
      String second = names.get(i);
      Optional<String> vertices =
          sketch.factsOf(first).caps.stream()
              .filter(
                  cap ->
                      !names.contains(cap.name())
                          && !cap.name().equals("index")
                          && sketch.factsOf(second).caps.stream()
                              .anyMatch(other -> other.name().equals(cap.name())))
              .map(Facts.Limit::name)
              .findFirst();
      if (sketch.factsOf(first).isWhole() && sketch.factsOf(second).isWhole()) {
        vertices.ifPresentOrElse(
            count ->
                Stream.of(
                        "tree(" + count + ", ",
                        "connected(" + count + ", ",
                        "acyclic(" + count + ", ",
                        "simple(")
                    .forEach(call -> add(after, call + "%s, %s)", first, second)),
            () -> add(after, "convex(%s, %s)", first, second));
      }
    }
    for (String name : names) {
      Facts known = sketch.factsOf(name);
      Stream.of("permutation", "increasing", "sorted", "distinct")
          .filter(call -> known.isNumeric() || call.equals("distinct"))
          .forEach(call -> add(after, call + "(%s)", name));
      if (sketch.lengthOf(known).isPresent()
          && known.letters.cardinality() <= 2 * MOST_SINGLE_LETTERS) {
        known.letters.stream()
            .filter(letter -> "\"\\%".indexOf(letter) < 0)
            .forEach(
                letter ->
                    Stream.of("== 1", "> 0")
                        .forEach(
                            limit ->
                                add(after, "count(%s, \"" + (char) letter + "\") " + limit, name)));
      }
    }
    for (int i = 1; i < names.size(); i++) {
      add(after, "distinct(%s, %s)", names.get(i - 1), names.get(i));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the forms are put together
  private void add(Outline after, String form, String... names) {
    held.add(
        new Sketch.Condition(
            String.format(Locale.ROOT, form, (Object[]) names), after, List.of(names)));
  }

  /** Drops the conditions that one of these valid inputs breaks. */
  void dropBroken(List<String> valid) {
    held.removeIf(condition -> !valid.stream().allMatch(test(condition)));
  }

  private Predicate<String> test(Sketch.Condition condition) {
    Optional<Description> description = sketch.parsed(Sketch.Detail.RANGES, List.of(condition));
    return input -> description.flatMap(one -> one.tryRead(input)).isPresent();
  }

  /** Tries inputs that ignore all conditions, and then inputs that break one condition each. */
  void challenge() throws IOException {
    List<String> edits = edits();
    for (int i = 0; i < FIRST_TRIES; i++) {
      Sketch.Detail detail = i % 4 == 0 ? Sketch.Detail.RANGES : Sketch.Detail.LIMITS;
      String shape = SHAPES.get(i / 2 % SHAPES.size());
      probing.tryOut(
          i % 2 == 1 && i < edits.size()
              ? edits.get(i)
              : sketch
                  .parsed(detail, List.of())
                  .map(description -> probing.drawn(new Structure(description), shape))
                  .orElse(""));
    }
    dropBroken(sketch.inputs());
    for (Sketch.Condition condition : List.copyOf(held)) {
      if (held.contains(condition) && isRefuted(condition, edits)) {
        dropBroken(sketch.inputs());
      }
    }
  }

  private boolean isRefuted(Sketch.Condition condition, List<String> edits) throws IOException {
    List<String> breaking = breaking(condition, other -> true);
    breaking =
        breaking.isEmpty()
            ? breaking(condition, other -> !other.names().equals(condition.names()))
            : breaking;
    for (String input :
        Stream.concat(
                breaking.stream(),
                edits.stream().filter(test(condition).negate()).limit(QUESTIONS / 2))
            .toList()) {
      if (probing.tryOut(input)) {
        return true;
      }
    }
    return false;
  }

  /** Inputs that break the condition, and meet some of the others. */
  private List<String> breaking(Sketch.Condition condition, Predicate<Sketch.Condition> kept) {
    Optional<Structure> structure =
        sketch
            .parsed(
                Sketch.Detail.LIMITS,
                held.stream()
                    .filter(other -> !other.equals(condition) && kept.test(other))
                    .toList())
            .map(Structure::new);
    return IntStream.range(0, structure.isEmpty() || probing.isSpent() ? 0 : DRAWS)
        .mapToObj(i -> probing.drawn(structure.orElseThrow(), SHAPES.get(i % SHAPES.size())))
        .takeWhile(input -> !input.isEmpty())
        .filter(test(condition).negate())
        .limit(QUESTIONS)
        .toList();
  }

  private List<String> edits() {
    Optional<Roles> roles =
        sketch
            .parsed(Sketch.Detail.LIMITS, List.of())
            .map(description -> new Roles(description, true));
    List<Node> examples =
        roles.stream()
            .flatMap(
                known ->
                    sketch.inputs().stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(DRAWS)
                        .flatMap(input -> known.read(input).stream()))
            .toList();
    return IntStream.range(0, examples.isEmpty() ? 0 : 2 * DRAWS)
        .mapToObj(
            i ->
                roles
                    .orElseThrow()
                    .textOf(
                        new Edit(roles.orElseThrow(), Hints.NONE, random)
                            .apply(
                                examples.get(random.index(examples.size())),
                                Edit.Kind.ALL.get(random.index(Edit.Kind.ALL.size())),
                                true)))
        .filter(input -> !input.isEmpty())
        .distinct()
        .toList();
  }

  /** Drops the conditions that the others, or the ranges, seem to imply. */
  void dropImplied() {
    for (int i = held.size() - 1; i >= 0 && !probing.isSpent(); i--) {
      Sketch.Condition condition = held.get(i);
      if (breaking(condition, other -> true).isEmpty()
          && !probing.drawn(held, SHAPES.get(0)).isEmpty()) {
        held.remove(i);
      }
    }
  }

  /** If test cases of the greatest size are refused together, their sizes have a limited sum. */
  void guessSums() throws IOException {
    for (Outline part : sketch.outline().all().toList()) {
      if (part instanceof Outline.Repeat cases
          && !cases.count().column().isEmpty()
          && cases.item() instanceof Outline.Group body
          && !body.isLine()) {
        String count = sketch.nameOf(cases.count().column());
        for (String size : namesIn(body.all().toList()).stream().filter(sketch::isCount).toList()) {
          String most = SketchWriter.written(sketch.factsOf(size).most);
          String others = "all sizes 1..3, " + count + " 2, " + size + " ";
          if (probing.tryOut(probing.drawn(held, others + most + " / 2"))
              && !probing.tryOut(probing.drawn(held, others + most))
              && !probing.isSpent()) {
            add(part, "sum(%s) <= " + most, size);
          }
        }
      }
    }
  }
}

package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.tree.Edit;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Roles;

/**
 * The conditions that all valid inputs so far have met. A condition is dropped when the validator
 * accepts an input that breaks it.
 */
final class Hypotheses {
  private static final int FIRST_TRIES = 24;
  private static final int DRAWS = 24;
  private static final int QUESTIONS = 4;
  private static final List<String> SHAPES =
      List.of(
          "all sizes 2..5, all values small",
          "all sizes 3..8",
          "all sizes 2..6, mixed",
          "all sizes 4..7, all values near the least");

  private final Sketch sketch;
  private final Probing probing;
  private final Guesses guesses;
  private final SeededRandom random;

  /** A condition comes before those that it implies. */
  private final List<Sketch.Condition> held = new ArrayList<>();

  Hypotheses(Sketch sketch, Probing probing, SeededRandom random) {
    this.sketch = sketch;
    this.probing = probing;
    this.random = random;
    guesses = new Guesses(sketch);
    held.addAll(guesses.all());
    dropBroken(sketch.inputs());
  }

  List<Sketch.Condition> held() {
    return held;
  }

  /** Drops the conditions that one of these valid inputs breaks. */
  void dropBroken(List<String> valid) {
    held.removeIf(condition -> !valid.stream().allMatch(sketch.testOf(List.of(condition))));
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
                edits.stream()
                    .filter(sketch.testOf(List.of(condition)).negate())
                    .limit(QUESTIONS / 2))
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
        .filter(sketch.testOf(List.of(condition)).negate())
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
        for (String size :
            guesses.namesIn(body.all().toList()).stream().filter(sketch::isCount).toList()) {
          String most = SketchWriter.written(sketch.factsOf(size).most);
          String others = "all sizes 1..3, " + count + " 2, " + size + " ";
          if (probing.tryOut(probing.drawn(held, others + most + " / 2"))
              && !probing.tryOut(probing.drawn(held, others + most))
              && !probing.isSpent()) {
            held.add(new Sketch.Condition("sum(" + size + ") <= " + most, part, List.of(size)));
          }
        }
      }
    }
  }
}

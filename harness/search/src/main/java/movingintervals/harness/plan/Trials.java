package movingintervals.harness.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/** Draws inputs of one group, and has the jury validate and answer them. */
record Trials(CaseSupply supply, Structure structure, TestOptions options) {
  private static final int LONGEST_KEPT = 100_000;

  /**
   * A valid input and its answer.
   *
   * @param input empty if it is large
   * @param ends the ends of bounds that it reaches
   */
  record Tried(
      String input,
      int bytes,
      String digest,
      String answer,
      Set<String> ends,
      boolean isAsWished) {}

  SeededRandom random(String name) {
    return supply.seed().stream(
        supply.problem().name() + "/plan/" + options.group().orElse("") + "/" + name);
  }

  /** The valid ones of so many inputs of a shape. */
  List<Tried> of(String shape, int draws) throws IOException {
    Drawer drawer;
    try {
      drawer = new Drawer(shape, structure, "plan");
    } catch (Fault unsuitable) {
      return List.of();
    }
    List<Tried> valid = new ArrayList<>();
    for (int i = 0; i < draws; i++) {
      Optional<Drawer.Drawn> drawn = drawer.tryDraw(random(shape + "/" + i));
      if (drawn.isEmpty()) {
        return List.of();
      }
      answer(drawn.get().text(), "the shape '" + shape + "'", drawn.get().isAsWished())
          .ifPresent(valid::add);
    }
    return valid;
  }

  Optional<Tried> answer(String input, String origin, boolean isAsWished) throws IOException {
    Optional<Values> values =
        input.isEmpty() ? Optional.empty() : structure.description().tryRead(input);
    DrawnInput draw = new DrawnInput(Data.of(input), origin).with(options);
    // A fast run gives up early, but a test only has to be answered within the jury's limit.
    Optional<Case> made =
        values.isEmpty()
            ? Optional.empty()
            : input.length() > LONGEST_KEPT ? supply.measured(draw) : supply.tryInput(draw);
    if (made.isEmpty()) {
      return Optional.empty();
    }
    Set<String> ends = new TreeSet<>();
    DescribedInput.extremesOf(
            structure.description(), values.orElseThrow(), DescribedInput.boundsOf(structure))
        .forEach((end, isReached) -> ends.addAll(isReached ? Set.of(end) : Set.of()));
    return Optional.of(
        new Tried(
            input.length() > LONGEST_KEPT ? "" : input,
            input.length(),
            draw.input().digest(),
            made.get().answer().start(LONGEST_KEPT),
            ends,
            isAsWished));
  }
}

package movingintervals.harness.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.shape.Shape;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.input.tree.Growth;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Validator;

/**
 * Makes inputs that an inferred description cannot draw, because the validator has a rule that the
 * description lacks. Thread-safe.
 */
final class Regrowth {
  private static final int SMALLEST = 6;
  private static final int LARGEST = 250;
  private static final double STEP = 1.4;

  /** Patterns beyond so many valid ones add little, and each costs several questions. */
  private static final int ENOUGH_PATTERNS = 4;

  private final Structure structure;
  private final Growth growth;
  private final List<String> patterned = new ArrayList<>();
  private boolean hasTriedPatterns;

  /** The form should have no conditions, and no limits on its sizes. */
  Regrowth(InputModel.Form form, Hints hints, SortedSet<Long> bounds) {
    structure = form.structure();
    growth = new Growth(form.roles(), hints, bounds);
  }

  /** Starts from some of these valid inputs, or from a pattern that happens to keep the rule. */
  String grow(List<String> valid, long mostBytes, Validator validator, SeededRandom random)
      throws IOException {
    List<String> known = patterned(validator, random);
    List<String> pieces =
        !known.isEmpty() && random.oneIn(2)
            ? List.of(known.get(random.index(known.size())))
            : valid;
    return growth.grow(pieces, mostBytes, validator, random);
  }

  /** Draws each pattern at growing sizes while it is valid, and keeps its last two inputs. */
  private synchronized List<String> patterned(Validator validator, SeededRandom random)
      throws IOException {
    List<Wish.Word> words =
        hasTriedPatterns
            ? List.of()
            : Stream.<Class<? extends Wish.Word>>of(
                    Wish.Layout.class, Wish.Pairs.class, Wish.Grid.class)
                .<Wish.Word>flatMap(type -> structure.vocabulary().suggested(type).stream())
                .toList();
    hasTriedPatterns = true;
    for (int i = 0;
        i < words.size() && !validator.isSpent() && patterned.size() < 2 * ENOUGH_PATTERNS;
        i++) {
      List<String> valid = new ArrayList<>();
      // Sizes are even, as some problems have no answer for an odd one.
      for (int size = SMALLEST; size <= LARGEST; size = (int) Math.round(STEP * size / 2) * 2) {
        String input =
            new Drawer(Shape.SIZES + " " + size + ", " + words.get(i).text(), structure, "a search")
                .tryDraw(random)
                .map(Drawer.Drawn::text)
                .orElse("");
        if (input.isEmpty() || !validator.accepts(input)) {
          break;
        }
        valid.add(input);
      }
      patterned.addAll(valid.subList(Math.max(0, valid.size() - 2), valid.size()));
    }
    return List.copyOf(patterned);
  }
}

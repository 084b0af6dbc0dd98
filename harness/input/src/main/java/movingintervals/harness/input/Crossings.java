package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.shape.Wish;

/** Random crossings of all the factors that a description has. */
record Crossings(Structure structure, List<String> sizeNames, List<String> valueNames) {
  private static final List<Class<? extends Wish.Word>> FACTORS =
      Stream.concat(Stream.of(Wish.Order.class), RandomShape.FORMS.stream()).toList();

  private static final int PIN_EVERY = 3;

  /** One in so many crossings with a graph leaves all its other values uniform. */
  private static final int BARE_EVERY = 4;

  /** The first so many of the next list mean something for letters too. */
  private static final int FOR_LETTERS = 5;

  private static final List<Wish.Numbers> AT_FULL_SIZE =
      List.of(
          Wish.Numbers.UNIFORM,
          Wish.Numbers.UNIFORM,
          Wish.Numbers.UNIFORM,
          Wish.Numbers.SMALL,
          Wish.Numbers.SMALL,
          Wish.Numbers.NEAR_GREATEST,
          Wish.Numbers.ENDS,
          Wish.Numbers.MAGNITUDES,
          Wish.Numbers.TINY_RANGE,
          Wish.Numbers.POWERS_OF_TWO,
          Wish.Numbers.PRIMES,
          Wish.Numbers.FRACTIONS,
          Wish.Numbers.HASH_COLLISIONS);

  /** The plain one comes first. They are the same on every call. */
  List<Crossing> draw(int count, boolean withPins) {
    Random random = new Random(1);
    Optional<String> square = structure.squareGrid();
    List<Crossing> all = new ArrayList<>(List.of(new Crossing(square.orElse(""), List.of())));
    for (int i = 0; all.size() < count && i < 4 * count; i++) {
      List<Wish.Word> words =
          new ArrayList<>(
              List.of(
                  AT_FULL_SIZE.get(
                      random.nextInt(valueNames.isEmpty() ? FOR_LETTERS : AT_FULL_SIZE.size()))));
      for (Class<? extends Wish.Word> type : FACTORS) {
        List<? extends Wish.Word> offered = structure.vocabulary().suggested(type);
        boolean needsALayout = type == Wish.Labels.class || type == Wish.Edges.class;
        if (!offered.isEmpty()
            && structure.hasSizes()
            && random.nextInt(4) >= (needsALayout || type == Wish.Split.class ? 2 : 1)
            && (!needsALayout || words.stream().anyMatch(Wish.Layout.class::isInstance))) {
          words.add(offered.get(random.nextInt(offered.size())));
        }
      }
      words.removeIf(word -> word == Wish.Numbers.UNIFORM || word == Wish.Order.RANDOM);
      boolean isBare = i % BARE_EVERY == 1 && keepOnlyTheGraph(words);
      // A pattern that is the only one of its type would otherwise be in most tests.
      if (i % BARE_EVERY > 0 && structure.vocabulary().suggested(Wish.Pairs.class).size() == 1) {
        words.remove(Wish.Pairs.SAME);
      }
      List<String> amounts =
          sizeNames.size() > 1
              ? List.of(
                  "greatest",
                  "greatest",
                  "greatest",
                  "near the least",
                  "near the square root",
                  "one below the greatest",
                  "near powers of two")
              : List.of("one below the greatest", "near powers of two");
      boolean hasSize =
          !isBare && !sizeNames.isEmpty() && random.nextInt(sizeNames.size() > 1 ? 2 : 6) == 0;
      Crossing crossing =
          new Crossing(
              hasSize
                  ? sizeNames.get(random.nextInt(sizeNames.size()))
                      + " "
                      + amounts.get(random.nextInt(amounts.size()))
                  : square
                      .filter(
                          any ->
                              words.stream().anyMatch(Wish.Grid.class::isInstance)
                                  || random.nextBoolean())
                      .orElse(""),
              words,
              withPins && !isBare ? pinOf(i) : "");
      if (!all.contains(crossing)) {
        all.add(crossing);
      }
    }
    return all;
  }

  /**
   * Vertex 1 is then at the top, where a solution puts the root. Returns false if there is no
   * graph.
   */
  private static boolean keepOnlyTheGraph(List<Wish.Word> words) {
    if (words.stream().noneMatch(Wish.Layout.class::isInstance)) {
      return false;
    }
    words.removeIf(word -> !(word instanceof Wish.Layout || word instanceof Wish.Edges));
    words.add(1, Wish.Labels.IN_ORDER);
    return true;
  }

  /**
   * Slow solutions often need one value at its greatest, and the others varied. A value that a
   * condition binds, such as the end of an edge, is left alone.
   */
  private String pinOf(int number) {
    List<String> free =
        valueNames.stream()
            .filter(
                name ->
                    structure.description().partsOf(Part.Require.class).stream()
                        .flatMap(require -> require.condition().names())
                        .noneMatch(used -> used.variable().name().equals(name)))
            .toList();
    int turn = number / PIN_EVERY;
    return valueNames.size() < 2 || free.isEmpty() || number % PIN_EVERY > 0
        ? ""
        : free.get(turn % free.size()) + (turn / free.size() % 3 == 2 ? " least" : " greatest");
  }
}

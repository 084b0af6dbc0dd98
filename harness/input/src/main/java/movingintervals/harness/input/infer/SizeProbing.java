package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import movingintervals.harness.input.shape.Shape;

/** Finds how small and how large the sizes of a sketch can be, by drawing whole inputs. */
record SizeProbing(Sketch sketch, Probing probing, List<Sketch.Condition> conditions) {
  /** Tries tiny inputs, and then ones of a middle size, on which ranges show more clearly. */
  void widenSmall() throws IOException {
    for (String sizes :
        List.of(
            "0",
            "0..1",
            "1",
            "1",
            "1..2",
            "2",
            "1..3",
            "3",
            "1..9",
            Probing.MIDDLE_SIZE / 2 + ".." + Probing.MIDDLE_SIZE,
            Integer.toString(Probing.MIDDLE_SIZE))) {
      for (String values : List.of("", ", all values small", ", all values least")) {
        if (probing.tryOut(probing.drawn(conditions, "all sizes " + sizes + values))) {
          break;
        }
      }
    }
    for (String name : sizes()) {
      for (int size = 0; size <= 2; size++) {
        probing.tryOut(probing.drawn(conditions, name + " " + size + ", all sizes 2..5"));
      }
      // A size that was below the others so far need not be.
      for (String layout : List.of("", ", a clique")) {
        probing.tryOut(probing.drawn(conditions, name + " 10, all sizes 5" + layout));
      }
    }
  }

  private List<String> sizes() {
    return sketch.facts().keySet().stream()
        .filter(
            name ->
                sketch.isCount(name)
                    || (!sketch.factsOf(name).isNumeric()
                        && !sketch.factsOf(name).isChoice
                        && sketch.factsOf(name).longest > 1
                        && sketch.lengthOf(sketch.factsOf(name)).isEmpty()))
        .limit(Probing.MOST_COLUMNS)
        .toList();
  }

  /**
   * Bisects for the greatest value of each size, among round numbers and the validator's constants.
   */
  void widenLarge(SortedSet<Long> constants) throws IOException {
    for (String name : sizes()) {
      Facts known = sketch.factsOf(name);
      widenSize(
          name, () -> sketch.isCount(name) ? known.most.longValue() : known.longest, constants);
    }
    for (Facts length : sketch.openLengths()) {
      widenSize(Shape.SIZES, () -> length.most.longValue(), constants);
    }
  }

  private void widenSize(String subject, LongSupplier greatest, SortedSet<Long> constants)
      throws IOException {
    long[] named =
        constants.stream()
            .mapToLong(Long::longValue)
            .filter(size -> size < Sketch.LARGEST_SIZE)
            .toArray();
    long[] candidates =
        LongStream.concat(
                LongStream.of(named), LongStream.of(10, 20, 50, 100, Probing.IF_UNBOUNDED))
            .filter(size -> size > greatest.getAsLong())
            .distinct()
            .sorted()
            .toArray();
    Probing.highest(
        candidates,
        size -> {
          for (String others :
              List.of(
                  "all sizes 1",
                  "all sizes 2..3",
                  "all sizes " + size,
                  "all sizes " + Probing.MIDDLE_SIZE + ", all values small")) {
            probing.tryOut(
                probing.drawn(
                    conditions, others + ", " + subject + " " + size + ", at most 24 MB"));
            if (greatest.getAsLong() >= size) {
              return true;
            }
          }
          return false;
        });
  }
}

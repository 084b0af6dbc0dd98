package movingintervals.generators.intervals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.families.common.Narrowing;
import movingintervals.families.tile.SlabSimplifications;
import movingintervals.families.tile.TileFamilies;
import movingintervals.generators.Family;
import movingintervals.generators.Generators;
import movingintervals.generators.Scale;
import movingintervals.inputs.SlabInput;
import movingintervals.inputs.SlabInput.Slab;
import movingintervals.validators.Bounds;

/** The families, tiny inputs, scales and simplifications of The Garden Path. */
public final class TileGenerators implements Generators {
  @Override
  public Map<String, Family> families() {
    return TileFamilies.byName();
  }

  /** Up to so many slabs no longer than that, at x from -1 to size + 1, and every useful k. */
  @Override
  public Stream<String> everyInputOfSize(int size) {
    List<Slab> choices =
        LongStream.rangeClosed(-1, size + 1L)
            .boxed()
            .flatMap(x -> LongStream.rangeClosed(1, size).mapToObj(length -> new Slab(x, length)))
            .toList();
    return IntStream.rangeClosed(1, size)
        .boxed()
        .flatMap(n -> multisets(choices, n))
        .flatMap(
            slabs ->
                IntStream.rangeClosed(0, slabs.size())
                    .mapToObj(k -> new SlabInput(k, slabs).text()));
  }

  /** The sizes stand for the cost of a case, which here is far more than that of its numbers. */
  @Override
  public List<Scale> scales(Bounds bounds) {
    long most = bounds.of("n").max();
    Bounds few = Narrowing.of(bounds, "n", 1, 9);
    return List.of(
        new Scale("dense", Narrowing.of(Narrowing.of(few, "l", 1, 6), "x", -60, 60), 20),
        new Scale("wide", few, 20),
        new Scale("medium", Narrowing.of(bounds, "n", 1, 40), 4_000),
        new Scale("full", Narrowing.of(bounds, "n", most * 9 / 10, most), 300_000));
  }

  @Override
  public Stream<Supplier<Optional<String>>> simplifications(String input) {
    return new SlabSimplifications(SlabInput.parse(input)).all();
  }

  private static Stream<List<Slab>> multisets(List<Slab> choices, int size) {
    if (size == 0) {
      return Stream.of(List.of());
    }
    return IntStream.range(0, choices.size())
        .boxed()
        .flatMap(
            last ->
                multisets(choices.subList(0, last + 1), size - 1)
                    .map(
                        rest ->
                            Stream.concat(rest.stream(), Stream.of(choices.get(last))).toList()));
  }
}

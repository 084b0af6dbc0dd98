package movingintervals.generators;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import movingintervals.generators.intervals.PuppyGenerators;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;

/** Prints what `stress puppy --scales dense` draws, for a tool that wants a generator program. */
public final class DenseInput {
  public static void main(String[] args) {
    Range any = new Range(1, 1_000_000_000);
    Generators generators = new PuppyGenerators();
    Bounds dense =
        generators
            .scales(
                new Bounds(
                    Map.of("n", any, "l", any, "b", any, "x", new Range(-any.max(), any.max()))))
            .stream()
            .filter(scale -> scale.name().equals("dense"))
            .findAny()
            .orElseThrow()
            .bounds();
    List<Family> families = List.copyOf(new TreeMap<>(generators.families()).values());
    // Not through Seed, whose stretching would be charged to the other tool on every case.
    SeededRandom random =
        new SeededRandom(new SplittableRandom(Long.parseLong(args[0])).longs(4).toArray());
    while (true) {
      try {
        System.out.print(
            families
                .get(random.index(families.size()))
                .generate(new Parameters(Map.of(), dense, random))
                .input());
        return;
      } catch (UnsuitableArguments e) {
        // This family cannot be that small with these draws, so another is tried.
      }
    }
  }
}

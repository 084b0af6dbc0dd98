package movingintervals.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.algorithms.Intervals;
import org.apache.commons.lang3.StringUtils;

/** An input of The Garden Path: the moves allowed, and the slabs. */
public record SlabInput(int allowed, List<Slab> slabs) {
  /** The answer file when the allowed moves do not suffice. */
  public static final String TOO_MANY = "-1\n";

  /** Where a slab lies now, and its length. */
  public record Slab(long x, long length) {
    public Slab at(long newX) {
      return new Slab(newX, length);
    }
  }

  /** Reads a valid input. */
  public static SlabInput parse(String input) {
    long[] numbers = Arrays.stream(StringUtils.split(input)).mapToLong(Long::parseLong).toArray();
    return new SlabInput(
        (int) numbers[1],
        IntStream.rangeClosed(1, (int) numbers[0])
            .mapToObj(i -> new Slab(numbers[2 * i], numbers[2 * i + 1]))
            .toList());
  }

  public String text() {
    return slabs.stream()
        .map(slab -> slab.x() + " " + slab.length() + "\n")
        .collect(Collectors.joining("", slabs.size() + " " + allowed + "\n", ""));
  }

  public Intervals intervals() {
    return Intervals.of(
        slabs.stream().mapToLong(Slab::x).toArray(),
        slabs.stream().mapToLong(slab -> slab.x() + slab.length()).toArray());
  }

  public long totalLength() {
    return slabs.stream().mapToLong(Slab::length).sum();
  }

  /** The answer file for a best paving. */
  public String answer(long[] positions) {
    long moved =
        IntStream.range(0, positions.length).filter(i -> positions[i] != slabs.get(i).x()).count();
    return moved > allowed
        ? TOO_MANY
        : Arrays.stream(positions)
            .mapToObj(Long::toString)
            .collect(Collectors.joining(" ", moved + "\n", "\n"));
  }
}

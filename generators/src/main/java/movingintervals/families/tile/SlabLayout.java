package movingintervals.families.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.inputs.SlabInput;
import movingintervals.inputs.SlabInput.Slab;
import movingintervals.validators.Range;

/** An input of The Garden Path under construction: a finished path, and where its slabs lie now. */
final class SlabLayout {
  private static final int SMALL_MULTIPLES = 6;

  private enum Lengths {
    /** Any up to l. */
    SCATTERED,
    /** One to six units, so that many sums are equal. */
    MULTIPLES,
    /** l, l - 1 and so on, so that sums are equal or nearly so. */
    ADJACENT,
    /** l, and the shortest. */
    FAR_APART
  }

  private enum Listing {
    SHUFFLED,
    AS_PAVED
  }

  final int n;
  final int allowed;

  private final Parameters parameters;
  private final List<Slab> finished = new ArrayList<>();
  private final List<Slab> now = new ArrayList<>();

  SlabLayout(Parameters parameters, int n) {
    this.parameters = parameters;
    this.n = n;
    this.allowed = parameters.count("k", 0, Long.MAX_VALUE);
  }

  /** Chooses "c" different lengths, none above "l", in ascending order. */
  static long[] lengths(Parameters p) {
    int kinds = p.count("c", 1, p.bounds().of("l").max());
    long longest = p.number("l", kinds, Long.MAX_VALUE);
    long unit = Math.max(1, longest / SMALL_MULTIPLES);
    return switch (p.choice("lengths", Lengths.class)) {
      case SCATTERED -> p.random().distinct(kinds, 1, longest);
      case MULTIPLES ->
          Arrays.stream(
                  p.random()
                      .distinct(kinds, 1, Math.max(kinds, Math.min(SMALL_MULTIPLES, longest))))
              .map(units -> units * unit)
              .toArray();
      case ADJACENT -> LongStream.rangeClosed(longest - kinds + 1, longest).toArray();
      case FAR_APART ->
          LongStream.rangeClosed(1, kinds).map(i -> i < kinds ? i : longest).toArray();
    };
  }

  /** Extends the finished path by a slab that lies in its place, and returns its number. */
  int append(long length) {
    finished.add(new Slab(end(), length));
    now.add(finished.get(size() - 1));
    return size() - 1;
  }

  /** Extends it to n slabs. Every length is used as far as there is room. */
  void fillWith(long[] lengths) {
    long[] word = new long[n - size()];
    Arrays.setAll(
        word, i -> lengths[i < lengths.length ? i : parameters.random().index(lengths.length)]);
    parameters.random().shuffle(word);
    Arrays.stream(word).forEach(this::append);
  }

  int size() {
    return finished.size();
  }

  long end() {
    return finished.isEmpty() ? 0 : home(size() - 1) + length(size() - 1);
  }

  long home(int slab) {
    return finished.get(slab).x();
  }

  long length(int slab) {
    return finished.get(slab).length();
  }

  /** Displaces a slab. A place beyond the bound on x is pulled back. */
  void put(int slab, long x) {
    Range bound = parameters.bounds().of("x");
    now.set(slab, now.get(slab).at(Math.max(bound.min(), Math.min(bound.max(), x))));
  }

  /** A place where a slab starts left of the path, or ends right of it, perhaps only by 1. */
  long outside(int slab, boolean left) {
    Range bound = parameters.bounds().of("x");
    long firstOut = end() - length(slab) + 1;
    return left || firstOut > bound.max()
        ? parameters.random().varied(bound.min(), -1)
        : parameters.random().varied(firstOut, bound.max());
  }

  /** Finishes the input, with a promise if the finished path is known to take the fewest moves. */
  Generated finish(boolean isBest) {
    long[] order = LongStream.range(0, size()).toArray();
    if (parameters.choice("order", Listing.class) == Listing.SHUFFLED) {
      parameters.random().shuffle(order);
    }
    SlabInput input =
        new SlabInput(allowed, Arrays.stream(order).mapToObj(slab -> now.get((int) slab)).toList());
    long[] positions = Arrays.stream(order).map(slab -> home((int) slab)).toArray();
    return new Generated(
        input.text(), isBest ? Optional.of(input.answer(positions)) : Optional.empty());
  }
}

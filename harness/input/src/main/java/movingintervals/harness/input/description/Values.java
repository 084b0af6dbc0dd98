package movingintervals.harness.input.description;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import movingintervals.harness.support.Fault;
import org.jspecify.annotations.Nullable;

/**
 * The values of one input, as far as it has been read or drawn. Expressions take their names from
 * here.
 */
public final class Values {
  /**
   * Reading an input may take this many steps in lists and repeats. That is ten times what the
   * largest input needs.
   */
  static final long MOST_STEPS = 300_000_000;

  /** The item that broke a condition on lists, and how. */
  record Blame(Column column, int at, String found) {}

  private record Known(long stamp, BigInteger value) {}

  private final Column[] columns;
  private final String place;
  private final IdentityHashMap<Aggregate, Known> known = new IdentityHashMap<>();
  private long steps;

  /** While an expression is applied to each item of some lists: the position in them, from 0. */
  int position;

  @Nullable Blame blame;

  public Values(Description description) {
    this(description.variables().size(), description.place());
  }

  Values(int variables, String place) {
    this.place = place;
    columns = new Column[variables];
    Arrays.setAll(columns, any -> new Column());
  }

  public Column of(Variable variable) {
    return columns[variable.id()];
  }

  /** Begins a round of a block. Inside the block, its lists then start empty. */
  public void begin(Block block) {
    for (int id = block.firstVariable(); id < block.endVariable(); id++) {
      columns[id].begin(block.depth());
    }
  }

  /** The sizes of the block's columns, for {@link #restore}. */
  public int[] sizesIn(Block block) {
    int[] sizes = new int[block.endVariable() - block.firstVariable()];
    Arrays.setAll(sizes, i -> columns[block.firstVariable() + i].size());
    return sizes;
  }

  public void restore(Block block, int[] sizes) {
    for (int i = 0; i < sizes.length; i++) {
      columns[block.firstVariable() + i].resize(sizes[i]);
    }
  }

  void spend(long more) {
    steps += more;
    if (steps > MOST_STEPS) {
      throw Fault.usage(
          place
              + ": the description takes over "
              + MOST_STEPS
              + " steps on one input; check a condition that costs so much in a validator");
    }
  }

  public void resetSteps() {
    steps = 0;
  }

  /** Computes an aggregate only when one of its variables has changed. */
  BigInteger remembered(Aggregate aggregate, Supplier<BigInteger> computation) {
    long stamp = 0;
    for (Variable variable : aggregate.inputs()) {
      stamp += of(variable).version();
    }
    Known last = known.get(aggregate);
    if (last == null || last.stamp() != stamp) {
      last = new Known(stamp, computation.get());
      known.put(aggregate, last);
    }
    return last.value();
  }
}

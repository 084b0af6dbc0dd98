package movingintervals.families.common;

import java.util.Optional;
import java.util.function.LongSupplier;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.inputs.EqualIntervalsInput;
import movingintervals.validators.Range;

/** An input under construction: n, the length and the target are fixed, left ends are added. */
public final class Layout {
  public final int n;
  public final long length;
  public final long target;
  public final SeededRandom random;

  private final Parameters parameters;
  private final Range coordinates;
  private final long[] starts;
  private int placed;

  public Layout(Parameters parameters, int n, long length, long target) {
    this.parameters = parameters;
    this.n = n;
    this.length = length;
    this.target = target;
    this.random = parameters.random();
    this.coordinates = parameters.bounds().of("x");
    this.starts = new long[n];
    Range targets = parameters.bounds().of("b");
    if (target < targets.min() || target > targets.max()) {
      throw new UnsuitableArguments(parameters.chosen() + " gives b = " + target);
    }
    if (coordinates.min() > -length || coordinates.max() < target) {
      throw new UnsuitableArguments("the bound on x must include -l and b");
    }
  }

  /** The largest b that the problem allows. */
  public static long maxTarget(Parameters parameters) {
    return parameters.bounds().of("b").max();
  }

  /** Adds a left end. One beyond the bound on x is pulled back, and still misses the target. */
  public void add(long x) {
    starts[placed++] = Math.max(coordinates.min(), Math.min(coordinates.max(), x));
  }

  public void fill(LongSupplier next) {
    while (placed < n) {
      add(next.getAsLong());
    }
  }

  public int missing() {
    return n - placed;
  }

  /** A left end that has been added already. */
  public long existing() {
    return starts[random.index(placed)];
  }

  /** A left end whose interval misses the target. */
  public long outside() {
    // Sides are weighed by their room: with b at its bound, the right side is a single point.
    long leftRoom = -length - coordinates.min() + 1;
    long offset = random.between(0, leftRoom + coordinates.max() - target);
    return offset < leftRoom ? coordinates.min() + offset : target + offset - leftRoom;
  }

  /** A left end anywhere within the bound on x, now and then right at it. */
  long anywhere() {
    if (random.oneIn(Math.min(n, 1000) + 3)) {
      return random.oneIn(2) ? coordinates.min() : coordinates.max();
    }
    return random.between(coordinates.min(), coordinates.max());
  }

  public Generated finish() {
    return finish(Optional.empty());
  }

  private Generated finish(Optional<String> promisedAnswer) {
    parameters.choice("order", Order.class).apply(starts, random);
    return new Generated(text(), promisedAnswer);
  }

  /** Finishes an input whose aim lies in the order of its left ends. */
  Generated finishAsBuilt() {
    return new Generated(text(), Optional.empty());
  }

  private String text() {
    if (placed != n) {
      throw new IllegalStateException("only " + placed + " of " + n + " intervals were placed");
    }
    return new EqualIntervalsInput(length, target, starts).text();
  }

  /** Finishes an input whose construction fixes the fewest moves. */
  public Generated finishWithAnswer(long moves) {
    return finish(Optional.of(moves + "\n"));
  }
}

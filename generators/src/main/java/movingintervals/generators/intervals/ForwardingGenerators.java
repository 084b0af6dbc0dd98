package movingintervals.generators.intervals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import movingintervals.generators.Family;
import movingintervals.generators.Generators;
import movingintervals.generators.Scale;
import movingintervals.validators.Bounds;

/**
 * Keeps an internal class out of the supertypes of a public one, where callers could rely on it.
 */
abstract class ForwardingGenerators implements Generators {
  private final Generators internal;

  ForwardingGenerators(Generators internal) {
    this.internal = internal;
  }

  @Override
  public Map<String, Family> families() {
    return internal.families();
  }

  @Override
  public Stream<String> everyInputOfSize(int size) {
    return internal.everyInputOfSize(size);
  }

  @Override
  public List<Scale> scales(Bounds bounds) {
    return internal.scales(bounds);
  }

  @Override
  public Stream<Supplier<Optional<String>>> simplifications(String input) {
    return internal.simplifications(input);
  }
}

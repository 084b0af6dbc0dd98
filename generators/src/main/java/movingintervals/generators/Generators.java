package movingintervals.generators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import movingintervals.validators.Bounds;

/** The ways to make inputs for one problem. The manifest names a stateless implementation. */
public interface Generators {
  /** Returns the families by the names that a test plan uses. */
  Map<String, Family> families();

  /**
   * Returns every input of a tiny size, where 2 gives hundreds and 3 thousands. Invalid ones may be
   * among them; the caller drops what the validator refuses.
   */
  default Stream<String> everyInputOfSize(int size) {
    return Stream.empty();
  }

  /** Returns the sizes at which a stress search calls the families, smallest first. */
  default List<Scale> scales(Bounds bounds) {
    return List.of(new Scale("full", bounds, Scale.LARGE));
  }

  /**
   * Returns inputs like this one but simpler, the boldest first, and each built only when asked
   * for. No chain of simplifications is endless. Invalid inputs may be among them.
   */
  default Stream<Supplier<Optional<String>>> simplifications(String input) {
    return Stream.empty();
  }
}

package movingintervals.generators;

import java.util.Map;
import java.util.stream.Stream;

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
}

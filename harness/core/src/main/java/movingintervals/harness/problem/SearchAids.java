package movingintervals.harness.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a problem offers to a stress test in addition to its tests. These inputs may be invalid. */
public interface SearchAids {
  SearchAids NONE = new SearchAids() {};

  /**
   * Random inputs of one size.
   *
   * @param numbers roughly how many numbers such an input has
   */
  record Size(String name, long numbers, InputSource inputs) {}

  /** Every input of a tiny size. */
  default Stream<String> tinyInputs() {
    return Stream.empty();
  }

  /** The smallest first. */
  default List<Size> sizes() {
    return List.of();
  }

  /**
   * Simpler versions of this input, with the largest simplification first. Each is built only when
   * it is needed.
   */
  default Stream<Supplier<Optional<String>>> simplifications(String input) {
    return Stream.empty();
  }
}

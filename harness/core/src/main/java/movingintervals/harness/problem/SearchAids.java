package movingintervals.harness.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a problem offers a stress search beyond its tests. Inputs from it may be invalid. */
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

  /** Inputs like this one but simpler, the boldest first, and each built only when asked for. */
  default Stream<Supplier<Optional<String>>> simplifications(String input) {
    return Stream.empty();
  }
}

package movingintervals.harness.input;

import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.input.shape.Wish;

/**
 * One choice from each of some factors, such as the order of lists and the layout of a tree.
 *
 * @param pinned empty, or a clause that keeps one name at an end while the words shape the others
 */
public record Crossing(String size, List<Wish.Word> words, String pinned) {
  public Crossing(String size, List<Wish.Word> words) {
    this(size, words, "");
  }

  /** This crossing with another choice for one factor. */
  public Crossing with(Wish.Word other) {
    return new Crossing(
        size,
        Stream.concat(
                words.stream().filter(word -> !word.getClass().equals(other.getClass())),
                Stream.of(other))
            .toList(),
        pinned);
  }
}

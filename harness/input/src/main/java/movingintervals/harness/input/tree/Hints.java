package movingintervals.harness.input.tree;

import java.util.List;

/** Numbers and words that a program names, and so may treat specially. */
public record Hints(List<Long> numbers, List<String> words) {
  public static final Hints NONE = new Hints(List.of(), List.of());
}

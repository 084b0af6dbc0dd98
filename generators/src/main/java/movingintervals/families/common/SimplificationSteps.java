package movingintervals.families.common;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the ways of shrinking an input have in common. */
public final class SimplificationSteps {
  private SimplificationSteps() {}

  /** Each step as the text that it leads to, or as nothing if that is no simpler. */
  public static <T> Stream<Supplier<Optional<String>>> simplerThan(
      T original, Comparator<T> simplerFirst, List<Supplier<T>> steps, Function<T, String> text) {
    return steps.stream()
        .map(
            step ->
                () ->
                    Optional.of(step.get())
                        .filter(next -> simplerFirst.compare(next, original) < 0)
                        .map(text));
  }

  /** Cuts n items into halves, quarters and so on, and gives each piece's start and end. */
  public static void forEachPiece(int n, int mostPieces, BiConsumer<Integer, Integer> action) {
    for (int size = n / 2; size > 0 && n / size <= mostPieces; size /= 2) {
      for (int from = 0; from < n; from += size) {
        action.accept(from, Math.min(n, from + size));
      }
    }
  }

  /** The value, half of it, and so on down to 1. */
  public static long[] halvings(long value) {
    return LongStream.iterate(value, part -> part > 0, part -> part / 2).toArray();
  }
}

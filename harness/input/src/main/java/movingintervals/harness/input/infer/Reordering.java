package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Tries an example in other orders. Samples are often tidier than the validator demands, in ways
 * that no change of a single value can show.
 */
record Reordering(String example, Probing probing) {
  private static final int MOST_WORDS = 8;
  private static final int MOST_PLACES = 4;

  void tryAll() throws IOException {
    String[] lines = example.split("\n", -1);
    for (int row = 0; row < Math.min(lines.length, MOST_PLACES); row++) {
      rotateWords(lines, row);
    }
    for (int first = 0, end, tried = 0; first < lines.length && tried < MOST_PLACES; first = end) {
      end = first + 1;
      while (end < lines.length && widthOf(lines[end]) == widthOf(lines[first])) {
        end++;
      }
      if (end - first > 1 && widthOf(lines[first]) > 1 && widthOf(lines[first]) <= MOST_WORDS) {
        tried++;
        // The first line may be a header that only has the same width.
        turnRows(lines, first, end);
        turnRows(lines, first + 1, end);
      }
    }
  }

  private static int widthOf(String line) {
    return StringUtils.countMatches(line, ' ') + 1;
  }

  /** For a line that must hold each of some words once. */
  private void rotateWords(String[] lines, int row) throws IOException {
    String[] words = lines[row].split(" ");
    boolean isValid =
        words.length <= MOST_WORDS && Stream.of(words).noneMatch(NumberUtils::isParsable);
    for (int turn = 1; isValid && turn < words.length; turn++) {
      ArrayUtils.shift(words, 1);
      String[] changed = lines.clone();
      changed[row] = String.join(" ", words);
      isValid = probing.tryOut(String.join("\n", changed));
    }
  }

  /** For edges that a sample lists in order, each with its smaller end first. */
  private void turnRows(String[] lines, int first, int end) throws IOException {
    String[] reversed = lines.clone();
    ArrayUtils.reverse(reversed, first, end);
    probing.tryOut(String.join("\n", reversed));
    String[] swapped = lines.clone();
    for (int row = first; row < end; row++) {
      swapped[row] = lines[row].replaceFirst("^(\\S+) (\\S+)", "$2 $1");
    }
    probing.tryOut(String.join("\n", swapped));
  }
}

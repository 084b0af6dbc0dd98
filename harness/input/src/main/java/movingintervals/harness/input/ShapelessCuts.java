package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Simplifications that work even if the input's shape was guessed wrongly. Each drops lines or
 * tokens, and may subtract their number from one of the first numbers of the input.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record ShapelessCuts(String[][] lines) {
  private static final int MOST_PIECES = 8;
  private static final int NUMBERS_TRIED = 3;
  private static final int LINES_TRIED = 6;

  List<Supplier<String>> all() {
    List<Supplier<String>> steps = new ArrayList<>();
    for (int pieces = 2; pieces <= MOST_PIECES; pieces *= 2) {
      for (int[] range : rangesOf(lines.length - 1, pieces)) {
        addWithEachCount(
            () ->
                ArrayUtils.addAll(
                    ArrayUtils.subarray(lines, 0, range[0] + 1),
                    ArrayUtils.subarray(lines, range[1] + 1, lines.length)),
            range[1] - range[0],
            steps);
      }
      for (int i = 0; i < Math.min(lines.length, LINES_TRIED); i++) {
        int line = i;
        for (int[] range :
            rangesOf(lines[line].length > NUMBERS_TRIED ? lines[line].length : 0, pieces)) {
          addWithEachCount(
              () -> {
                String[][] cut = lines.clone();
                cut[line] =
                    ArrayUtils.addAll(
                        ArrayUtils.subarray(cut[line], 0, range[0]),
                        ArrayUtils.subarray(cut[line], range[1], cut[line].length));
                return cut;
              },
              range[1] - range[0],
              steps);
        }
      }
    }
    return steps;
  }

  private static List<int[]> rangesOf(int size, int pieces) {
    return IntStream.range(0, size > pieces / 2 ? pieces : 0)
        .mapToObj(
            i ->
                new int[] {
                  (int) ((long) size * i / pieces), (int) ((long) size * (i + 1) / pieces)
                })
        .filter(range -> range[0] < range[1])
        .toList();
  }

  private void addWithEachCount(
      Supplier<String[][]> cut, int dropped, List<Supplier<String>> steps) {
    steps.add(() -> render(cut.get()));
    for (int i = 0; i < Math.min(lines[0].length, NUMBERS_TRIED); i++) {
      int place = i;
      long count = Node.numberIn(lines[0][i]);
      if (count >= dropped) {
        steps.add(
            () -> {
              String[][] rest = cut.get();
              rest[0] = rest[0].clone();
              rest[0][Math.min(place, rest[0].length - 1)] = Long.toString(count - dropped);
              return render(rest);
            });
      }
    }
  }

  private static String render(String[][] lines) {
    return Stream.of(lines)
        .map(line -> String.join(" ", line) + "\n")
        .collect(Collectors.joining());
  }
}

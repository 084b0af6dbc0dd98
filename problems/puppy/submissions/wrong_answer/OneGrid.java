// Covers the beach with one grid of touching UFOs, at the offset that needs the fewest newcomers.
// Breaks when the best cover has an overlap in the middle, and so mixes different offsets.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class OneGrid {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] positions = readPositions(input, count, length, beach);
    int[] offsets = sortedOffsets(positions, length, beach);
    int fewest = cells(0, length, beach);
    int inPlace = 0;
    for (int i = 0; i < offsets.length; i++) {
      inPlace = i > 0 && offsets[i] == offsets[i - 1] ? inPlace + 1 : 1;
      int cells = cells(offsets[i], length, beach);
      if (cells <= count) {
        fewest = Math.min(fewest, cells - inPlace);
      }
    }
    System.out.println(fewest);
  }

  /** Returns x mod length for each distinct position x from which a UFO sees some of the beach. */
  private static int[] sortedOffsets(int[] positions, int length, int beach) {
    int[] offsets = new int[positions.length];
    int size = 0;
    for (int i = 1; positions[i] < beach; i++) {
      if (positions[i] != positions[i - 1]) {
        offsets[size++] = Math.floorMod(positions[i], length);
      }
    }
    Arrays.sort(offsets, 0, size);
    return Arrays.copyOf(offsets, size);
  }

  /** Returns how many cells of the grid at this offset meet the beach. */
  private static int cells(int offset, int length, int beach) {
    return Math.floorDiv(beach - 1 - offset, length) - Math.floorDiv(-offset, length) + 1;
  }

  /** Returns the positions clamped to [-length, beach] and sorted, with a sentinel at each end. */
  private static int[] readPositions(StreamTokenizer input, int count, int length, int beach)
      throws IOException {
    int[] positions = new int[count + 2];
    positions[0] = -length;
    for (int i = 1; i <= count; i++) {
      positions[i] = Math.max(-length, Math.min(nextInt(input), beach));
    }
    positions[count + 1] = beach;
    Arrays.sort(positions);
    return positions;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

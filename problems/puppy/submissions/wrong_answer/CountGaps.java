// Counts the UFOs needed to fill the gaps that are open at the start, trusting that enough others
// are idle. Breaks when the only UFOs left to take open new gaps by leaving.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class CountGaps {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] positions = readPositions(input, count, length, beach);
    int moves = 0;
    for (int i = 0; i <= count; i++) {
      moves += fillers(positions[i], positions[i + 1], length);
    }
    System.out.println(moves);
  }

  /** Returns how many UFOs it takes to close the gap between two that stay. */
  private static int fillers(int left, int right, int length) {
    return left == right ? 0 : (right - left - 1) / length;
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

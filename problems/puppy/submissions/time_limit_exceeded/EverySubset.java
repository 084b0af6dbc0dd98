// Decides for each UFO in turn whether it stays, and checks that those which move fill the gaps.
// It visits all 2^n subsets, so any input with 40 UFOs is too much.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class EverySubset {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] positions = readPositions(input, count, length, beach);
    System.out.println(fewestMoves(positions, length, 1, positions[0], 0));
  }

  /**
   * Returns the fewest moves among the UFOs from {@code next} on, given where the last one to stay
   * is, and by how many the UFOs moved so far outnumber the fillers needed so far.
   */
  private static int fewestMoves(int[] positions, int length, int next, int last, int surplus) {
    int surplusIfStaying = surplus - fillers(last, positions[next], length);
    if (next == positions.length - 1) {
      return surplusIfStaying >= 0 ? 0 : IMPOSSIBLE;
    }
    int staying = fewestMoves(positions, length, next + 1, positions[next], surplusIfStaying);
    int moving = 1 + fewestMoves(positions, length, next + 1, last, surplus + 1);
    return Math.min(staying, moving);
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

// Sweeps from left to right and remembers, for each number of UFOs that stay, the best way to cover
// a prefix of the beach. That is n^2 / 2 steps for any positions, so every large input is slow.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class QuadraticKnapsack {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] positions = readPositions(input, count, length, beach);
    System.out.println(count - mostStaying(positions, length));
  }

  private static int mostStaying(int[] positions, int length) {
    int count = positions.length - 2;
    // For each number staying: the position of the last one, and the fillers used before it.
    int[] last = new int[count + 1];
    int[] used = new int[count + 1];
    last[0] = positions[0];
    for (int i = 1; i <= count; i++) {
      for (int staying = i; staying >= 1; staying--) {
        int needed = used[staying - 1] + fillers(last[staying - 1], positions[i], length);
        long extraReach = positions[i] - last[staying];
        if (staying == i || extraReach > (long) (needed - used[staying]) * length) {
          last[staying] = positions[i];
          used[staying] = needed;
        }
      }
    }
    int staying = count;
    while (used[staying] + fillers(last[staying], positions[count + 1], length) > count - staying) {
      staying--;
    }
    return staying;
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

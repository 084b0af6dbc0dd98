// Tries every set of ferries that could stay, and counts the berths in the gaps between them.
// O(2^n * n) time: too slow once about 25 ferries lie along the quay.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class AllSubsets {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    boolean[] stays = new boolean[positions.length];
    int fewest = count;
    while (advance(stays)) {
      int towed = count - countStaying(stays);
      if (towed < fewest && freeBerths(positions, stays, length, quay) >= towed) {
        fewest = towed;
      }
    }
    System.out.println(fewest);
  }

  /** Counts up in binary, for any number of ferries. Returns false after the last subset. */
  private static boolean advance(boolean[] stays) {
    for (int i = 0; i < stays.length; i++) {
      stays[i] = !stays[i];
      if (stays[i]) {
        return true;
      }
    }
    return false;
  }

  private static int countStaying(boolean[] stays) {
    int staying = 0;
    for (boolean kept : stays) {
      if (kept) {
        staying++;
      }
    }
    return staying;
  }

  /** Returns how many ferries fit around those that stay, or -1 if two of those overlap. */
  private static int freeBerths(int[] positions, boolean[] stays, int length, int quay) {
    int berths = 0;
    int freeFrom = 0;
    for (int i = 0; i < positions.length; i++) {
      if (stays[i]) {
        if (positions[i] < freeFrom) {
          return -1;
        }
        berths += (positions[i] - freeFrom) / length;
        freeFrom = positions[i] + length;
      }
    }
    return berths + (quay - freeFrom) / length;
  }

  /** Returns the sorted positions of the ferries wholly along the quay: no other can stay. */
  private static int[] readCandidates(StreamTokenizer input, int count, int lastPosition)
      throws IOException {
    int[] positions = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int position = nextInt(input);
      if (0 <= position && position <= lastPosition) {
        positions[size++] = position;
      }
    }
    Arrays.sort(positions, 0, size);
    return Arrays.copyOf(positions, size);
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

// Tracks the least space wasted for each number of ferries staying, but only for the 64 highest
// numbers that each prefix can afford, hoping that a chain further behind never catches up.
// Breaks when the best chain skips a long early stretch to save the slack for a longer, later one.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class NarrowBeam {
  private static final int WIDTH = 64;
  private static final long UNREACHABLE = Long.MAX_VALUE / 2;

  /** The least waste with most, most - 1, ... ferries staying. */
  private record Beam(int most, long[] wastes) {
    long waste(int staying) {
      int behind = most - staying;
      return 0 <= behind && behind < wastes.length ? wastes[behind] : UNREACHABLE;
    }
  }

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    System.out.println(count - mostStaying(positions, length, quay - count * length));
  }

  private static int mostStaying(int[] positions, int length, int slack) {
    int[] predecessors = countPredecessors(positions, length);
    long limit = encode(slack, length);
    Beam[] beams = new Beam[positions.length + 1];
    beams[0] = new Beam(0, new long[] {0});
    for (int i = 0; i < positions.length; i++) {
      Beam before = beams[predecessors[i]];
      beams[i + 1] = advance(beams[i], before, positions[i] % length, limit);
    }
    return beams[positions.length].most();
  }

  /** Merges the chains that skip a ferry with the earlier chains that can take it on. */
  private static Beam advance(Beam skipping, Beam before, int remainder, long limit) {
    int most = skipping.most();
    if (extend(before.waste(most), remainder) <= limit) {
      most++;
    }
    long[] wastes = new long[Math.min(WIDTH, most + 1)];
    for (int behind = 0; behind < wastes.length; behind++) {
      long keeping = extend(before.waste(most - behind - 1), remainder);
      wastes[behind] = Math.min(skipping.waste(most - behind), keeping);
    }
    return new Beam(most, wastes);
  }

  /** Writes a distance as whole lengths in the high half and the remainder in the low half. */
  private static long encode(int distance, int length) {
    return ((long) (distance / length) << 32) + distance % length;
  }

  /** Keeping a ferry raises the waste to the next value that shares the ferry's remainder. */
  private static long extend(long waste, int remainder) {
    return waste + ((remainder - waste) & 0xFFFFFFFFL);
  }

  /** Returns how many ferries lie wholly to the left of each one. */
  private static int[] countPredecessors(int[] positions, int length) {
    int[] predecessors = new int[positions.length];
    int passed = 0;
    for (int i = 0; i < positions.length; i++) {
      while (positions[i] - positions[passed] >= length) {
        passed++;
      }
      predecessors[i] = passed;
    }
    return predecessors;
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

// Sweeps over the start of the block instead of over the shields. The shield at x stays for the
// starts x - (n - 1) * length, ..., x - length, x: one range among the starts of its residue. The
// best start is the one in [0, b - n * length] that the most distinct ranges cover. O(n log n).

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class StartSweep {
  private static final int CLOSES = 0;
  private static final int OPENS = 1;

  /** Makes every start non-negative: they lie within 2 * 10^9 of zero. */
  private static final long START_BIAS = 1L << 31;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII)));
    int n = nextInt(input);
    int length = nextInt(input);
    int b = nextInt(input);
    int[] shields = new int[n];
    for (int i = 0; i < n; i++) {
      shields[i] = nextInt(input);
    }
    System.out.println(n - mostStaying(shields, length, b));
  }

  private static int mostStaying(int[] shields, int length, int b) {
    int n = shields.length;
    long[] events = new long[2 * n];
    for (int i = 0; i < n; i++) {
      int residue = Math.floorMod(shields[i], length);
      events[2 * i] = event(residue, shields[i] - (n - 1) * length, OPENS);
      events[2 * i + 1] = event(residue, shields[i] + length, CLOSES);
    }
    Arrays.sort(events);

    int lastStart = b - n * length;
    int covering = 0;
    int best = 0;
    for (int i = 0; i + 1 < events.length; i++) {
      if (events[i] == events[i + 1]) {
        continue; // Stacked shields give equal events, and count once.
      }
      covering += (events[i] & 1) == OPENS ? 1 : -1;
      // While a range is open the next event has the same residue, and the count holds up to it.
      long from = Math.max(start(events[i]), residue(events[i]));
      if (from <= lastStart && from < start(events[i + 1])) {
        best = Math.max(best, covering);
      }
    }
    return best;
  }

  /** Packs an event to sort by residue (30 bits), then start (32 bits), then kind (1 bit). */
  private static long event(long residue, int start, int kind) {
    return (residue << 33) | ((start + START_BIAS) << 1) | kind;
  }

  private static long residue(long event) {
    return event >> 33;
  }

  private static long start(long event) {
    return ((event >> 1) & 0xFFFF_FFFFL) - START_BIAS;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

import java.util.Arrays;
import java.util.TreeMap;

/** A fixed mix of what contest solutions do: arithmetic, sorting, and chasing pointers. */
public final class Workload {
  public static void main(String[] args) {
    long[] values = new long[2_000_000];
    long state = 1;
    for (int i = 0; i < values.length; i++) {
      state = state * 48_271 % 2_147_483_647;
      values[i] = state;
    }
    TreeMap<Long, Integer> counts = new TreeMap<>();
    for (int i = 0; i < 200_000; i++) {
      counts.put(values[i] % 100_000, i);
    }
    Arrays.sort(values);
    System.out.println(values[counts.size()]);
  }
}

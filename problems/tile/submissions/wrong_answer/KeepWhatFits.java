// Never lifts a slab that starts just where the paving has got to, and branches only in gaps.
// Breaks when such a slab is a decoy: it covers the start of a longer run that could stay, or its
// length is needed in a later gap.

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import java.util.stream.IntStream;

public final class KeepWhatFits {
  /** A paving so far, with the unused slabs of each length and the last length laid. */
  private record Attempt(Attempt parent, int reached, int last, int carried, int[] stock) {}

  public static void main(String[] args) {
    Scanner input = new Scanner(System.in);
    int[] starts = new int[input.nextInt()];
    int[] lengths = new int[starts.length];
    int allowed = input.nextInt();
    Set<List<Integer>> lying = new HashSet<>();
    for (int index = 0; index < starts.length; index++) {
      starts[index] = input.nextInt();
      lengths[index] = input.nextInt();
      lying.add(List.of(starts[index], lengths[index]));
    }
    int[] cuts = Arrays.stream(lengths).distinct().sorted().toArray();
    int[] delivered = new int[cuts.length];
    Arrays.stream(lengths).forEach(length -> delivered[Arrays.binarySearch(cuts, length)]++);
    int total = Arrays.stream(lengths).sum();
    Deque<Attempt> queue = new ArrayDeque<>(List.of(new Attempt(null, 0, 0, 0, delivered)));
    Set<String> seen = new HashSet<>();
    while (!queue.isEmpty() && queue.peek().carried <= allowed) {
      Attempt now = queue.remove();
      if (now.reached == total) {
        report(now, starts, lengths);
        return;
      }
      if (!seen.add(Arrays.toString(now.stock))) {
        continue;
      }
      int[] usable = IntStream.range(0, cuts.length).filter(cut -> now.stock[cut] > 0).toArray();
      int[] fitting =
          Arrays.stream(usable)
              .filter(cut -> lying.contains(List.of(now.reached, cuts[cut])))
              .toArray();
      for (int cut : fitting.length > 0 ? fitting : usable) {
        int[] stock = now.stock.clone();
        stock[cut]--;
        int reached = now.reached + cuts[cut];
        if (fitting.length > 0) {
          queue.addFirst(new Attempt(now, reached, cuts[cut], now.carried, stock));
        } else {
          queue.addLast(new Attempt(now, reached, cuts[cut], now.carried + 1, stock));
        }
      }
    }
    System.out.println(-1);
  }

  private static void report(Attempt done, int[] starts, int[] lengths) {
    String[] answer = new String[starts.length];
    // The slabs that stay are served first, then those that are carried.
    for (int price = 0; price <= 1; price++) {
      for (Attempt step = done; step.parent != null; step = step.parent) {
        if (step.carried - step.parent.carried != price) {
          continue;
        }
        for (int index = 0; index < starts.length; index++) {
          boolean suits = price == 1 || starts[index] == step.parent.reached;
          if (suits && answer[index] == null && lengths[index] == step.last) {
            answer[index] = String.valueOf(step.parent.reached);
            break;
          }
        }
      }
    }
    System.out.println(done.carried);
    System.out.println(String.join(" ", answer));
  }
}

// Never lifts a slab that starts just where the paving has got to, and branches only in gaps.
// Breaks when such a slab is a decoy: it covers the start of a longer run that could stay, or its
// length is needed in a later gap.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

public final class KeepWhatFits {
  /** A paving up to the next choice, with the cut last chosen and the unused slabs of each cut. */
  private record Attempt(Attempt parent, int chosen, int reached, int carried, int[] stock) {}

  private final int allowed;
  private final int[] starts;
  private final int[] cutOf;
  private final int[] cuts = new int[4];
  private final int[] delivered = new int[4];
  // The starts in order, and for each a bit for every cut that lies there.
  private final int[] marks;
  private final int[] lying;

  private KeepWhatFits(StreamTokenizer input) throws IOException {
    starts = new int[next(input)];
    cutOf = new int[starts.length];
    allowed = next(input);
    for (int index = 0; index < starts.length; index++) {
      starts[index] = next(input);
      int length = next(input);
      while (cuts[cutOf[index]] != 0 && cuts[cutOf[index]] != length) {
        cutOf[index]++;
      }
      cuts[cutOf[index]] = length;
      delivered[cutOf[index]]++;
    }
    marks = starts.clone();
    Arrays.sort(marks);
    lying = new int[marks.length];
    for (int index = 0; index < starts.length; index++) {
      lying[Arrays.binarySearch(marks, starts[index])] |= 1 << cutOf[index];
    }
  }

  public static void main(String[] args) throws IOException {
    new KeepWhatFits(new StreamTokenizer(new InputStreamReader(System.in))).search();
  }

  private static int next(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }

  private void search() {
    Deque<Attempt> queue = new ArrayDeque<>();
    int[] first = delivered.clone();
    queue.add(new Attempt(null, 0, keepRun(0, first), 0, first));
    Set<Long> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Attempt now = queue.remove();
      long key = 0;
      for (int left : now.stock) {
        key = key * 1009 + left;
      }
      if (key == 0) {
        report(now);
        return;
      }
      if (seen.add(key)) {
        branch(now, queue);
      }
    }
    System.out.println(-1);
  }

  private void branch(Attempt now, Deque<Attempt> queue) {
    int fitting = fitting(now.reached, now.stock);
    for (int cut = 0; cut < cuts.length; cut++) {
      boolean stays = (fitting >> cut & 1) == 1;
      if (stays || fitting == 0 && now.stock[cut] > 0 && now.carried < allowed) {
        int[] stock = now.stock.clone();
        stock[cut]--;
        int reached = keepRun(now.reached + cuts[cut], stock);
        if (stays) {
          queue.addFirst(new Attempt(now, cut, reached, now.carried, stock));
        } else {
          queue.addLast(new Attempt(now, cut, reached, now.carried + 1, stock));
        }
      }
    }
  }

  /** Takes slabs from the stock for as long as exactly one fits, and returns where they end. */
  private int keepRun(int from, int[] stock) {
    int reached = from;
    int fitting = fitting(reached, stock);
    while (Integer.bitCount(fitting) == 1) {
      int cut = Integer.numberOfTrailingZeros(fitting);
      stock[cut]--;
      reached += cuts[cut];
      fitting = fitting(reached, stock);
    }
    return reached;
  }

  /** Returns a bit for each cut that is in stock and lies at the position. */
  private int fitting(int position, int[] stock) {
    int mark = Arrays.binarySearch(marks, position);
    int fitting = mark < 0 ? 0 : lying[mark];
    for (int cut = 0; cut < cuts.length; cut++) {
      if (stock[cut] == 0) {
        fitting &= ~(1 << cut);
      }
    }
    return fitting;
  }

  private void report(Attempt done) {
    String[] answer = new String[starts.length];
    // The slabs that stay are served first, then those that are carried.
    Deque<Attempt> fillers = new ArrayDeque<>();
    Deque<Attempt> choices = new ArrayDeque<>();
    for (Attempt step = done; step.parent != null; step = step.parent) {
      choices.push(step);
    }
    int[] stock = delivered.clone();
    int reached = 0;
    while (reached < done.reached) {
      int fitting = fitting(reached, stock);
      Attempt choice = Integer.bitCount(fitting) == 1 ? null : choices.pop();
      int cut = choice == null ? Integer.numberOfTrailingZeros(fitting) : choice.chosen;
      if (fitting == 0) {
        fillers.add(choice);
      } else {
        serve(answer, reached, cut, true);
      }
      stock[cut]--;
      reached += cuts[cut];
    }
    for (Attempt filler : fillers) {
      serve(answer, filler.parent.reached, filler.chosen, false);
    }
    System.out.println(done.carried);
    System.out.println(String.join(" ", answer));
  }

  private void serve(String[] answer, int place, int cut, boolean stays) {
    int index = 0;
    while (answer[index] != null || cutOf[index] != cut || stays && starts[index] != place) {
      index++;
    }
    answer[index] = String.valueOf(place);
  }
}

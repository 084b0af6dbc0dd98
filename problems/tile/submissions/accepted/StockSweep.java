// Sweeps over the slabs in order of their starts. Each stays or is lifted into a stock, and gaps
// are filled from that stock, which may go into debt to slabs lifted later. The stock fixes how far
// the paving has got, and of two ways to one stock the one that has laid fewer slabs is better.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

public final class StockSweep {
  private static final int KINDS = 4;
  private static final int NONE = -1;

  private final int count;
  private final int limit;
  private final int[] starts;
  private final int[] kinds;
  // A kind is one of the lengths. A kind that does not occur has no supply and is never laid.
  private final int[] lengths = new int[KINDS];
  private final int[] supply = new int[KINDS];
  // A stock is a number with one digit for each kind; the digit k means none in hand and no debt.
  private final int[] strides = new int[KINDS + 1];
  private final int[] settledInRound;
  private final int total;

  /**
   * A stock and the last thing done to it: a slab lifted, or else a kind laid at a position. Slabs
   * that stay leave no trace, so a history has at most 2k entries.
   */
  private record State(
      State previous, int stock, int stockLength, int lifted, int slab, int kind, int position) {}

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    System.out.println(new StockSweep(input).solve());
  }

  private StockSweep(StreamTokenizer input) throws IOException {
    count = nextInt(input);
    limit = nextInt(input);
    starts = new int[count];
    kinds = new int[count];
    for (int slab = 0; slab < count; slab++) {
      starts[slab] = nextInt(input);
      kinds[slab] = register(nextInt(input));
    }
    strides[0] = 1;
    for (int kind = 0; kind < KINDS; kind++) {
      strides[kind + 1] = strides[kind] * (supply[kind] == 0 ? 1 : 2 * limit + 1);
    }
    settledInRound = new int[strides[KINDS]];
    total = Arrays.stream(kinds).map(kind -> lengths[kind]).sum();
  }

  /** Adds a slab to the supply and returns its kind. */
  private int register(int length) {
    int kind = 0;
    while (supply[kind] > 0 && lengths[kind] != length) {
      kind++;
    }
    lengths[kind] = length;
    supply[kind]++;
    return kind;
  }

  private String solve() {
    List<List<State>> current = emptyLevels();
    List<List<State>> next = emptyLevels();
    // The middle number has k for every digit.
    current.get(0).add(new State(null, strides[KINDS] / 2, 0, 0, NONE, NONE, 0));
    int swept = 0;
    int round = 0;
    for (int slab : slabsByStart()) {
      round++;
      sweepPast(slab, swept, round, current, next);
      swept += lengths[kinds[slab]];
      List<List<State>> emptied = current;
      current = next;
      next = emptied;
    }
    State best = bestWithoutDebt(current);
    return best == null ? "-1" : format(best.lifted(), place(best));
  }

  private Integer[] slabsByStart() {
    Integer[] order = new Integer[count];
    Arrays.setAll(order, slab -> slab);
    Arrays.sort(order, Comparator.comparingInt(slab -> starts[slab]));
    return order;
  }

  /** Level j holds the states that have laid j slabs from the stock. */
  private List<List<State>> emptyLevels() {
    List<List<State>> levels = new ArrayList<>();
    for (int laid = 0; laid <= limit; laid++) {
      levels.add(new ArrayList<>());
    }
    return levels;
  }

  private void sweepPast(
      int slab, int swept, int round, List<List<State>> current, List<List<State>> next) {
    for (int laid = 0; laid <= limit; laid++) {
      for (State state : current.get(laid)) {
        if (settledInRound[state.stock()] == round) {
          continue;
        }
        settledInRound[state.stock()] = round;
        int position = swept - state.stockLength();
        // A slab beyond the path is lifted once the paving reaches the end.
        if (position >= Math.min(starts[slab], total)) {
          keepOrLift(state, slab, position, next.get(laid));
        } else if (laid < limit) {
          layEachKind(state, position, round, current.get(laid + 1));
        }
      }
      current.get(laid).clear();
    }
  }

  private void keepOrLift(State state, int slab, int position, List<State> level) {
    if (position == starts[slab]) {
      level.add(state);
    }
    if (state.lifted() < limit) {
      int kind = kinds[slab];
      int stock = state.stock() + strides[kind];
      int length = state.stockLength() + lengths[kind];
      level.add(new State(state, stock, length, state.lifted() + 1, slab, kind, 0));
    }
  }

  private void layEachKind(State state, int position, int round, List<State> level) {
    for (int kind = 0; kind < KINDS && supply[kind] > 0; kind++) {
      int stock = state.stock() - strides[kind];
      if (settledInRound[stock] != round) {
        int length = state.stockLength() - lengths[kind];
        level.add(new State(state, stock, length, state.lifted(), NONE, kind, position));
      }
    }
  }

  private State bestWithoutDebt(List<List<State>> levels) {
    State best = null;
    for (List<State> level : levels) {
      for (State state : level) {
        if (!isInDebt(state) && (best == null || state.lifted() < best.lifted())) {
          best = state;
        }
      }
    }
    return best;
  }

  private boolean isInDebt(State state) {
    for (int kind = 0; kind < KINDS && supply[kind] > 0; kind++) {
      if (state.stock() % strides[kind + 1] / strides[kind] < limit) {
        return true;
      }
    }
    return false;
  }

  /** Sends the lifted slabs to the gaps, and those left over to the end of the path. */
  private int[] place(State last) {
    List<State> gaps = new ArrayList<>();
    List<State> lifts = new ArrayList<>();
    for (State state = last; state.previous() != null; state = state.previous()) {
      (state.slab() == NONE ? gaps : lifts).add(state);
    }
    int[] places = starts.clone();
    int end = total;
    for (State lift : lifts) {
      int position = takeGap(gaps, lift.kind());
      if (position == NONE) {
        end -= lengths[lift.kind()];
        position = end;
      }
      places[lift.slab()] = position;
    }
    return places;
  }

  private static int takeGap(List<State> gaps, int kind) {
    for (int index = 0; index < gaps.size(); index++) {
      if (gaps.get(index).kind() == kind) {
        return gaps.remove(index).position();
      }
    }
    return NONE;
  }

  private static String format(int moves, int[] places) {
    StringJoiner line = new StringJoiner(" ");
    for (int place : places) {
      line.add(Integer.toString(place));
    }
    return String.join("\n", Integer.toString(moves), line.toString());
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

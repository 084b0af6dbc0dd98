package movingintervals.harness.input;

import java.util.List;
import java.util.Map;
import movingintervals.harness.input.shape.Wish;

/** The mistakes that the words of a shape are aimed at. */
public final class Aims {
  /** What a word is aimed at. The words in here are covered before the others. */
  static final Map<Wish, String> BY_WORD =
      Map.ofEntries(
          Map.entry(Wish.Layout.PATH, "deep recursion"),
          Map.entry(Wish.Layout.STAR, "work for each pair of neighbours"),
          Map.entry(Wish.Layout.BROOM, "climbing to the root"),
          Map.entry(Wish.Layout.CATERPILLAR, "shortcuts for paths"),
          Map.entry(Wish.Layout.RANDOM, "assuming a special form of graph"),
          Map.entry(Wish.Layout.CLIQUE, "dense graphs"),
          Map.entry(Wish.Layout.COMPONENTS, "assuming one component"),
          Map.entry(Wish.Layout.CYCLE, "long cycles"),
          Map.entry(Wish.Layout.GRID, "many shortest paths"),
          Map.entry(Wish.Order.EQUAL, "ties"),
          Map.entry(Wish.Order.RISING, "long scans"),
          Map.entry(Wish.Order.FALLING, "many inversions"),
          Map.entry(Wish.Order.TWO_VALUES, "many equal values"),
          Map.entry(Wish.Order.OUTLIER, "skipping a single item"),
          Map.entry(Wish.Order.QUICKSORT, "a bad pivot"),
          Map.entry(Wish.Order.NEAR_COPY, "nearly equal lists"),
          Map.entry(Wish.Order.PERIODIC, "repeated matching"),
          Map.entry(Wish.Numbers.NEAR_GREATEST, "overflow"),
          Map.entry(Wish.Numbers.SMALL, "repeated values"),
          Map.entry(Wish.Numbers.HASH_COLLISIONS, "hash collisions"),
          Map.entry(Wish.Pairs.LONGEST, "walking through each range"),
          Map.entry(Wish.Pairs.LINE, "collinear points"),
          Map.entry(Wish.Grid.SPIRAL, "long paths"),
          Map.entry(Wish.Grid.EMPTY, "one large region"),
          Map.entry(Wish.Split.MOST, "clearing whole arrays for each case"),
          Map.entry(Wish.Split.HUGE_FIRST, "state that is left from a large case"),
          Map.entry(Wish.Kinds.ALTERNATING, "rebuilding after each change"));

  private Aims() {}

  /** The end of a purpose: what the words of a shape are aimed at. */
  public static String against(List<? extends Wish> words, String otherwise) {
    List<String> aims =
        words.stream().filter(BY_WORD::containsKey).map(BY_WORD::get).distinct().toList();
    return aims.isEmpty() ? otherwise : ", against " + String.join(", and ", aims) + ".";
  }
}

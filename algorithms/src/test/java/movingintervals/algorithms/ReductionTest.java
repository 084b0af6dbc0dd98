package movingintervals.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private static final int[] COLOURS = {0, 1, 2, 0, 1, 2};

  /** Has the sizes of the paper's example, and its clique 2, 3, 4. */
  private static final int[][] EDGES = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}, {2, 4}};

  private static final List<BiFunction<int[], int[][], Reduction>> CLIQUE_REDUCTIONS =
      List.of(Reduction::ofCliqueWithFewLengths, Reduction::ofCliqueWithFewMoves);

  static void assertTiles(Reduction reduction, long... witness) {
    Arrangement promised = reduction.arrangement(witness);
    assertThat(promised.moved()).isEqualTo(reduction.moves());
    assertThat(
            Arranger.of(Goal.TILE, reduction.target())
                .isReachedBy(reduction.intervals(), promised.positions()))
        .isTrue();
    Intervals all = reduction.intervals();
    long end = reduction.target().end();
    assertThat(IntStream.range(0, all.size()))
        .allMatch(i -> all.start(i) >= 0 && all.end(i) <= end);
    assertThat(Arranger.onCircle(Goal.TILE, end).isReachedBy(all, promised.positions())).isTrue();
  }

  /** The lengths in the paper's units, without the separators' pieces. */
  private static List<Long> lengths(Reduction reduction) {
    Intervals all = reduction.intervals();
    return IntStream.range(0, all.size())
        .mapToObj(i -> all.length(i) / (reduction.moves() + 1))
        .filter(length -> length > 0)
        .toList();
  }

  @Test
  void thePapersBinPacking() {
    Reduction reduction = Reduction.ofBinPacking(new long[] {1, 2, 2, 2, 2, 3, 3, 4, 5}, 4, 6);
    assertThat(reduction.intervals().size()).isEqualTo(13);
    assertThat(reduction.moves()).isEqualTo(8);
    assertTiles(reduction, 0, 1, 1, 1, 2, 3, 3, 2, 0);
    new Puzzle(Goal.TILE, reduction.target(), reduction.intervals()).assertEveryMethodFinds(8);
  }

  @Test
  void thePapersCliqueWithFewLengths() {
    Reduction reduction = Reduction.ofCliqueWithFewLengths(COLOURS, EDGES);
    assertThat(reduction.moves()).isEqualTo(3 * 3 + 3 * 3 + 8 * 5 * 3);
    assertThat(reduction.intervals().size()).isEqualTo((6 + 7 + 12 + 120 + 1) * 139 + 13 * 22 + 6);
    assertThat(lengths(reduction))
        .contains(54L, 60L, 48L, 61L, 47L, 55L, 53L, 56L, 52L, 57L, 51L, 59L, 49L);
    assertThat(lengths(reduction).stream().distinct().count() + 1)
        .isEqualTo(4 + 4 * 3 + 2 * 3 + 2 * 3 - 1);
    // Vertex 2, of colour 2, has the third room of 22 pieces.
    assertThat(lengths(reduction).subList(44, 66))
        .filteredOn(length -> length == 60 || length == 61)
        .hasSize(4);
    assertTiles(reduction, 2, 3, 4);
  }

  @Test
  void thePapersCliqueWithFewMoves() {
    Reduction reduction = Reduction.ofCliqueWithFewMoves(COLOURS, EDGES);
    assertThat(reduction.moves()).isEqualTo(42);
    assertThat(reduction.intervals().size()).isEqualTo((6 + 7 + 12 + 12 + 1) * 43 + 13 * 6 + 6);
    assertThat(lengths(reduction)).contains(196L, 128L, 182L, 142L, 204L, 120L, 174L, 150L);
    // The paper also counts the pairing length, which only gaps have.
    assertThat(lengths(reduction).stream().distinct().count() + 2)
        .isEqualTo(4 + 4 * 6 * 2 + 2 * 3 + 2 * 3);
    assertTiles(reduction, 4, 2, 3);
  }

  @Test
  void binPackingSaysYesAndNoAsTheSearchDoes() {
    Random random = new Random(3);
    int yes = 0;
    for (int round = 0; round < 400; round++) {
      int bins = 1 + round % 4;
      long capacity = 4 + random.nextInt(8);
      List<Long> drawn = new ArrayList<>();
      for (long left = bins * capacity; left > 0; left -= drawn.get(drawn.size() - 1)) {
        drawn.add(Math.min(left, random.nextLong(2, capacity)));
      }
      long[] items = drawn.stream().mapToLong(item -> item).toArray();
      long[] rooms = new long[bins];
      Arrays.fill(rooms, capacity);
      boolean packs = canFill(items, 0, rooms);
      Reduction reduction = Reduction.ofBinPacking(items, bins, capacity);
      for (Goal goal : List.of(Goal.TILE, Goal.JOIN)) {
        int fewest =
            new Puzzle(goal, reduction.target(), reduction.intervals()).solve(Method.FASTEST);
        assertThat(Integer.signum(fewest - reduction.moves()))
            .as("%s %s", goal, drawn)
            .isEqualTo(packs ? 0 : 1);
      }
      int onACircle =
          Arranger.onCircle(Goal.TILE, reduction.target().end())
              .arrange(reduction.intervals())
              .orElseThrow()
              .moved();
      assertThat(Integer.signum(onACircle - reduction.moves())).isEqualTo(packs ? 0 : 1);
      yes += packs ? 1 : 0;
    }
    assertThat(yes).isBetween(80, 320);
  }

  @Test
  void cliquesSayYesAndNoAsASearchOverTheRoomsDoes() {
    Random random = new Random(4);
    int yes = 0;
    for (int round = 0; round < 24; round++) {
      List<int[]> edges = new ArrayList<>();
      for (int pair = 0; pair < 36; pair++) {
        if (pair / 6 % 3 < pair % 3 && random.nextBoolean()) {
          edges.add(new int[] {pair / 6, pair % 6});
        }
      }
      List<long[]> cliques =
          IntStream.range(0, 8)
              .mapToObj(
                  pick -> new long[] {3 * (pick & 1), 1 + 3 * (pick >> 1 & 1), 2 + 3 * (pick >> 2)})
              .filter(
                  three ->
                      edges.stream()
                              .filter(
                                  edge ->
                                      three[edge[0] % 3] == edge[0]
                                          && three[edge[1] % 3] == edge[1])
                              .count()
                          == 3)
              .toList();
      for (BiFunction<int[], int[][], Reduction> reduce : CLIQUE_REDUCTIONS) {
        Reduction reduction = reduce.apply(COLOURS, edges.toArray(int[][]::new));
        cliques.forEach(clique -> assertTiles(reduction, clique));
        assertThat(workingChoicesOfRooms(reduction, 6)).isEqualTo(cliques.size());
      }
      yes += cliques.isEmpty() ? 0 : 1;
    }
    assertThat(yes).isBetween(5, 19);
  }

  @Test
  void fourColours() {
    int[][] edges = {{0, 1}, {0, 2}, {0, 4}, {1, 2}, {4, 1}, {2, 4}, {3, 0}};
    CLIQUE_REDUCTIONS.forEach(
        reduce -> assertTiles(reduce.apply(new int[] {2, 0, 1, 3, 3}, edges), 0, 1, 2, 4));
  }

  @Test
  void badQuestionsAndWitnesses() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reduction.ofBinPacking(new long[] {2, 3}, 2, 3))
        .withMessageContaining("1 short");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reduction.ofBinPacking(new long[] {2, 4}, 2, 3))
        .withMessageContaining("size 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reduction.ofBinPacking(new long[] {3, 3}, 2, 3).arrangement(1, 1))
        .withMessageContaining("bin 1 holds more than 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reduction.ofCliqueWithFewMoves(COLOURS, EDGES).arrangement(0, 1, 2))
        .withMessageContaining("no edge joins 0 and 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reduction.ofCliqueWithFewMoves(COLOURS, new int[][] {{0, 3}}))
        .withMessageContaining("one colour");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Reduction.ofCliqueWithFewLengths(
                    IntStream.range(0, 100_000).toArray(), new int[0][]))
        .withMessageContaining("more than 2000000 intervals");
  }

  /**
   * The full problem is beyond any search. This one takes from the paper only that the separators
   * stay and the long intervals go into full rooms. It reads the rooms off the coordinates, and
   * counts the choices whose pieces fill the gaps.
   */
  private static int workingChoicesOfRooms(Reduction reduction, int longOnes) {
    Intervals all = reduction.intervals();
    int firstLong = all.size() - longOnes;
    List<List<Long>> rooms = new ArrayList<>();
    List<Long> gaps = new ArrayList<>();
    for (int i = 1; i < firstLong; i++) {
      if (all.start(i) > all.end(i - 1)) {
        gaps.add(all.start(i) - all.end(i - 1));
      } else if (all.length(i) > 1) {
        if (all.length(i - 1) == 1) {
          rooms.add(new ArrayList<>());
        }
        rooms.get(rooms.size() - 1).add(all.length(i));
      }
    }
    List<Long> wanted =
        IntStream.range(firstLong, all.size()).mapToObj(all::length).sorted().toList();
    int working = 0;
    for (int set = 0; set < 1 << rooms.size(); set++) {
      int chosen = set;
      if (Integer.bitCount(chosen) == longOnes) {
        List<List<Long>> emptied =
            IntStream.range(0, rooms.size())
                .filter(i -> (chosen >> i & 1) == 1)
                .mapToObj(rooms::get)
                .toList();
        List<Long> widths =
            emptied.stream().map(room -> room.stream().reduce(0L, Long::sum)).sorted().toList();
        working +=
            widths.equals(wanted) && fillGaps(emptied.stream().flatMap(List::stream).toList(), gaps)
                ? 1
                : 0;
      }
    }
    return working;
  }

  /** Every gap is filled by one piece or by two, since there are no more moves than that. */
  private static boolean fillGaps(List<Long> given, List<Long> gaps) {
    List<Long> pieces = new ArrayList<>(given);
    pieces.sort(Comparator.naturalOrder());
    List<Long> open = new ArrayList<>(gaps);
    open.removeIf(pieces::remove);
    while (!open.isEmpty() && !pieces.isEmpty()) {
      Long partner = open.remove(0) - pieces.remove(0);
      if (!pieces.remove(partner)) {
        return false;
      }
    }
    return open.isEmpty() && pieces.isEmpty();
  }

  private static boolean canFill(long[] items, int next, long[] rooms) {
    boolean can = next == items.length;
    for (int bin = 0; bin < rooms.length && !can; bin++) {
      rooms[bin] -= items[next];
      can = rooms[bin] >= 0 && canFill(items, next + 1, rooms);
      rooms[bin] += items[next];
    }
    return can;
  }
}

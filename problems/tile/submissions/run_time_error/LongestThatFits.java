// Paves from the left, and fills each gap before the next slab with the longest unused slab that
// fits, trusting that there is one as the lengths add up. Breaks when a gap is narrower than every
// slab left, so that the slab after it has to move too: the search for a filler finds nothing.

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Scanner;

public final class LongestThatFits {
  private record Piece(int index, int from, int span) {}

  public static void main(String[] args) {
    Scanner source = new Scanner(System.in);
    String[] destinations = new String[source.nextInt()];
    int stamina = source.nextInt();
    List<Piece> unused = new ArrayList<>();
    for (int index = 0; index < destinations.length; index++) {
      unused.add(new Piece(index, source.nextInt(), source.nextInt()));
    }
    int finish = unused.stream().mapToInt(Piece::span).sum();
    int paved = 0;
    int lifts = 0;
    while (paved < finish) {
      Piece piece = choose(unused, paved, finish);
      if (piece.from != paved) {
        lifts++;
      }
      unused.remove(piece);
      destinations[piece.index] = Integer.toString(paved);
      paved += piece.span;
    }
    System.out.println(lifts > stamina ? "-1" : lifts + "\n" + String.join(" ", destinations));
  }

  private static Piece choose(List<Piece> unused, int paved, int finish) {
    int obstacle = finish;
    for (Piece piece : unused) {
      if (piece.from == paved) {
        return piece;
      }
      if (piece.from > paved) {
        obstacle = Math.min(obstacle, piece.from);
      }
    }
    int gap = obstacle - paved;
    // Among equally long slabs, one left behind has to move anyway; failing that, the farthest.
    return unused.stream()
        .filter(piece -> piece.span <= gap)
        .max(
            Comparator.comparingInt(Piece::span)
                .thenComparing(piece -> piece.from < paved)
                .thenComparingInt(Piece::from))
        .orElseThrow();
  }
}

package movingintervals.harness.input.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * What one clause of a shape asks for. The description's conditions come first, so a wish is met
 * only as far as they allow.
 */
public sealed interface Wish {
  /** A wish with a fixed wording. */
  sealed interface Word extends Wish {
    static List<Word> all() {
      return Stream.<Word[]>of(
              Numbers.values(),
              Order.values(),
              Layout.values(),
              Labels.values(),
              Edges.values(),
              Pairs.values(),
              Grid.values(),
              Kinds.values(),
              Split.values(),
              Mix.values())
          .flatMap(Stream::of)
          .toList();
    }

    /** The usual wording, then any others, with "|" between them. */
    String spellings();

    default String text() {
      return StringUtils.substringBefore(spellings(), "|");
    }
  }

  /** Values from least to most. */
  record Span(BigDecimal least, BigDecimal most) implements Wish {}

  /** Only this line of each either, counted from 1. */
  record OnlyKind(int number) implements Wish {}

  /** A limit on the size of the input. */
  record AtMost(long bytes) implements Wish {}

  /** Which values of a range are drawn. */
  enum Numbers implements Word {
    UNIFORM("uniform|random"),
    LEAST("least"),
    GREATEST("greatest"),
    ABOVE_LEAST("one above the least"),
    BELOW_GREATEST("one below the greatest|one below"),
    ENDS("at either end"),
    SMALL("small|around zero"),
    NEAR_LEAST("near the least"),
    NEAR_GREATEST("near the greatest"),
    TINY_RANGE("in a tiny range"),
    MAGNITUDES("of any magnitude"),
    SQUARE_ROOT("near the square root"),
    FRACTIONS("near halves and quarters"),
    POWERS_OF_TWO("near powers of two|around powers of two|powers of two"),
    POWERS_OF_TEN("near powers of ten|powers of ten"),
    SQUARES("near squares|squares"),
    PRIMES("prime|primes"),
    SMOOTH("with small factors"),
    RELATED("next to other values"),
    HASH_COLLISIONS("against hash tables");
    private final String spellings;

    Numbers(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** How the items of a list, or the letters of a word, follow each other. */
  enum Order implements Word {
    RANDOM("in random order|shuffled"),
    EQUAL("equal|one letter"),
    DISTINCT("distinct"),
    RISING("rising|sorted"),
    FALLING("falling"),
    NEARLY_SORTED("nearly sorted"),
    ZIGZAG("in a zigzag"),
    MOUNTAIN("rising then falling"),
    QUICKSORT("against quicksort"),
    TWO_VALUES("of two values|two letters"),
    FEW_VALUES("of a few values"),
    TWO_HALVES("in two halves"),
    OUTLIER("with one outlier|one letter off"),
    RUNS("in long runs"),
    PERIODIC("periodic"),
    PALINDROME("mirrored|palindrome"),
    NEAR_PALINDROME("nearly mirrored"),

    FIBONACCI("in a Fibonacci pattern|Fibonacci"),
    THUE_MORSE("in a Thue-Morse pattern|Thue-Morse"),
    COPY("copying the one before"),
    NEAR_COPY("nearly copying the one before"),
    REVERSAL("reversing the one before"),
    ROTATION("rotating the one before"),
    SHUFFLE("shuffling the one before"),
    SHIFT("shifting the one before");
    private final String spellings;

    Order(String spellings) {
      this.spellings = spellings;
    }

    /** Whether the items are those of the list or the word before. */
    public boolean isEcho() {
      return compareTo(COPY) >= 0;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** The form of a tree or a graph. Those up to BINARY are trees. */
  enum Layout implements Word {
    RANDOM("a random graph|random tree"),
    PATH("a path"),
    STAR("a star"),
    CATERPILLAR("a caterpillar"),
    BROOM("a broom"),
    DEEP("a deep tree"),
    BINARY("a binary tree|binary"),
    NEARLY_A_TREE("nearly a tree"),
    CYCLE("a cycle"),
    LOLLIPOP("a lollipop"),
    GRID("a grid"),
    LAYERS("layers"),
    CLIQUE("a clique"),
    COMPONENTS("several components"),
    LOOPS("loops"),
    REPEATED_EDGES("repeated edges");
    private final String spellings;

    Layout(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }

    public boolean isTree() {
      return compareTo(BINARY) <= 0;
    }
  }

  /** How the vertices are numbered. */
  enum Labels implements Word {
    SHUFFLED("labels shuffled"),
    IN_ORDER("labels in order"),
    REVERSED("labels reversed");
    private final String spellings;

    Labels(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** The order and the direction of the edges. */
  enum Edges implements Word {
    SHUFFLED("edges shuffled"),
    IN_ORDER("edges in order"),
    REVERSED("edges reversed");
    private final String spellings;

    Edges(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** Two neighbouring fields, as the ends of ranges or as points. */
  enum Pairs implements Word {
    LONGEST("longest ranges"),
    SHORTEST("shortest ranges"),
    NESTED("nested ranges"),
    DISJOINT("disjoint ranges"),
    SAME("the same place again|same place"),
    TINY_GRID("a tiny grid"),
    LINE("one line"),
    CIRCLE("one circle"),
    CORNERS("the corners");
    private final String spellings;

    Pairs(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }

    public boolean isAboutPoints() {
      return compareTo(TINY_GRID) >= 0;
    }
  }

  /** A picture in the first two letters, or in the two ends of a range. */
  enum Grid implements Word {
    EMPTY("an empty grid|empty"),
    FULL("a full grid|full"),
    SPARSE("a sparse grid|sparse"),
    DENSE("a dense grid|dense"),
    SPIRAL("a spiral"),
    COMB("a comb"),
    CHESSBOARD("a chessboard");
    private final String spellings;

    Grid(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** Which lines of an either are taken. */
  enum Kinds implements Word {
    RANDOM("random kinds"),
    ALTERNATING("alternating kinds|alternating"),
    BLOCKS("kinds in blocks");
    private final String spellings;

    Kinds(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** How test cases share the limit on a sum. */
  enum Split implements Word {
    EVEN("equal cases"),
    UNEVEN("uneven cases"),
    ONE("one huge case"),
    MOST("the most cases|most tiny cases"),
    HUGE_FIRST("a huge case first"),
    HUGE_LAST("a huge case last");
    private final String spellings;

    Split(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }

  /** What the shape leaves open is chosen at random, anew for each test case. */
  enum Mix implements Word {
    MIXED("mixed");
    private final String spellings;

    Mix(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public String spellings() {
      return spellings;
    }
  }
}

package movingintervals.arrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.Reduction;
import org.apache.commons.lang3.StringUtils;

/** The input of a reduction: lines of a keyword and whole numbers. */
public final class ReductionInput {
  /** The reductions, each with its keywords. The last keyword gives the optional witness. */
  public enum Kind {
    BIN_PACKING("bins", "capacity", "items", "packing"),
    CLIQUE_KAPPA("colours", "edge", "clique"),
    CLIQUE_TAU("colours", "edge", "clique"),
    GRID_TILING("size", "cell", "tiling");

    private final String keywords;

    Kind(String... keywords) {
      this.keywords = String.join(" ", keywords);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private record Line(String keyword, int number, List<Long> values) {}

  private final String name;
  private final Kind kind;
  private final List<String> keywords;
  private final List<Line> lines = new ArrayList<>();

  public ReductionInput(String name, String text, Kind kind) {
    this.name = name;
    this.kind = kind;
    keywords = List.of(kind.keywords.split(" "));
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      String[] words =
          StringUtils.split(StringUtils.substringBefore(line, '#'), " \t,;:()\"\u00A0\032");
      if (words.length > 0) {
        lines.add(parse(words, number));
      }
    }
  }

  public Reduction reduction() {
    try {
      if (kind == Kind.BIN_PACKING) {
        long[] items = longs(required("items"));
        return Reduction.ofBinPacking(
            items, ints(sized(required("bins"), 1))[0], longs(sized(required("capacity"), 1))[0]);
      }
      if (kind == Kind.GRID_TILING) {
        return Reduction.ofGridTiling(
            ints(sized(required("size"), 1))[0],
            all("cell").stream().flatMap(this::pairsOf).toArray(int[][]::new));
      }
      int[] colours = ints(required("colours"));
      int[][] edges = all("edge").stream().map(edge -> ints(sized(edge, 2))).toArray(int[][]::new);
      return kind == Kind.CLIQUE_KAPPA
          ? Reduction.ofCliqueWithFewLengths(colours, edges)
          : Reduction.ofCliqueWithFewMoves(colours, edges);
    } catch (BadInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + ": " + e.getMessage());
    }
  }

  /**
   * The arrangement that is built from the witness in the file, if there is one.
   *
   * @throws IllegalArgumentException if the witness is not a valid solution
   */
  public Optional<Arrangement> arrangement(Reduction reduction) {
    Optional<Line> witness = atMostOne(keywords.get(keywords.size() - 1));
    try {
      return witness.map(line -> reduction.arrangement(longs(line)));
    } catch (BadInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place(witness.orElseThrow().number()) + e.getMessage(), e);
    }
  }

  private Line parse(String[] words, int number) {
    String keyword = words[0].toLowerCase(Locale.ROOT).replace("colors", "colours");
    if (!keywords.contains(keyword)) {
      throw new BadInputException(
          place(number)
              + "a line of "
              + kind
              + " starts with one of "
              + String.join(", ", keywords)
              + ", not '"
              + StringUtils.abbreviate(words[0], 30)
              + "'");
    }
    List<Long> values = new ArrayList<>();
    for (String word : List.of(words).subList(1, words.length)) {
      if (!word.matches("\\+?\\d{1,18}")) {
        throw new BadInputException(
            place(number)
                + "expected a whole number from 0 up, of at most 18 digits, found '"
                + StringUtils.abbreviate(word, 30)
                + "'");
      }
      values.add(Long.parseLong(word));
    }
    return new Line(keyword, number, values);
  }

  /** The pairs of a 'cell' line, each as {row, column, u, v}. */
  private Stream<int[]> pairsOf(Line cell) {
    int[] numbers = ints(cell);
    if (numbers.length < 4 || numbers.length % 2 != 0) {
      throw new BadInputException(
          place(cell.number()) + "'cell' takes a row, a column, and one or more pairs");
    }
    return IntStream.range(1, numbers.length / 2)
        .mapToObj(i -> new int[] {numbers[0], numbers[1], numbers[2 * i], numbers[2 * i + 1]});
  }

  private List<Line> all(String keyword) {
    return lines.stream().filter(line -> line.keyword().equals(keyword)).toList();
  }

  private Optional<Line> atMostOne(String keyword) {
    List<Line> found = all(keyword);
    if (found.size() > 1) {
      throw new BadInputException(
          place(found.get(1).number()) + "'" + keyword + "' is given twice");
    }
    return found.stream().findAny();
  }

  private Line required(String keyword) {
    return atMostOne(keyword)
        .orElseThrow(() -> new BadInputException(name + ": has no line '" + keyword + "'"));
  }

  private Line sized(Line line, int size) {
    if (line.values().size() != size) {
      throw new BadInputException(
          place(line.number())
              + "'"
              + line.keyword()
              + "' takes "
              + (size == 1 ? "one number" : size + " numbers"));
    }
    return line;
  }

  private static long[] longs(Line line) {
    return line.values().stream().mapToLong(Long::longValue).toArray();
  }

  private int[] ints(Line line) {
    if (line.values().stream().anyMatch(value -> value > Reduction.MAX_INTERVALS)) {
      throw new BadInputException(
          place(line.number()) + "no number here may pass " + Reduction.MAX_INTERVALS);
    }
    return line.values().stream().mapToInt(Long::intValue).toArray();
  }

  private String place(int line) {
    return name + ": line " + line + ": ";
  }
}

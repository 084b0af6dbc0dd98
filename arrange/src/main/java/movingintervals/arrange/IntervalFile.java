package movingintervals.arrange;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Intervals;
import org.apache.commons.lang3.StringUtils;

/** A user's intervals and target, all scaled by the same power of ten so that they are integers. */
public final class IntervalFile {
  /**
   * The allowance for rows that have digits but are not intervals, such as titles and summaries.
   */
  private static final int OTHER_ROWS = 100;

  private static final int PLACES_ADVISED = 9;
  private static final BigDecimal LIMIT = BigDecimal.valueOf(Interval.MAX_COORDINATE);

  private final String name;
  private final Cells cells;
  private final int decimals;
  private final Intervals intervals;
  private final Optional<Interval> target;
  private final Optional<TargetSpec> ground;

  /** Start and end of each interval in turn. */
  private final List<BigDecimal> values;

  private final List<BigDecimal> ends;

  /**
   * Reads a file.
   *
   * @param givenGround overrides the target or circle in the file
   * @param givenMark the decimal mark; if empty, it is inferred from the file
   * @param places how many decimal places to round every number to
   * @param allRows whether to read every row as an interval, and none as a summary
   */
  public IntervalFile(
      String name,
      String text,
      Optional<TargetSpec> givenGround,
      Optional<DecimalMark> givenMark,
      OptionalInt places,
      boolean allRows,
      Consumer<String> warnings)
      throws IOException {
    this.name = name;
    cells = new Cells(name, allRows, warnings);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + ": is not a text file; save a workbook as CSV first");
    }
    requireFewEnoughRows(text);
    Rows rows = new Rows(name, text);
    ground = givenGround.or(() -> TargetSpec.among(rows.comments, name));
    rows.forEach(cells::add);
    cells.finish();
    if (cells.numbers.isEmpty()) {
      throw new BadInputException(name + ": has no intervals; a line holds one as 'start end'");
    }
    DecimalMark mark = givenMark.orElseGet(() -> inferMark(rows, warnings));
    List<BigDecimal> all = new Decimals(cells.numbers.size(), i -> rounded(value(i, mark), places));
    values = cells.hasNames() && !allRows ? withoutSummary(all) : all;
    ends = ground.map(one -> one.ends(mark, end -> rounded(end, places))).orElse(List.of());
    decimals =
        Math.max(
            0,
            Stream.concat(values.stream(), ends.stream())
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0));
    target =
        ground.map(
            one -> new Interval(scaled(ends.get(0), one::place), scaled(ends.get(1), one::place)));
    intervals = scaled();
  }

  /** Whether the target is a circle. */
  public boolean isCircle() {
    return ground.filter(TargetSpec::isCircle).isPresent();
  }

  public Intervals intervals() {
    return intervals;
  }

  public Optional<Interval> target() {
    return target;
  }

  /** A scaled coordinate in the user's units, exactly. */
  public String spell(long coordinate) {
    return decimals == 0
        ? Long.toString(coordinate)
        : BigDecimal.valueOf(coordinate, decimals).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal rounded(BigDecimal value, OptionalInt places) {
    return places.isPresent() && value.scale() > places.getAsInt()
        ? value.setScale(places.getAsInt(), RoundingMode.HALF_UP).stripTrailingZeros()
        : value;
  }

  private List<BigDecimal> withoutSummary(List<BigDecimal> all) {
    int last = all.size() / 2 - 1;
    for (int row : Summaries.rowsWithSums(all)) {
      if (row == last && cells.dropIfNameless()) {
        return all.subList(0, 2 * last);
      }
      cells.requireNamedAsInterval(row, "sums");
    }
    Summaries.statisticInLastRow(all).ifPresent(found -> cells.requireNamedAsInterval(last, found));
    return all;
  }

  /** Refuses a file with too many rows. Counting them is quick; parsing them would take seconds. */
  private void requireFewEnoughRows(String text) {
    int rows = 0;
    int line = 1;
    int firstTooMany = 0;
    boolean isSettled = false;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter == '\n') {
        line++;
        isSettled = false;
      } else if (!isSettled && (letter == '#' || (letter >= '0' && letter <= '9'))) {
        isSettled = true;
        firstTooMany = letter != '#' && ++rows == Cells.MAX_INTERVALS + 1 ? line : firstTooMany;
      }
    }
    if (rows > Cells.MAX_INTERVALS + OTHER_ROWS) {
      throw Cells.tooMany(name, firstTooMany);
    }
  }

  /** The first number that can be read in only one way decides for the whole file. */
  private DecimalMark inferMark(Rows rows, Consumer<String> warnings) {
    int doubtful = -1;
    for (int i = cells.numbers.haveAMark() ? 0 : cells.numbers.size();
        i < cells.numbers.size();
        i++) {
      String text = cells.numbers.get(i);
      if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
        continue;
      }
      boolean asPoint = DecimalMark.POINT.read(text).isPresent();
      if (!asPoint || DecimalMark.COMMA.read(text).isEmpty()) {
        return asPoint ? DecimalMark.POINT : DecimalMark.COMMA;
      }
      doubtful =
          doubtful < 0 || (text.contains(",") && !cells.numbers.get(doubtful).contains(","))
              ? i
              : doubtful;
    }
    if (doubtful >= 0) {
      String text = cells.numbers.get(doubtful);
      String doubt =
          place(doubtful)
              + ": '"
              + text
              + "' is ambiguous: it is "
              + DecimalMark.POINT.read(text).orElseThrow().toPlainString()
              + " with --decimal point, and "
              + DecimalMark.COMMA.read(text).orElseThrow().toPlainString()
              + " with --decimal comma";
      // Points group thousands in files with semicolons, and sometimes in files with tabs.
      if (text.contains(",") || rows.separator == ';') {
        throw new BadInputException(doubt);
      }
      if (rows.hasTabs()) {
        warnings.accept(doubt + "; taking the first");
      }
    }
    return DecimalMark.POINT;
  }

  private BigDecimal value(int index, DecimalMark mark) {
    String text = cells.numbers.get(index);
    return mark.read(text)
        .orElseThrow(
            () -> {
              boolean otherWay =
                  Arrays.stream(DecimalMark.values()).anyMatch(any -> any.read(text).isPresent());
              return new BadInputException(
                  place(index)
                      + ": the "
                      + (index % 2 == 0 ? "start" : "end")
                      + " '"
                      + StringUtils.abbreviate(text, 40)
                      + "' is not a number"
                      + (otherWay
                          ? " in a file whose decimal mark is the "
                              + mark.name().toLowerCase(Locale.ROOT)
                          : ""));
            });
  }

  private Intervals scaled() {
    long[] starts = new long[values.size() / 2];
    long[] stops = new long[starts.length];
    long circle = isCircle() ? target.orElseThrow().end() : 0;
    for (int i = 0; i < starts.length; i++) {
      int index = 2 * i;
      starts[i] = scaled(values.get(index), () -> place(index));
      stops[i] = scaled(values.get(index + 1), () -> place(index));
      if (starts[i] >= stops[i]) {
        throw new BadInputException(
            place(index)
                + ": the end "
                + spell(stops[i])
                + " is not after the start "
                + spell(starts[i])
                + (circle > 0 ? "; an arc across zero ends beyond " + spell(circle) : ""));
      }
      if (circle > 0 && (starts[i] < 0 || starts[i] >= circle || stops[i] - starts[i] > circle)) {
        throw new BadInputException(
            place(index)
                + ": an arc starts in [0, "
                + spell(circle)
                + ") and is no longer than the circle, unlike ["
                + spell(starts[i])
                + ", "
                + spell(stops[i])
                + ")");
      }
    }
    return Intervals.of(starts, stops);
  }

  private long scaled(BigDecimal value, Supplier<String> place) {
    BigDecimal whole = decimals == 0 ? value : value.movePointRight(decimals);
    if (whole.abs().compareTo(LIMIT) <= 0) {
      return whole.longValueExact();
    }
    if (value.abs().compareTo(LIMIT) > 0) {
      throw new BadInputException(
          place.get() + ": " + value + " is too large: the limit is " + LIMIT);
    }
    BigDecimal largest =
        Stream.concat(values.stream(), ends.stream())
            .map(BigDecimal::abs)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    String finestPlace =
        IntStream.range(0, values.size())
            .filter(i -> values.get(i).scale() == decimals)
            .mapToObj(i -> place(i) + ": '" + cells.numbers.get(i) + "'")
            .findFirst()
            .orElseGet(() -> ground.orElseThrow().place());
    int fitting = Math.min(decimals, PLACES_ADVISED);
    while (fitting > 0 && largest.movePointRight(fitting).compareTo(LIMIT) > 0) {
      fitting--;
    }
    throw new BadInputException(
        finestPlace
            + " has "
            + decimals
            + " decimal places, too many to be exact beside "
            + value.toPlainString()
            + ". To round every number to "
            + fitting
            + " places, add --round "
            + fitting);
  }

  private String place(int numberIndex) {
    return name + ": line " + cells.lineOf(numberIndex / 2);
  }
}

package movingintervals.harness.input;

import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;

/**
 * Draws the numbers of one input. Each column uses one distribution, and often all columns use the
 * same one.
 */
final class Numbers {
  private static final List<Long> SPANS = List.of(1L, 2L, 3L, 4L, 6L, 10L, 10L, 20L, 30L);
  private static final int SMALL_RANGE = 30;

  private enum Distribution {
    DENSE,
    LIKE_THE_EXAMPLES,
    HUNDREDS,
    UNIFORM,
    ANY_MAGNITUDE,
    ENDS,
    NEAR_THE_TOP,
    SPECIAL,
    SPECIAL_DISTANCE,
    AROUND_ONE_SPECIAL
  }

  private static final double[] WHEN_SMALL = {8, 3, 2, 0.3, 0.3, 0.2, 0, 0, 0, 0};
  private static final double[] WHEN_EXTREME = {1.5, 0.5, 0.5, 2, 2, 2, 1.5, 1.5, 1.5, 3};
  private static final double[] WHEN_LONG = {3, 1, 3, 3, 1, 1, 1, 0.3, 0.3, 0.5};

  /** A range that includes both ends. */
  record Range(long least, long most) {
    long clamp(long value) {
      return Math.max(least, Math.min(most, value));
    }
  }

  private final Grammar grammar;
  private final Choices choices;
  private final Scale scale;
  private final List<Long> constants;
  private final Map<Long, List<Long>> constantsUpTo = new HashMap<>();
  private final long span;
  private final boolean alike;
  private long last;

  Numbers(Grammar grammar, Choices choices, Scale scale, List<Long> constants) {
    this.grammar = grammar;
    this.choices = choices;
    this.scale = scale;
    this.constants = constants;
    span = choices.any(SPANS);
    alike = choices.flip("alike", 0.5);
  }

  /**
   * Picks a range for a column. Its upper bound is either the largest value known to be valid, or
   * comes from an earlier token.
   */
  Range rangeOf(String name, Map<String, Node> latest) {
    Column column = grammar.column(name);
    List<Column.Cap> caps = column.caps;
    double[] weights =
        DoubleStream.concat(
                DoubleStream.of(1),
                caps.stream().mapToDouble(cap -> grammar.isCount(cap.column()) ? 3 : 1.5))
            .toArray();
    int cap = caps.isEmpty() ? 0 : choices.pick("cap " + name, weights);
    long most =
        cap == 0 || Column.valueOf(caps.get(cap - 1).column(), latest) == Node.NO_NUMBER
            ? column.most()
            : column.limitOf(caps.get(cap - 1), latest);
    // The known minimum may be too high, because another value in the example may have limited it.
    long least =
        column.least() > column.unit() && choices.flip("from one " + name, 0.5)
            ? column.unit()
            : column.least();
    boolean mirrored = cap > 0 && least < 0 && choices.flip("mirrored " + name, 0.6);
    return new Range(Math.min(mirrored ? -most : least, most), most);
  }

  /** Draws a single parameter. It is often at an end of its range, where most bugs show. */
  long parameter(String name, Range range, LongSupplier usual) {
    int end = scale == Scale.SMALL ? 0 : choices.pick("end " + name, 2, 1, 1);
    return end == 0 ? usual.getAsLong() : end == 1 ? range.least() : range.most();
  }

  LongSupplier supplierOf(String name, Range range) {
    Column column = grammar.column(name);
    double[] weights =
        scale == Scale.SMALL ? WHEN_SMALL : scale == Scale.EXTREME ? WHEN_EXTREME : WHEN_LONG;
    Distribution distribution =
        Distribution.values()[choices.pick(alike ? "manner" : "manner " + name, weights)];
    boolean isIndex = !column.caps.isEmpty() && range.most() - range.least() <= scale.numbers() * 2;
    if ((isIndex || range.most() - range.least() <= SMALL_RANGE)
        && choices.flip("whole range " + name, 0.7)) {
      return within(range, range.least(), range.most(), 1);
    }
    long step =
        column.unit() == 1
            ? 1
            : choices.pick(
                "step " + name, List.of(column.unit(), column.unit(), column.unit() / 2, 1L));
    LongSupplier drawn =
        switch (distribution) {
          case DENSE -> nearZero(range, alike ? span : choices.any(SPANS), step);
          case HUNDREDS ->
              nearZero(range, choices.any(List.of(50L, 100L, 100L, 300L, 1000L)), step);
          case LIKE_THE_EXAMPLES -> likeTheExamples(column, range);
          case UNIFORM -> within(range, range.least(), range.most(), 1);
          case ANY_MAGNITUDE ->
              () ->
                  signed(
                      range,
                      choices.between(
                          0,
                          Math.max(range.most(), -range.least())
                              >> choices.between(
                                  0,
                                  Long.SIZE
                                      - Long.numberOfLeadingZeros(Math.max(1, range.most())))));
          case ENDS ->
              () ->
                  choices.oneIn(2)
                      ? range.most() - choices.between(0, span / 4)
                      : range.least() + choices.between(0, span / 4);
          case NEAR_THE_TOP ->
              within(
                  range,
                  range.most() - choices.any(List.of(0L, span, span, range.most() / 10)),
                  range.most(),
                  1);
          case SPECIAL ->
              () ->
                  signed(
                      range, choices.oneIn(3) ? choices.between(0, span) : special(range.most()));
          case AROUND_ONE_SPECIAL -> {
            long middle = special(range.most());
            yield within(range, middle - 1 - span / 3, middle + span / 3, 1);
          }
          case SPECIAL_DISTANCE ->
              () -> choices.oneIn(3) ? choices.between(0, span) : apartFrom(last, range);
        };
    return () -> {
      last = range.clamp(drawn.getAsLong());
      return last;
    };
  }

  /**
   * Returns a value whose distance from the other is near a power of two or a program's constant.
   */
  long apartFrom(long other, Range range) {
    long distance = special(range.most() - range.least());
    return range.clamp(other + (other + distance > range.most() ? -distance : distance));
  }

  private LongSupplier likeTheExamples(Column column, Range range) {
    LongSummaryStatistics seen =
        column.seen.stream()
            .mapToLong(column::valueOf)
            .filter(value -> value != Node.NO_NUMBER)
            .summaryStatistics();
    return within(
        range,
        choices.oneIn(2) ? seen.getMin() : Math.min(0, seen.getMin()),
        seen.getMax() + seen.getMax() / 8,
        1);
  }

  private long special(long most) {
    List<Long> fitting =
        constantsUpTo.computeIfAbsent(
            most, any -> constants.stream().filter(constant -> constant <= most).toList());
    int top = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, Math.min(Column.HUGE, most)));
    // Prefer the highest bit, because a type that is too narrow loses that bit.
    long base =
        fitting.isEmpty() || !choices.oneIn(3)
            ? 1L << (choices.oneIn(3) ? top : choices.between(0, top))
            : choices.any(fitting);
    return base + (choices.oneIn(2) ? 0 : choices.between(-1, 1));
  }

  private long signed(Range range, long magnitude) {
    return range.least() < 0 && choices.oneIn(2) ? -magnitude : magnitude;
  }

  private LongSupplier nearZero(Range range, long steps, long step) {
    long start = range.clamp(0);
    return within(range, start - steps * step, start + steps * step, step);
  }

  private LongSupplier within(Range range, long from, long to, long step) {
    long least = range.clamp(from);
    long steps = (range.clamp(to) - least) / step;
    return () -> least + step * choices.between(0, steps);
  }
}

package movingintervals.harness.input.draw;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Item;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Wording;

/** How many bytes the rows of each level take at most. */
final class Widths {
  private Widths() {}

  static Sum sumOver(Level top, Wording cause) {
    Map<Level, Expression> widths = new HashMap<>();
    top.subtree()
        .forEach(
            level ->
                widths.put(
                    level,
                    level.fields.stream()
                        .map(Widths::widthOf)
                        .reduce(
                            Expression.of(fixedWidthOf(level)),
                            (a, b) -> Operation.of(Operator.PLUS, a, b))));
    return new Sum(top, widths, Optional.empty(), Optional.empty(), cause);
  }

  private static Expression widthOf(Field field) {
    return switch (field.kind()) {
      case WORD -> Operation.plus(Expression.Name.single(field.variable()), 1);
      case CHOICE ->
          Expression.of(1L + field.choices().stream().mapToInt(String::length).max().orElse(0));
      case NUMBER ->
          Expression.of(
              1L
                  + Stream.of(field.hull().least(), field.hull().most())
                      .mapToInt(
                          end ->
                              BigDecimal.valueOf(end, field.variable().places())
                                  .toPlainString()
                                  .length())
                      .max()
                      .orElse(0));
      default -> Expression.ZERO;
    };
  }

  /**
   * The fixed words of a row, and the ends of lines that may be empty. An either counts as its
   * widest line.
   */
  private static long fixedWidthOf(Level level) {
    if (level.taken.isPresent()) {
      return level.children.stream()
          .mapToLong(
              line ->
                  line.fields.stream().mapToLong(field -> widthOf(field).hull().least()).sum()
                      + fixedWidthOf(line))
          .max()
          .orElse(0);
    }
    return level.block.stream()
        .flatMap(block -> block.parts().stream())
        .flatMap(part -> part instanceof Part.Line line ? line.items().stream() : Stream.empty())
        .mapToLong(
            item ->
                item instanceof Item.Literal word
                    ? word.text().length() + 1
                    : ((Field) item).list().isPresent() ? 1 : 0)
        .sum();
  }
}

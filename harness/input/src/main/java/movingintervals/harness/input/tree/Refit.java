package movingintervals.harness.input.tree;

import movingintervals.harness.input.description.Block;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.InputWriter;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Undefined;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import org.apache.commons.lang3.StringUtils;

/**
 * Turns an edited tree into text. Each list is cut or repeated to the length that its count now
 * gives. The result may still break a condition.
 */
public final class Refit {
  private static final long MOST_VALUES = 8_000_000;

  private final Values values;
  private final boolean clamps;
  private long room = MOST_VALUES;

  private Refit(Description description, boolean clamps) {
    values = new Values(description);
    this.clamps = clamps;
  }

  /**
   * Returns an empty text if the tree cannot be made to fit.
   *
   * @param clamps whether each value is moved into its range
   */
  public static String textOf(Description description, Node input, boolean clamps) {
    Refit refit = new Refit(description, clamps);
    try {
      return refit.add(input) ? InputWriter.textOf(description, refit.values) : "";
    } catch (Undefined undefined) {
      return "";
    }
  }

  private boolean add(Node node) {
    if (node.part() instanceof Field field) {
      return addValue(field, node);
    }
    if (node.part() instanceof Extent extent) {
      long count = extent.count().value(values);
      boolean fits = count == 0 || (count > 0 && count <= room && !node.children().isEmpty());
      for (int i = 0; fits && i < count; i++) {
        values.of(extent.index()).setOnly(i + 1L);
        fits = room-- > 0 && add(node.children().get(i % node.children().size()));
      }
      return fits;
    }
    if (node.part() instanceof Part.Either either) {
      values.of(either.taken()).add(either.blocks().indexOf(node.children().get(0).part()));
    } else {
      values.begin((Block) node.part());
    }
    for (Node child : node.children()) {
      if (!add(child)) {
        return false;
      }
    }
    return true;
  }

  private boolean addValue(Field field, Node node) {
    Interval range = clamps ? field.range(values) : Interval.ANY;
    long value = range.clamp(node.number());
    room -= field.kind() == Variable.Kind.WORD ? value / Long.BYTES : 0;
    if (range.isEmpty() || room < 0) {
      return false;
    }
    Column column = values.of(field.variable());
    if (field.kind() == Variable.Kind.WORD) {
      column.add(
          value,
          StringUtils.rightPad(
              StringUtils.left(node.word(), (int) value),
              (int) value,
              StringUtils.defaultIfEmpty(node.word(), field.alphabet().letters())));
    } else if (field.kind() == Variable.Kind.CHOICE) {
      column.add(value, node.word());
    } else {
      column.add(value);
    }
    return true;
  }
}

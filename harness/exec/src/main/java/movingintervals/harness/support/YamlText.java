package movingintervals.harness.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Builds a YAML mapping. Every text is quoted, so that older parsers do not read "no" as false. */
public final class YamlText {
  private final List<NodeTuple> entries = new ArrayList<>();

  /**
   * The value is a text, a number, a boolean, another YamlText, or a list or map of such values.
   */
  public YamlText put(String key, Object value) {
    entries.add(new NodeTuple(new ScalarNode(Tag.STR, key, ScalarStyle.PLAIN), nodeOf(value)));
    return this;
  }

  /** Adds a list that is written with one item on each line. */
  public YamlText putList(String key, List<?> items) {
    return put(key, sequence(items, FlowStyle.BLOCK));
  }

  /** A whole number loses its ".0", since judges may read points as integers. */
  public static Number number(double value) {
    return value == Math.rint(value) ? (Number) Math.round(value) : (Number) value;
  }

  /** Writes a list with one item on each line. */
  public static String listOf(List<?> items) {
    return written(sequence(items, FlowStyle.BLOCK), true);
  }

  /** A text on one line and in ASCII, for a file of any encoding. */
  public static String quoted(String text) {
    return written(nodeOf(text), false).strip();
  }

  @Override
  public String toString() {
    return entries.isEmpty() ? "" : written(nodeOf(this), true);
  }

  private static Node nodeOf(Object value) {
    if (value instanceof Node node) {
      return node;
    } else if (value instanceof YamlText nested) {
      return new MappingNode(Tag.MAP, nested.entries, FlowStyle.BLOCK);
    } else if (value instanceof Map<?, ?> map) {
      return new MappingNode(
          Tag.MAP,
          map.entrySet().stream()
              .map(entry -> new NodeTuple(nodeOf(entry.getKey()), nodeOf(entry.getValue())))
              .toList(),
          FlowStyle.FLOW);
    } else if (value instanceof Collection<?> items) {
      return sequence(items, FlowStyle.FLOW);
    } else if (value instanceof Number number) {
      String digits = new BigDecimal(number.toString()).toPlainString();
      return new ScalarNode(digits.contains(".") ? Tag.FLOAT : Tag.INT, digits, ScalarStyle.PLAIN);
    }
    return value instanceof Boolean
        ? new ScalarNode(Tag.BOOL, value.toString(), ScalarStyle.PLAIN)
        : new ScalarNode(Tag.STR, value.toString(), ScalarStyle.DOUBLE_QUOTED);
  }

  private static Node sequence(Collection<?> items, FlowStyle style) {
    return new SequenceNode(Tag.SEQ, items.stream().map(YamlText::nodeOf).toList(), style);
  }

  private static String written(Node node, boolean inUnicode) {
    DumpSettings settings =
        DumpSettings.builder()
            .setSplitLines(false)
            .setWidth(Integer.MAX_VALUE)
            .setUseUnicodeEncoding(inUnicode)
            .build();
    return new Present(settings)
        .emitToString(new Serialize(settings).serializeOne(node).iterator());
  }
}

package movingintervals.harness.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.Collectors;

/** A YAML mapping in the making. Values are JSON, so that no parser takes "no" for false. */
public final class YamlText {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final StringBuilder text = new StringBuilder();

  public YamlText put(String key, Object value) {
    JsonNode json = JSON.valueToTree(value);
    text.append(key).append(": ").append(json).append('\n');
    return this;
  }

  public YamlText put(String key, YamlText nested) {
    text.append(key).append(":\n").append(nested.toString().indent(2));
    return this;
  }

  /** A whole number loses its ".0", since judges may read points as integers. */
  public static Number number(double value) {
    return value == Math.rint(value) ? (Number) Math.round(value) : (Number) value;
  }

  /** As a list with one item on each line. */
  public static String listOf(List<?> items) {
    return items.stream()
        .map(item -> "- " + JSON.<JsonNode>valueToTree(item) + "\n")
        .collect(Collectors.joining());
  }

  public YamlText putList(String key, List<?> items) {
    text.append(key).append(":\n").append(listOf(items));
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

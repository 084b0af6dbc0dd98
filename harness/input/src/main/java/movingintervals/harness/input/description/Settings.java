package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * What a description takes from its problem or its group.
 *
 * @param conditions further conditions. Each applies in the innermost block in which it has a
 *     meaning
 */
public record Settings(
    Map<String, Ends> bounds, Map<String, String> constants, List<DescriptionText> conditions) {
  public static final Settings NONE = new Settings(Map.of(), Map.of(), List.of());

  /** The least and the greatest value of a name. For a word, they are lengths. */
  public record Ends(BigDecimal min, BigDecimal max) {}

  /** The text for a placeholder such as "n.max" or "queries". */
  Optional<String> placeholder(String name) {
    return Optional.ofNullable(constants.get(name))
        .or(
            () ->
                Optional.ofNullable(bounds.get(StringUtils.substringBeforeLast(name, ".")))
                    .filter(any -> name.matches(".*\\.(min|max)"))
                    .map(ends -> (name.endsWith("min") ? ends.min() : ends.max()).toPlainString()));
  }
}

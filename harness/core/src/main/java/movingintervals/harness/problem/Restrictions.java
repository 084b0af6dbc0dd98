package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a package asks of a judge besides time, memory and output, in the terms of the ICPC format.
 *
 * @param languages the codes of the languages that contestants may use; empty for all
 * @param limits such as "code" and "validation_time"
 */
public record Restrictions(
    List<String> languages, boolean allowsFileWriting, SortedMap<String, BigDecimal> limits) {
  public static final Restrictions NONE = new Restrictions(List.of(), false, new TreeMap<>());

  /** The keys that the package sets. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(limits.keySet());
    if (!languages.isEmpty()) {
      keys.add("languages");
    }
    if (allowsFileWriting) {
      keys.add("allow_file_writing");
    }
    return keys;
  }
}

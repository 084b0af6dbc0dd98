package movingintervals.harness.format.icpc;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * Collects the keys that a format does not have. Packages have many keys that only other tools
 * read, and those give a warning. A key that is close to a known key is an error, because it is
 * probably a typo.
 */
final class UnknownKeys {
  /** A misspelled key has at most one typo for this number of letters. */
  private static final int LETTERS_PER_TYPO = 3;

  private static final int MAX_TYPOS = 2;

  final Set<String> errors = new LinkedHashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();

  /**
   * Adds each key that is not known. It is an error if it is close to a meaningful key: a known
   * key, or one that is valid in another place or version.
   */
  UnknownKeys add(Yaml settings, Collection<String> known, Collection<String> meaningful) {
    settings
        .entries()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                (meaningful.stream().anyMatch(other -> isNear(key, other)) ? errors : warnings)
                    .add(value.unsupportedAs(key));
              }
            });
    return this;
  }

  @SuppressWarnings("deprecation") // the replacement is in another library
  private static boolean isNear(String key, String other) {
    return StringUtils.getLevenshteinDistance(
            key, other, Math.min(MAX_TYPOS, other.length() / LETTERS_PER_TYPO))
        >= 0;
  }
}

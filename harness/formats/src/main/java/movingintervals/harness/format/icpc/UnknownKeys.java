package movingintervals.harness.format.icpc;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * The keys that a format does not have. Packages carry many that only other tools read, and those
 * draw a warning. One that is nearly a known key is an error, as its setting was meant to count.
 */
final class UnknownKeys {
  /** A slip changes at most one letter of so many. */
  private static final int LETTERS_A_SLIP = 3;

  private static final int MOST_SLIPS = 2;

  final Set<String> errors = new LinkedHashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();

  /** The meaningful keys are the known ones, and those that count in another place or version. */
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

  @SuppressWarnings("deprecation") // its successor is in another library
  private static boolean isNear(String key, String other) {
    return StringUtils.getLevenshteinDistance(
            key, other, Math.min(MOST_SLIPS, other.length() / LETTERS_A_SLIP))
        >= 0;
  }
}

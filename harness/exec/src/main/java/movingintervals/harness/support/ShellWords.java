package movingintervals.harness.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Splits a command line as a shell would, but expands nothing. */
public final class ShellWords {
  private static final Pattern WORD =
      Pattern.compile(
          "\\G\\s*+((?:[^\\s'\"\\\\]++|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\\\.)++)",
          Pattern.DOTALL);
  private static final Pattern QUOTING =
      Pattern.compile("'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.)", Pattern.DOTALL);

  private ShellWords() {}

  /** Empty if a quote is left open. */
  public static Optional<List<String>> split(String line) {
    List<String> words = new ArrayList<>();
    int end = 0;
    for (MatchResult word : WORD.matcher(line).results().toList()) {
      words.add(
          QUOTING
              .matcher(word.group(1))
              .replaceAll(quoted -> Matcher.quoteReplacement(unquoted(quoted))));
      end = word.end();
    }
    return line.substring(end).isBlank() ? Optional.of(words) : Optional.empty();
  }

  /** The items of a list, or the words of a text. */
  public static List<String> of(Yaml value) {
    return value.isList()
        ? value.items().stream().map(Yaml::raw).toList()
        : split(value.raw()).orElseThrow(() -> value.fault("a quote is not closed"));
  }

  /** Works like {@link #of}, but quotes have no special meaning, as in problemtools. */
  public static List<String> atSpaces(Yaml value) {
    return value.isList() ? of(value) : List.of(StringUtils.split(value.raw()));
  }

  private static String unquoted(MatchResult quoted) {
    if (quoted.group(2) != null) {
      return quoted.group(2).replaceAll("\\\\([\"\\\\])", "$1");
    }
    return quoted.group(1) != null ? quoted.group(1) : quoted.group(3);
  }
}

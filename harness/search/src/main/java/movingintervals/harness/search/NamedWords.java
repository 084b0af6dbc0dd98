package movingintervals.harness.search;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.tree.Hints;

/** Finds the quoted words in a source text, because the program may look for them in its input. */
public final class NamedWords {
  private static final int MOST = 24;
  private static final int LONGEST = 30;

  /** Matches both kinds of quotes, so that a closing quote is not read as an opening quote. */
  private static final Pattern QUOTED = Pattern.compile("\"([^\"\\n]{0,200})\"|'([^'\\n]{0,200})'");

  /** Letters, digits and spaces only. This excludes format strings, header names and patterns. */
  private static final Pattern WORDS = Pattern.compile("\\p{Alnum}+( \\p{Alnum}+)*");

  private NamedWords() {}

  /**
   * Returns the words. All single letters are joined into one word, in order of first appearance.
   */
  static List<String> in(String code) {
    List<String> quoted =
        QUOTED
            .matcher(code)
            .results()
            .map(found -> found.group(found.group(1) == null ? 2 : 1))
            .filter(text -> text.length() <= LONGEST && WORDS.matcher(text).matches())
            .distinct()
            .toList();
    String letters =
        quoted.stream().filter(text -> text.length() == 1).collect(Collectors.joining());
    return Stream.concat(Stream.of(letters), quoted.stream())
        .filter(text -> text.length() > 1)
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** The words and the numbers of a source text. */
  public static Hints hintsIn(String code) {
    return new Hints(List.copyOf(NamedNumbers.in(code)), in(code));
  }
}

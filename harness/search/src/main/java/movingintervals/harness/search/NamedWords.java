package movingintervals.harness.search;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the words that a program spells out, as it may well look for them in its input. */
final class NamedWords {
  private static final int MOST = 24;
  private static final int LONGEST = 30;

  /** Every kind of quotation, so that the end of one is not taken for the start of another. */
  private static final Pattern QUOTED = Pattern.compile("\"([^\"\\n]{0,200})\"|'([^'\\n]{0,200})'");

  /** Formats, headers and patterns have other signs. */
  private static final Pattern WORDS = Pattern.compile("\\p{Alnum}+( \\p{Alnum}+)*");

  private NamedWords() {}

  /** Its single letters count as one word, in the order in which they first appear. */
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
}

package movingintervals.harness.input.description;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import movingintervals.validators.CharacterClass;
import org.apache.commons.lang3.StringUtils;

/** The letters of a word, each once and in the order in which they are written. */
public record Alphabet(String letters) {
  static final Alphabet NONE = new Alphabet("");
  private static final Pattern RANGE =
      Pattern.compile("[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]|[ !]-~");
  private static final int SHORTEST_RANGE = 4;

  /**
   * Reads a text such as "a-z0-9_". A minus is a range between two letters or two digits, and in
   * "!-~". Every other character stands for itself.
   */
  static Optional<Alphabet> parse(String written) {
    if (RANGE
        .matcher(written)
        .results()
        .anyMatch(range -> range.group().charAt(0) > range.group().charAt(2))) {
      return Optional.empty();
    }
    String all =
        RANGE
            .matcher(written)
            .replaceAll(
                range ->
                    Matcher.quoteReplacement(
                        textOf(
                            IntStream.rangeClosed(
                                range.group().charAt(0), range.group().charAt(2)))));
    return Optional.of(new Alphabet(textOf(all.chars().distinct()))).filter(any -> !all.isEmpty());
  }

  public static String textOf(IntStream letters) {
    return letters
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** A word that may have spaces goes on to the end of its line. */
  public boolean hasSpace() {
    return letters.contains(" ");
  }

  /** A short text that {@link #parse} reads as these letters. */
  public String written() {
    String sorted = textOf(letters.chars().sorted());
    if (sorted.length() > '~' - '!') {
      return sorted.charAt(0) + "-~";
    }
    StringBuilder text = new StringBuilder();
    for (int from = 0, to = 0; from < sorted.length(); from = ++to) {
      while (to + 1 < sorted.length()
          && sorted.charAt(to + 1) == sorted.charAt(to) + 1
          && StringUtils.isAlphanumeric(sorted.substring(to, to + 2))) {
        to++;
      }
      text.append(
          to - from + 1 < SHORTEST_RANGE
              ? sorted.substring(from, to + 1).replace("-", "")
              : sorted.charAt(from) + "-" + sorted.charAt(to));
    }
    return text + (sorted.contains("-") ? "-" : "");
  }

  CharacterClass toClass() {
    return new CharacterClass(written().replaceAll("[\\\\\\[\\]^&]", "\\\\$0"));
  }
}

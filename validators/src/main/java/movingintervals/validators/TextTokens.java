package movingintervals.validators;

/** Reads words and lines. */
public final class TextTokens {
  private TextTokens() {}

  public static String word(InputCursor in, String name, CharacterClass alphabet, Range lengths) {
    int start = in.startToken();
    int end = start;
    while (!InputCursor.endsToken(in.at(end))) {
      end++;
    }
    return accept(in, start, end, "the word ", name, alphabet, lengths);
  }

  public static String line(InputCursor in, String name, CharacterClass alphabet, Range lengths) {
    int start = in.startLine(alphabet, lengths.min() <= 0);
    int end = start;
    while (!InputCursor.endsLine(in.at(end))) {
      end++;
    }
    while (!in.strict
        && end > start
        && InputCursor.isBlank(in.at(end - 1))
        && !alphabet.contains(in.at(end - 1))) {
      end--;
    }
    return accept(in, start, end, "the line ", name, alphabet, lengths);
  }

  private static String accept(
      InputCursor in,
      int start,
      int end,
      String kind,
      String name,
      CharacterClass alphabet,
      Range lengths) {
    for (int i = start; i < end; i++) {
      if (!alphabet.contains(in.at(i))) {
        throw in.fault(i, "a character of " + alphabet + " in " + kind + name);
      }
    }
    int length = end - start;
    if (length < lengths.min() || length > lengths.max()) {
      String from = lengths.min() == lengths.max() ? "" : lengths.min() + " to ";
      String expected = kind + name + " of " + from + characters(lengths.max());
      throw length == 0 ? in.fault(start, expected) : in.fault(start, expected, characters(length));
    }
    String text = in.text(start, end);
    in.accept(start, end, text);
    return text;
  }

  private static String characters(long count) {
    return count + (count == 1 ? " character" : " characters");
  }
}

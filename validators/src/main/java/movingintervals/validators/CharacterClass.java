package movingintervals.validators;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters that a regex class matches among printable ASCII and the tab, as a table. */
public final class CharacterClass {
  private final String regex;
  private final boolean[] members = new boolean[0x7F];

  /** Takes what stands between the brackets, such as "a-z". */
  public CharacterClass(String inside) {
    regex = "[" + inside + "]";
    if (inside.chars().anyMatch(character -> character > 0x7F)) {
      throw new IllegalArgumentException("the alphabet " + this + " is not ASCII");
    }
    Matcher matcher = Pattern.compile(regex).matcher("");
    boolean any = false;
    for (char character = 0; character < members.length; character++) {
      members[character] =
          (character >= ' ' || character == '\t')
              && matcher.reset(String.valueOf(character)).matches();
      any |= members[character];
    }
    if (!any) {
      throw new IllegalArgumentException("the alphabet " + this + " has no printable character");
    }
  }

  boolean contains(int character) {
    return character >= 0 && character < members.length && members[character];
  }

  /** The class with its brackets, in printable ASCII. */
  @Override
  public String toString() {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < regex.length(); i++) {
      char character = regex.charAt(i);
      if (character >= ' ' && character < 0x7F) {
        shown.append(character);
      } else {
        shown.append(String.format(Locale.ROOT, "\\x{%X}", (int) character));
      }
    }
    return shown.toString();
  }
}

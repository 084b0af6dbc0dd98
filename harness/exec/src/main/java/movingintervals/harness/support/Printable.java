package movingintervals.harness.support;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.CharUtils;

/** Escapes users' text, so that a terminal or a shell does not interpret it. */
public final class Printable {
  private Printable() {}

  /** Escapes control characters and direction overrides, but keeps line ends and tabs. */
  public static String text(String text) {
    int plain = 0;
    while (plain < text.length()
        && (text.charAt(plain) == '\n' || CharUtils.isAsciiPrintable(text.charAt(plain)))) {
      plain++;
    }
    StringBuilder safe = new StringBuilder(text.substring(0, plain));
    for (int i = plain; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean active = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      if (active && c != '\n' && c != '\t') {
        safe.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** As {@link #text}, on one line. */
  public static String line(String text) {
    return text(text).replace("\n", "\\n").replace("\t", " ");
  }

  /** Joins words into a command that a POSIX shell splits into the same words. */
  public static String command(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./=:,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** The first few names, and a count of the rest. */
  public static String some(List<String> names, int shown) {
    int more = names.size() - shown;
    return more > 0
        ? String.join(", ", names.subList(0, shown)) + " and " + more + " more"
        : String.join(", ", names);
  }
}

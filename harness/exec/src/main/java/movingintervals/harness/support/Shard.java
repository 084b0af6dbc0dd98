package movingintervals.harness.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several parts of some work, as --shard names it.
 *
 * @param index counts from 0
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(0, 1);

  private static final Pattern OPTION = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

  /** Reads I/N. Part 0 means part N, so job arrays that count from 0 work too. */
  public static Shard parse(String text) {
    Matcher parts = OPTION.matcher(text);
    int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (count == 0 || Integer.parseInt(parts.group(1)) > count) {
      throw Fault.usage("--shard takes I/N with I from 1 to N, not '" + text + "'");
    }
    return new Shard(Math.floorMod(Integer.parseInt(parts.group(1)) - 1, count), count);
  }
}

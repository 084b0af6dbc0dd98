package movingintervals.harness.mutate;

import org.apache.commons.lang3.StringUtils;

/**
 * One small edit of a source text.
 *
 * @param from the offset of the first character that is replaced
 * @param to the offset after the last
 */
public record Slip(String source, int from, int to, String replacement) {
  String mutatedSource() {
    return source.substring(0, from) + replacement + source.substring(to);
  }

  public int line() {
    return 1 + StringUtils.countMatches(source.substring(0, from), '\n');
  }

  public int column() {
    return from - lineStart() + 1;
  }

  /** The lines that the edit touches, as one. */
  public String before() {
    return inContext(source.substring(from, to));
  }

  public String after() {
    return inContext(replacement);
  }

  private String inContext(String middle) {
    String rest = StringUtils.substringBefore(source.substring(to), '\n');
    return StringUtils.normalizeSpace(source.substring(lineStart(), from) + middle + rest);
  }

  private int lineStart() {
    return source.lastIndexOf('\n', from - 1) + 1;
  }
}

package movingintervals.harness.mutate;

import java.util.Comparator;
import java.util.List;
import movingintervals.harness.language.Source;
import org.apache.commons.lang3.StringUtils;

/**
 * One small edit of a source text.
 *
 * @param operator the name of the mutation operator that made it
 * @param from the offset of the first character that is replaced
 * @param to the offset after the last
 */
public record Mutation(String operator, String source, int from, int to, String replacement) {

  boolean changesNothing() {
    return source.substring(from, to).strip().equals(replacement);
  }

  /** A part of the source around the mutation, with the mutation made. */
  String madeIn(SyntaxNode part) {
    return source.substring(part.from, from) + replacement + source.substring(to, part.to);
  }

  /** The source with all of these, of which no two overlap. */
  static String allMade(List<Mutation> mutations) {
    StringBuilder text = new StringBuilder(mutations.get(0).source);
    mutations.stream()
        .sorted(Comparator.comparingInt(Mutation::from).reversed())
        .forEach(mutation -> text.replace(mutation.from, mutation.to, mutation.replacement));
    return text.toString();
  }

  public int line() {
    return 1 + StringUtils.countMatches(source.substring(0, from), '\n');
  }

  public int column() {
    return Source.readable(source.substring(lineStart(), from)).length() + 1;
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
    return StringUtils.normalizeSpace(
        Source.readable(source.substring(lineStart(), from) + middle + rest));
  }

  private int lineStart() {
    return source.lastIndexOf('\n', from - 1) + 1;
  }
}

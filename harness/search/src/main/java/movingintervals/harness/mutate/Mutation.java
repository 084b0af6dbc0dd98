package movingintervals.harness.mutate;

import java.util.Comparator;
import java.util.List;
import movingintervals.harness.language.Source;
import org.apache.commons.lang3.StringUtils;

/**
 * One small edit of a source text.
 *
 * @param operator the name of the mutation operator that made the edit
 * @param from the offset of the first character that is replaced
 * @param to the offset after the last character that is replaced
 */
public record Mutation(String operator, String source, int from, int to, String replacement) {

  boolean changesNothing() {
    return source.substring(from, to).strip().equals(replacement);
  }

  /** Returns the text of a node that contains the mutation, with the mutation applied. */
  String appliedTo(SyntaxNode part) {
    return source.substring(part.from, from) + replacement + source.substring(to, part.to);
  }

  /** Returns the source with all these mutations applied. They must not overlap. */
  static String applyAll(List<Mutation> mutations) {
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

  /** Returns the original lines that the edit changes, joined into one line. */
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

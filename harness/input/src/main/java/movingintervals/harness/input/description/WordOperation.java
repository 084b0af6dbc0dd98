package movingintervals.harness.input.description;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;

/** A function of a word. */
public record WordOperation(Kind kind, Expression subject, Expression argument)
    implements Expression {
  /** What is computed. */
  public enum Kind {
    LENGTH,
    /** The letter at the argument's position, as a word. */
    LETTER,
    /** How many letters are among those of the argument. */
    COUNT,
    /** -1, 0 or 1, as the word is before, equal to or after the argument. */
    ORDER
  }

  @Override
  public long quick(Values values) {
    String word = subject.word(values);
    values.spend(kind == Kind.COUNT || kind == Kind.ORDER ? word.length() / Long.BYTES : 0);
    return switch (kind) {
      case LENGTH -> word.length();
      case LETTER -> word(values).length();
      case COUNT ->
          argument
              .word(values)
              .chars()
              .mapToLong(letter -> StringUtils.countMatches(word, (char) letter))
              .sum();
      case ORDER -> Integer.signum(word.compareTo(argument.word(values)));
    };
  }

  @Override
  public String word(Values values) {
    String word = subject.word(values);
    long position = argument.value(values);
    if (position < 1 || position > word.length()) {
      throw new Undefined("no letter at position " + position);
    }
    return word.substring((int) position - 1, (int) position);
  }

  @Override
  public Interval hull() {
    return kind == Kind.ORDER ? new Interval(-1, 1) : new Interval(0, Long.MAX_VALUE);
  }

  @Override
  public List<Expression> operands() {
    return List.of(subject, argument);
  }

  @Override
  public Expression renamed(UnaryOperator<Name> change) {
    return new WordOperation(kind, subject.renamed(change), argument.renamed(change));
  }
}

package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A number or a word of the input, or a list of them.
 *
 * @param least the least value as it is stored; see {@link Variable}
 * @param fewestPlaces a decimal has at least this many places
 * @param wording its text is the field's range as it is written
 */
public record Field(
    Variable variable,
    Optional<Extent> list,
    Expression least,
    Expression most,
    int fewestPlaces,
    Alphabet alphabet,
    List<String> choices,
    Wording wording)
    implements Item {
  public String name() {
    return variable.name();
  }

  public Variable.Kind kind() {
    return variable.kind();
  }

  /** The range, given the values that came before. It may be empty. */
  public Interval range(Values values) {
    return new Interval(least.value(values), most.value(values));
  }

  public Interval hull() {
    return new Interval(least.hull().least(), most.hull().most());
  }

  public boolean rangeMentions(Variable other) {
    return least.mentions(other) || most.mentions(other);
  }

  /** A number as the input has it. */
  public String spell(long stored) {
    if (variable.places() == 0) {
      return Long.toString(stored);
    }
    BigDecimal shortest = variable.decimal(stored);
    return shortest.setScale(Math.max(fewestPlaces, shortest.scale())).toPlainString();
  }

  // A field is one place in one description, and is often used as a key.
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return variable.id();
  }
}

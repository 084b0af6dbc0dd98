package movingintervals.harness.input.description;

/** A part of a line: a fixed word, or a field. */
public sealed interface Item permits Item.Literal, Field {
  /** A word that must be there as it is. An empty one is no text at all. */
  record Literal(String text) implements Item {}
}

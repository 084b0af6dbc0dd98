package movingintervals.harness.input.description;

import java.math.BigDecimal;

/**
 * A name in a description. Each variable has one {@link Column} of values. The value of a word is
 * its length, and that of a choice is its position among the choices.
 */
public final class Variable {
  /** What a variable holds. The last three have no text in the input. */
  public enum Kind {
    NUMBER,
    WORD,
    CHOICE,
    /** The position in a list or a repeat, from 1. */
    INDEX,
    /** The length of a list or a repeat that the input does not state. */
    LENGTH,
    /** Which line of an either was taken, from 0. */
    ALTERNATIVE
  }

  private final int id;
  private final String name;
  private final Kind kind;
  private final int places;
  private Interval hull;

  Variable(int id, String name, Kind kind, int places, Interval hull) {
    this.id = id;
    this.name = name;
    this.kind = kind;
    this.places = places;
    this.hull = hull;
  }

  /** Variables are numbered in the order of the description. */
  public int id() {
    return id;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isText() {
    return kind == Kind.WORD || kind == Kind.CHOICE;
  }

  /** A decimal is stored as an integer: its value times ten to this power. */
  public int places() {
    return places;
  }

  /** The stored value of 1. */
  public long unit() {
    return Interval.power(10, places);
  }

  /** An interval that holds every value that the variable can have. */
  public Interval hull() {
    return hull;
  }

  /** The lines of an either may share a variable, each with its own range. */
  void widen(Interval other) {
    hull = hull.union(other);
  }

  public BigDecimal decimal(long stored) {
    return BigDecimal.valueOf(stored, places).stripTrailingZeros();
  }

  @Override
  public String toString() {
    return name;
  }
}

package ru.ifmo.testlib;

/** A checker's verdict with its reason. It can be thrown to end the check at once. */
public class Outcome extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Accepted, wrong answer, presentation error, or a fault of the jury. */
  public enum Type {
    OK,
    WA,
    PE,
    FAIL
  }

  private final Type type;
  private final String comment;

  public Outcome(Type type, String comment) {
    this.type = type;
    this.comment = comment;
  }

  /** Throws an outcome. The return type only lets a caller write {@code throw quit(...)}. */
  @SuppressWarnings({"AnnotateFormatMethod", "DoNotCallSuggester"}) // the API fixes the signature
  public static Outcome quit(Type type, String format, Object... arguments) {
    throw new Outcome(type, String.format(format, arguments));
  }

  public Type getType() {
    return type;
  }

  public String getComment() {
    return comment;
  }
}

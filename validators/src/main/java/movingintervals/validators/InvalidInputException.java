package movingintervals.validators;

/** A fault in an input. The message gives line, column, what was expected and what was found. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidInputException(int line, int column, String expected, String found) {
    super("line " + line + ", column " + column + ": expected " + expected + ", found " + found);
  }
}

package movingintervals.arrange;

/** A file or an option cannot be read. The message names the place and the cause. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  BadInputException(String message) {
    super(message);
  }
}

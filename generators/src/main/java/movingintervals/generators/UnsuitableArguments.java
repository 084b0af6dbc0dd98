package movingintervals.generators;

/** A family has no input with these arguments within these bounds. */
public final class UnsuitableArguments extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsuitableArguments(String message) {
    super(message);
  }
}

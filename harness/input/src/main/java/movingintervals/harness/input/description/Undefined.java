package movingintervals.harness.input.description;

/** An expression has no value on this input, as after a division by zero. */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Undefined(String cause) {
    super(cause, null, false, false);
  }
}

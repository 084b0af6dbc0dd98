package movingintervals.validators;

/** The input format of a problem. Implementations are stateless and use the JDK alone. */
public interface Validator {
  /**
   * Reads one input, up to and including its last line end.
   *
   * @throws InvalidInputException at the first fault
   */
  void read(InputReader in);
}

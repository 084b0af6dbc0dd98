package movingintervals.harness.stress;

/**
 * A valid input with the jury's answer.
 *
 * @param origin where it comes from, such as a generator call
 */
public record Case(String input, String answer, String origin) {}

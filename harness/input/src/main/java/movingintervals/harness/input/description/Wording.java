package movingintervals.harness.input.description;

/**
 * How a description says something, for messages and statements.
 *
 * @param place the file, line and column
 */
public record Wording(String text, String tex, String place) {}

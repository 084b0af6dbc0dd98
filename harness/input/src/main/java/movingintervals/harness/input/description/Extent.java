package movingintervals.harness.input.description;

import java.util.Optional;

/**
 * How many items a list or a repeat has.
 *
 * @param open present if the input does not state the count; the items then go on to the end of the
 *     line or of the file
 */
public record Extent(Expression count, Variable index, Optional<Field> open, Wording wording) {}

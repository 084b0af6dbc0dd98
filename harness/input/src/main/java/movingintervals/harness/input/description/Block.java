package movingintervals.harness.input.description;

import java.util.List;
import java.util.stream.Stream;

/**
 * The whole description, the indented lines of a repeat, or one line of an either. It declares the
 * variables with ids from the first up to the end.
 */
public record Block(List<Part> parts, int depth, int firstVariable, int endVariable) {
  /** The parts of this block and of all blocks in it, in the order of the description. */
  public Stream<Part> allParts() {
    return parts.stream()
        .flatMap(
            part ->
                Stream.concat(Stream.of(part), part.blocks().stream().flatMap(Block::allParts)));
  }
}

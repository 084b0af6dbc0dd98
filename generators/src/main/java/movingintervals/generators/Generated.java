package movingintervals.generators;

import java.util.Optional;

/**
 * A family's product.
 *
 * @param input the text of the test
 * @param promisedAnswer the answer that the construction guarantees, if it guarantees one. The
 *     harness holds the solver to it, which shows that the test kept its aim under this seed.
 */
public record Generated(String input, Optional<String> promisedAnswer) {}

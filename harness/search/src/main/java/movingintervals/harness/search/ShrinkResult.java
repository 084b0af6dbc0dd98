package movingintervals.harness.search;

import java.util.Optional;
import movingintervals.harness.support.Fault;

/**
 * The smallest failure that the real judge has confirmed, which may be the first one.
 *
 * @param fault what the jury's code did wrong, if that ended the shrinking
 */
public record ShrinkResult(Failure failure, Optional<Fault> fault) {}

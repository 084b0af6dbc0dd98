package movingintervals.harness.search;

import java.util.Optional;
import movingintervals.harness.support.Fault;

/**
 * The smallest failure that the judge has confirmed, which may be the original failure.
 *
 * @param fault the error of the jury's code that ended the shrinking, if any
 */
public record ShrinkResult(Failure failure, Optional<Fault> fault) {}

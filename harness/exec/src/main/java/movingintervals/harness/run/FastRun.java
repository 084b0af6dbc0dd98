package movingintervals.harness.run;

import movingintervals.harness.support.Data;

/**
 * A run in a worker. The program may have behaved differently there than in a process of its own.
 *
 * @param wallMs includes the worker's own time
 */
public record FastRun(Execution.Stop stop, int status, Data output, long wallMs)
    implements RunResult {}

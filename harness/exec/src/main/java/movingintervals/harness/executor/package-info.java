/**
 * Runs compiled programs. A measured run has its own process, and a fast run uses a worker process
 * that stays alive.
 */
package movingintervals.harness.executor;

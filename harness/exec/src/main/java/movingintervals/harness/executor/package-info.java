/**
 * Runs compiled programs: measured in a process of their own, or fast in a worker that stays alive.
 */
package movingintervals.harness.executor;

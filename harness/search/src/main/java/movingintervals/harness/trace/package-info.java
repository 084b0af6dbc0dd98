/**
 * Builds a solution with probes, and tells which lines a run reaches and how many steps it takes.
 */
package movingintervals.harness.trace;

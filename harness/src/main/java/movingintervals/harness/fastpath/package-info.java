/**
 * Runs many small cases without a sandbox for each. It picks suspects, and the real judge decides
 * on them.
 */
package movingintervals.harness.fastpath;

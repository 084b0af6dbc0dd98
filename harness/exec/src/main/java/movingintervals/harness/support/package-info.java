/**
 * Faults, users' files, YAML with positions, the cache and worker threads. It knows nothing of
 * contests.
 */
package movingintervals.harness.support;

/**
 * Implementations of the jury's roles. This package has those that need no code from the problem,
 * such as comparing tokens.
 */
package movingintervals.harness.jury;

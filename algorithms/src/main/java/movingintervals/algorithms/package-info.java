/**
 * The paper's algorithms and reductions, on the JDK alone; start at {@link
 * movingintervals.algorithms.Arranger}. Public API.
 */
package movingintervals.algorithms;

/** Makes mutants of accepted solutions, and finds the mutants that no test kills. */
package movingintervals.harness.mutate;

/** Proposes inputs to a search, from a given or an inferred description. */
package movingintervals.harness.input;

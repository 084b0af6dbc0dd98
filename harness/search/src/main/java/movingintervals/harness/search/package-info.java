/** Searches for an input that a program fails, shrinks the input and saves it. */
package movingintervals.harness.search;

/** Hunts for an input that a program fails, shrinks it and saves it. */
package movingintervals.harness.search;

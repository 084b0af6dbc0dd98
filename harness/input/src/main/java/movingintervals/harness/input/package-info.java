/**
 * Learns the form of a problem's inputs from examples and its validator, and makes and simplifies
 * inputs of that form.
 */
package movingintervals.harness.input;

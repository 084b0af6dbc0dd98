/**
 * Learns the shape of a problem's inputs from examples and its validator, and makes and simplifies
 * inputs of that shape.
 */
package movingintervals.harness.input;

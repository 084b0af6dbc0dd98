/**
 * Draws valid inputs of a shape. Tests depend on every random choice made here, so a released shape
 * must keep its bytes.
 */
package movingintervals.harness.input.draw;

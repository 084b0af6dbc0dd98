/** Shapes: recipes, in words, for one kind of input. */
package movingintervals.harness.input.shape;

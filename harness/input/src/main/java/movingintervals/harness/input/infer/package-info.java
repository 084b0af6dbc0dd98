/** Infers a description from valid inputs and a validator. */
package movingintervals.harness.input.infer;

/** The description of an input: its language, and reading and writing inputs by it. */
package movingintervals.harness.input.description;

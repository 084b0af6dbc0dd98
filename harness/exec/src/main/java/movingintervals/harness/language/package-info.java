/** Turns source files and their helpers into a command that runs them. */
package movingintervals.harness.language;

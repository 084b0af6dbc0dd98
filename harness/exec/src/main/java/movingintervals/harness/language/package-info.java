/** From source files, with their helpers, to a command. */
package movingintervals.harness.language;

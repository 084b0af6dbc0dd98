/**
 * Jury roles that are implemented by a package's programs, which compile and run in the sandbox,
 * under limits.
 */
package movingintervals.harness.jury.program;

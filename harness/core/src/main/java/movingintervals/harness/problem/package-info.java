/**
 * The model that every command works on: tests, submissions, and the roles of the jury. It holds no
 * format and no way to fill a role.
 */
package movingintervals.harness.problem;

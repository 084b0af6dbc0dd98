/**
 * The model that every command works on: tests, submissions, and the roles of the jury. It contains
 * no package format and no implementation of a role.
 */
package movingintervals.harness.problem;

/** Our own format: problem.yaml, tests.yaml and the folders beside them. */
package movingintervals.harness.format.own;

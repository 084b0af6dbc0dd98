/**
 * The generators and solvers that the four problems' manifests name. Public API, as thin fronts for
 * the internal packages of families and solvers.
 */
package movingintervals.generators.intervals;

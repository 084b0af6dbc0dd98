/** The generators and solvers that the manifests of the four problems name. */
package movingintervals.generators.intervals;

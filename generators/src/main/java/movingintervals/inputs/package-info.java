/**
 * The problems' inputs as values, parsed from text and written back, for families and solvers
 * alike. Internal.
 */
package movingintervals.inputs;

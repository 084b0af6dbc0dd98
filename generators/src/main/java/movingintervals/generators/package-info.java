/**
 * What a problem's generators and solver implement, and the seeded parameters that a family draws
 * on. Public API.
 */
package movingintervals.generators;

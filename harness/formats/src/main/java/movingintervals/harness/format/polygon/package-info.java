/** Polygon's package. */
package movingintervals.harness.format.polygon;

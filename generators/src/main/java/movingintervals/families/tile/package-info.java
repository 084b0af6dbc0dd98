/** The test families and simplifications of The Garden Path. Internal. */
package movingintervals.families.tile;

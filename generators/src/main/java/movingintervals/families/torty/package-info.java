/** The test families of Torty and Shields. Internal. */
package movingintervals.families.torty;

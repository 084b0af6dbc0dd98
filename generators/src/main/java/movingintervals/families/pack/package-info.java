/** The test families of Ferries at the Quay. Internal. */
package movingintervals.families.pack;

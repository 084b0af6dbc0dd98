/** The test families of Blue Puppy and UFOs. Internal. */
package movingintervals.families.puppy;

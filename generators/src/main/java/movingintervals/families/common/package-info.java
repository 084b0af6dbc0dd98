/** The families, building blocks and simplifications that two or more problems use. Internal. */
package movingintervals.families.common;

/**
 * The ways to fill a role of the jury. Here is the one that needs no code of the problem's:
 * comparing tokens.
 */
package movingintervals.harness.jury;

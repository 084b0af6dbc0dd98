/**
 * Strict and loose reading of inputs, and each problem's format. Public API. An export joins these
 * sources into one file, so they use the JDK alone.
 */
package movingintervals.validators;

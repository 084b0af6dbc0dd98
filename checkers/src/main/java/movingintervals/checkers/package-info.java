/**
 * The problems' checkers. Public API. An export joins these sources into one file, so they use only
 * the JDK and the testlib4j API.
 */
package movingintervals.checkers;

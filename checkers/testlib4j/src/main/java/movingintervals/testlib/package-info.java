/**
 * The streams and the runner behind the testlib4j API. Internal: checkers must not use it, as the
 * real testlib4j lacks it.
 */
package movingintervals.testlib;

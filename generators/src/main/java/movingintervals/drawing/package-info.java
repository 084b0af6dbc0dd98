/** A solution as a list of moves, a text sketch or an SVG picture. Internal. */
package movingintervals.drawing;

package movingintervals.algorithms;

import java.util.Locale;

/** The six problems of the paper. To join intervals is to line them up without gap or overlap. */
public enum Goal {
  /** The intervals are disjoint and inside the target. */
  PACK,
  /** Their union contains the target. */
  COVER,
  /** They are joined, anywhere. This goal has no target. */
  JOIN,
  /** They are joined, inside the target. */
  J_PACK,
  /** They are joined, and contain the target. */
  J_COVER,
  /** They are joined, exactly on the target. */
  TILE;

  boolean joins() {
    return this != PACK && this != COVER;
  }

  boolean staysInside() {
    return this == PACK || this == J_PACK || this == TILE;
  }

  boolean coversTarget() {
    return this == COVER || this == J_COVER || this == TILE;
  }

  /** Returns the name in lower case with a hyphen, such as {@code j-pack}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package movingintervals.harness.input;

/**
 * The kinds of input that are made from a structure, in the order in which they are first tried.
 */
public enum Scale {
  /** Few items with small values, so that ties and equal values are common. */
  SMALL("edits", 20, 30),
  /** Few items, with values at bounds and at powers of two. */
  EXTREME("extremes", 20, 40),
  MEDIUM("longer", 500, 300),
  FULL("longest", 200_000, 2000);

  private final String label;
  private final long numbers;
  private final int bytesWanted;

  Scale(String label, long numbers, int bytesWanted) {
    this.bytesWanted = bytesWanted;
    this.label = label;
    this.numbers = numbers;
  }

  public String label() {
    return label;
  }

  /** Returns roughly how many numbers an input has. */
  public long numbers() {
    return numbers;
  }

  /** Returns the length below which an input is less useful at this scale. */
  int bytesWanted() {
    return bytesWanted;
  }
}

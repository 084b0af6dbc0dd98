package movingintervals.harness.search.structure;

/** The kinds of input that are made from a structure, in the order that they are reached. */
public enum Scale {
  /** Few items with small values, so that ties and coincidences abound. */
  SMALL("edits", 20),
  /** Few items, with values at bounds and at powers of two. */
  EXTREME("extremes", 20),
  MEDIUM("longer", 500),
  FULL("longest", 200_000);

  private final String label;
  private final long numbers;

  Scale(String label, long numbers) {
    this.label = label;
    this.numbers = numbers;
  }

  public String label() {
    return label;
  }

  /** Roughly how many an input has. */
  public long numbers() {
    return numbers;
  }
}

package movingintervals.harness.input;

import movingintervals.generators.Seed;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;

/** Draws inputs for tests. */
public final class Inputs {
  private static final Seed SEED = new Seed("tests");

  private Inputs() {}

  public static SeededRandom random(int seed) {
    return SEED.stream(Integer.toString(seed));
  }

  public static String draw(Description description, String shape, int seed) {
    return new Drawer(shape, new Structure(description), "a test").draw(random(seed)).text();
  }

  /** In a table of cases, ";" stands for a line end and "'" for a double quote. */
  public static String lines(String cell) {
    return cell.replace(";", "\n").replace('\'', '"') + "\n";
  }
}

package movingintervals.harness.adapter;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import movingintervals.validators.Bounds;
import movingintervals.validators.InputReader;
import movingintervals.validators.InvalidInputException;
import movingintervals.validators.Range;
import movingintervals.validators.Validator;

/** A validator as a program that reads stdin. */
public final class InputCheck {
  private InputCheck() {}

  /** Returns whether the input is valid. If it is not, prints the reason to stderr. */
  public static boolean passes(Validator validator, Map<String, long[]> ends, String[] args)
      throws IOException {
    Map<String, Range> ranges = new HashMap<>();
    ends.forEach((name, both) -> ranges.put(name, new Range(both[0], both[1])));
    byte[] input = System.in.readAllBytes();
    // Polygon runs on Windows, where the tests have Windows line ends.
    String lineEnd = System.lineSeparator();
    byte[] plain =
        new String(input, StandardCharsets.ISO_8859_1)
            .replace(lineEnd, "\n")
            .getBytes(StandardCharsets.ISO_8859_1);
    try {
      Map<String, Boolean> extremes = InputReader.validate(validator, new Bounds(ranges), plain);
      if (List.of(args).contains("--extremes")) {
        extremes.forEach(
            (name, hit) -> System.out.println("feature \"" + name + "\":" + (hit ? " hit" : "")));
      }
      return true;
    } catch (InvalidInputException e) {
      System.err.println(e.getMessage());
      return false;
    }
  }
}

package movingintervals.harness.adapter;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import movingintervals.validators.Bounds;
import movingintervals.validators.InputReader;
import movingintervals.validators.InvalidInputException;
import movingintervals.validators.Validator;

/** A validator as a program that reads stdin. */
final class InputCheck {
  private InputCheck() {}

  /** Returns whether the input is valid, and says on stderr why not. */
  static boolean passes(Validator validator, Bounds bounds) throws IOException {
    byte[] input = System.in.readAllBytes();
    // Polygon runs on Windows, and gives the tests its line ends there.
    String lineEnd = System.lineSeparator();
    byte[] plain =
        new String(input, StandardCharsets.ISO_8859_1)
            .replace(lineEnd, "\n")
            .getBytes(StandardCharsets.ISO_8859_1);
    try {
      InputReader.validate(validator, bounds, plain);
      return true;
    } catch (InvalidInputException e) {
      System.err.println(e.getMessage());
      return false;
    }
  }
}

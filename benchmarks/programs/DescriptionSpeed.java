import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import movingintervals.generators.Seed;
import movingintervals.harness.input.description.CppValidator;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;

/**
 * Takes a folder, a description and some shapes. For each shape it prints the median seconds to
 * draw an input and to read it. It leaves the last input and the exported validator in the folder.
 */
public final class DescriptionSpeed {
  private static final int ROUNDS = 11;

  private DescriptionSpeed() {}

  public static void main(String[] arguments) throws IOException {
    Description description = Description.parse(arguments[1]);
    Structure structure = new Structure(description);
    Seed seed = new Seed("speed");
    int shapes = arguments.length - 2;
    double[][] draws = new double[shapes][ROUNDS];
    double[][] reads = new double[shapes][ROUNDS];
    byte[] input = {};
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < shapes; i++) {
        long start = System.nanoTime();
        Drawer drawer = new Drawer(arguments[2 + i], structure, "speed");
        input = drawer.draw(seed.stream("round " + round)).text().getBytes(UTF_8);
        long drawn = System.nanoTime();
        description.read(input);
        draws[i][round] = (drawn - start) / 1e9;
        reads[i][round] = (System.nanoTime() - drawn) / 1e9;
      }
    }
    Files.write(Path.of(arguments[0], "input"), input);
    Files.writeString(
        Path.of(arguments[0], "validator.cpp"), CppValidator.of(description, Map.of()));
    StringJoiner json = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < shapes; i++) {
      json.add("{\"draw\": " + median(draws[i]) + ", \"read\": " + median(reads[i]) + "}");
    }
    System.out.println(json);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}

package movingintervals.harness.format.own;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Yaml;

/**
 * Reads the entries of tests.yaml that name a shape.
 *
 * @param promise the validator beside the problem's description
 * @param validator both together, for a shape that has a description of its own
 */
record Shapes(
    Optional<DescribedInput> described,
    Optional<InputValidator> promise,
    InputValidator validator,
    Map<Path, DescribedInput> inFiles) {
  static final String FILE_KEY = "describe";

  InputSource of(Yaml entry, Path folder, TestOptions options) {
    Yaml shape = entry.get("shape");
    Optional<Yaml> named = entry.find(FILE_KEY);
    if (named.isPresent()) {
      Path file =
          TestPlan.fileIn(folder, named.get())
              .orElseThrow(
                  () -> named.get().fault("there is no such file in the problem's folder"));
      return new ShapeSource(
          new Drawer(
              shape.text(),
              inFiles
                  .computeIfAbsent(file, any -> DescriptionKey.read(file, Map.of(), Constants.NONE))
                  .under(TestOptions.NONE),
              shape.place()),
          Optional.of(validator),
          options,
          entry.place());
    }
    DescribedInput own =
        described.orElseThrow(
            () ->
                shape.fault(
                    "a shape needs a description of the input, under 'input' in " + Manifest.FILE));
    return new ShapeSource(
        new Drawer(shape.text(), own.under(options), shape.place()),
        promise,
        options,
        entry.place());
  }
}

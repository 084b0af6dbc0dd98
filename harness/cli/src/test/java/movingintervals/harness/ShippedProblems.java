package movingintervals.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.format.Problems;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.AllowedFolders;

/** The problems under problems/. A test may ask of all only what docs/new-problem.md requires. */
public final class ShippedProblems {
  public static final Path FOLDER = Machine.CHECKOUT.resolve("problems");

  /** These have everything that is optional, and are held to it. */
  public static final List<String> OF_THE_PAPER = List.of("pack", "puppy", "tile", "torty");

  private ShippedProblems() {}

  public static List<String> all() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("problem.yaml")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** Opens one for a test that runs none of its programs. */
  public static Problem open(String name) throws IOException {
    LazyMachine none =
        new LazyMachine(
            () -> {
              throw new AssertionError("needs a machine");
            },
            (workspace, hidden) -> {
              throw new AssertionError("needs a machine");
            });
    return new Problems(
            FOLDER,
            Optional.empty(),
            new PackageContext(
                none, FOLDER, folder -> AllowedFolders.around(folder, List.of(), Optional.empty())))
        .get(name);
  }
}

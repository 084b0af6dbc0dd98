package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.support.Confinement;

/**
 * What opening a package needs beside the package.
 *
 * @param shipped the folder of the problems that come with the tool
 * @param linkRoots other folders that the user lets packages take files from
 */
public record Surroundings(
    LazyMachine machine, Path shipped, List<Path> linkRoots, Optional<Path> userHome) {
  public Confinement confinementOf(Path folder) throws IOException {
    return Confinement.around(folder, linkRoots, userHome);
  }
}

package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.support.Confinement;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * What opening a package needs beside the package.
 *
 * @param shipped the folder of the problems that come with the tool
 * @param confinements tells, for a package's folder, from where it may take files
 */
public record Surroundings(
    LazyMachine machine,
    Path shipped,
    FailableFunction<Path, Confinement, IOException> confinements) {
  public Confinement confinementOf(Path folder) throws IOException {
    return confinements.apply(folder);
  }

  Surroundings confinedTo(Path root) {
    return new Surroundings(
        machine, shipped, folder -> new Confinement(List.of(root.toRealPath())));
  }
}

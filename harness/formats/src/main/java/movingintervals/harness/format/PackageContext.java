package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.support.AllowedFolders;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * What a reader needs to open a package.
 *
 * @param shipped the folder of the problems that come with the tool
 * @param allowedFolders gives, for a package's folder, the folders from which it may read files
 */
public record PackageContext(
    LazyMachine machine,
    Path shipped,
    FailableFunction<Path, AllowedFolders, IOException> allowedFolders) {
  public AllowedFolders allowedFoldersOf(Path folder) throws IOException {
    return allowedFolders.apply(folder);
  }

  PackageContext confinedTo(Path root) {
    return new PackageContext(
        machine, shipped, folder -> new AllowedFolders(List.of(root.toRealPath())));
  }
}

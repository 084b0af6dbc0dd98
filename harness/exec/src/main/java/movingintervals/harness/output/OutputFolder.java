package movingintervals.harness.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/**
 * Writes a bundle into a user's folder. A {@link Receipt} lists the files that the tool wrote
 * there, with their digests. A file is replaced or removed only if it still has its listed digest.
 */
public final class OutputFolder {
  private final Path folder;
  private final Receipt receipt;
  private final Bundle bundle;
  private final Set<FileDigest> earlier;
  private final Set<FileDigest> planned = new LinkedHashSet<>();

  /** Fails at once if writing would overwrite a user's file. */
  public OutputFolder(Path folder, Path receiptFile, Bundle bundle) throws IOException {
    this.folder = folder;
    this.receipt = new Receipt(receiptFile);
    this.bundle = bundle;
    earlier = receipt.read();
    for (Map.Entry<String, Bundle.Item> file : bundle.items().entrySet()) {
      planned.add(new FileDigest(file.getKey(), file.getValue().content().digest()));
    }
    requireWritable();
  }

  /** Whether {@link #write} is going to change or remove a file of an earlier run. */
  public boolean supersedes() {
    return earlier.stream()
        .anyMatch(old -> !planned.contains(old) && Files.exists(folder.resolve(old.path())));
  }

  /** Writes the files, and removes those of an earlier run that are not among them. */
  public void write() throws IOException {
    write(false);
  }

  /** Works like {@link #write()}. Private files can be read only by their owner. */
  public void write(boolean isPrivate) throws IOException {
    requireWritable();
    try {
      Files.createDirectories(folder);
      FileTrees.removePartials(
          Stream.concat(
                  Stream.of(receipt.file()),
                  Stream.concat(earlier.stream(), planned.stream())
                      .map(file -> folder.resolve(file.path())))
              .toList());
      // The receipt is written first, so that after an interrupt the next command still recognises
      // the files.
      receipt.write(Stream.concat(earlier.stream(), planned.stream()), isPrivate);
      for (FileDigest old : earlier) {
        if (!bundle.paths().contains(old.path()) && isOurs(old.path())) {
          removeWithEmptyFolders(Path.of(old.path()));
        }
      }
      for (Map.Entry<String, Bundle.Item> file : bundle.items().entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.toAbsolutePath().resolveSibling("."));
        FileTrees.writeAtomically(path, file.getValue().content(), isPrivate);
        if (file.getValue().executable()) {
          FileTrees.permit(path, isPrivate ? "rwx------" : "rwxr-xr-x");
        }
      }
      receipt.write(planned.stream(), isPrivate);
    } catch (FileSystemException e) {
      throw Fault.usage(Fault.describe(e));
    }
  }

  private void requireWritable() throws IOException {
    for (String path : bundle.paths()) {
      if (Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS) && !isOurs(path)) {
        throw Fault.usage(
            folder.resolve(path)
                + ": was not written by this tool, or has been edited since, so nothing was"
                + " written; move it away or choose another --out");
      }
    }
  }

  private boolean isOurs(String path) throws IOException {
    Path file = folder.resolve(path);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    FileDigest found = new FileDigest(path, Data.of(file).digest());
    return earlier.contains(found) || planned.contains(found);
  }

  private void removeWithEmptyFolders(Path path) throws IOException {
    Files.delete(folder.resolve(path));
    for (Path parent = path.getParent(); parent != null; parent = parent.getParent()) {
      if (Files.isSymbolicLink(folder.resolve(parent))
          || !folder.resolve(parent).toFile().delete()) {
        return;
      }
    }
  }
}

package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Sha256;

/**
 * DIR/PROBLEM, as {@code generate} writes it. A hidden receipt beside it lists what the tool put
 * there. Only a file that still matches the receipt is ever replaced or removed.
 */
public final class OutputFolder {
  private final Path folder;
  private final Path receiptFile;
  private final Checksums receipt;

  public OutputFolder(Path parent, String problem) {
    folder = parent.resolve(problem);
    receiptFile = parent.resolve("." + problem + ".generated");
    receipt = Checksums.read(receiptFile);
  }

  public Path path() {
    return folder;
  }

  /** Refuses if writing these tests would overwrite somebody's file. */
  public void requireWritable(TestSet tests) throws IOException {
    for (Checksums.Entry file : filesOf(tests)) {
      Path path = folder.resolve(file.path());
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
          && !file.holdsIn(folder)
          && !isOurs(file.path())) {
        throw Fault.usage(
            path
                + ": was not written by this tool, or has been edited since, so nothing was"
                + " written; move it away or choose another --out");
      }
    }
  }

  /** Writes the tests, and removes those of an earlier run that are no longer in the plan. */
  public void write(TestSet tests) throws IOException {
    requireWritable(tests);
    List<Checksums.Entry> files = filesOf(tests);
    Files.createDirectories(folder);
    // Listed beforehand, so that an interrupted run leaves nothing that the next one disowns.
    new Checksums(Stream.concat(receipt.entries().stream(), files.stream()).toList())
        .write(receiptFile);
    for (Checksums.Entry file : tests.checksums().entries()) {
      Path path = folder.resolve(file.path());
      Files.createDirectories(path.getParent());
      FileTrees.writeAtomically(path, Files.readAllBytes(tests.folder().resolve(file.path())));
    }
    tests.checksums().write(folder.resolve(Checksums.FILE));
    Set<String> current = files.stream().map(Checksums.Entry::path).collect(Collectors.toSet());
    for (Checksums.Entry old : receipt.entries()) {
      if (!current.contains(old.path()) && old.holdsIn(folder)) {
        Files.delete(folder.resolve(old.path()));
      }
    }
    new Checksums(files).write(receiptFile);
  }

  private boolean isOurs(String path) throws IOException {
    for (Checksums.Entry entry : receipt.entries()) {
      if (entry.path().equals(path) && entry.holdsIn(folder)) {
        return true;
      }
    }
    return false;
  }

  private static List<Checksums.Entry> filesOf(TestSet tests) {
    List<Checksums.Entry> files = new ArrayList<>(tests.checksums().entries());
    files.add(new Checksums.Entry(Checksums.FILE, Sha256.of(tests.checksums().bytes())));
    return files;
  }
}

package movingintervals.harness.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;

/** A hidden list of the files that a command wrote. */
record Receipt(Path file) {
  /** No part of a path is empty or "..", so no entry points out of its folder. */
  private static final String PATH = "((?!(?:.*/)?(?:\\.\\.)?(?:/|$)).+)";

  Set<FileDigest> read() {
    return FileDigest.readAll(file, PATH, "a relative path");
  }

  void write(Stream<FileDigest> entries, boolean isPrivate) throws IOException {
    FileTrees.writeAtomically(file, Data.of(FileDigest.list(entries)), isPrivate);
  }
}

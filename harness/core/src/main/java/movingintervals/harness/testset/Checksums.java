package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.support.FileTrees;

/** The digests of a problem's tests. */
public record Checksums(List<FileDigest> entries) {
  public static final String FILE = "SHA256SUMS";

  private static final String PATH = "((?:sample|secret)(?:/(?!\\.)[^/]+?)+|\\w[\\w.-]*)\\s*";

  /** A missing file is an empty list. */
  public static Checksums read(Path file) {
    return new Checksums(List.copyOf(FileDigest.readAll(file, PATH, "a test's file")));
  }

  public void write(Path file) throws IOException {
    FileTrees.writeAtomically(file, bytes());
  }

  byte[] bytes() {
    return FileDigest.list(entries.stream());
  }
}

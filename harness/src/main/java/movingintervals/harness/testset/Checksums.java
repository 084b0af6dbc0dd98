package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.UserFiles;

/** A list of digests in the format of {@code sha256sum}. */
public record Checksums(List<Entry> entries) {
  public static final String FILE = "SHA256SUMS";

  private static final Pattern LINE =
      Pattern.compile("([0-9a-f]{64})  ((?:(?:sample|secret)/)?\\w[\\w.-]*)");

  /** One file, by its path from the list's folder. */
  public record Entry(String path, String digest) {
    boolean holdsIn(Path folder) throws IOException {
      Path file = folder.resolve(path);
      return Files.isRegularFile(file) && Sha256.of(Files.readAllBytes(file)).equals(digest);
    }
  }

  /** Reads a list; a missing file is an empty one. */
  public static Checksums read(Path file) {
    Set<Entry> entries = new LinkedHashSet<>();
    List<String> lines =
        Files.exists(file)
            ? UserFiles.decode(UserFiles.read(file, UserFiles.MAX_DATA_MIB)).lines().toList()
            : List.of();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i).strip());
      if (line.matches()) {
        entries.add(new Entry(line.group(2), line.group(1)));
      } else if (!lines.get(i).isBlank()) {
        throw Fault.usage(file + ": line " + (i + 1) + ": expected a digest and a test's file");
      }
    }
    return new Checksums(List.copyOf(entries));
  }

  public void write(Path file) throws IOException {
    FileTrees.writeAtomically(file, bytes());
  }

  byte[] bytes() {
    StringBuilder text = new StringBuilder();
    entries.forEach(entry -> text.append(entry.digest() + "  " + entry.path() + "\n"));
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}

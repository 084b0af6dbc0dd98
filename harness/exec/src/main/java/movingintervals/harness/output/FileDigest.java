package movingintervals.harness.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;

/**
 * One line of a list in the format of {@code sha256sum}. The path is relative to the list's folder.
 */
public record FileDigest(String path, String digest) {
  /**
   * Reads a list. A missing file counts as an empty list.
   *
   * @param pathRule a regular expression, whose first group is the path
   * @param pathName how an error message describes such a path
   */
  public static Set<FileDigest> readAll(Path file, String pathRule, String pathName) {
    Pattern rule = Pattern.compile("\\s*([0-9a-f]{64})  " + pathRule);
    Set<FileDigest> entries = new LinkedHashSet<>();
    List<String> lines =
        Files.exists(file)
            ? UserFiles.decode(UserFiles.read(file, UserFiles.MAX_DATA_MIB)).lines().toList()
            : List.of();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = rule.matcher(lines.get(i));
      if (line.matches()) {
        entries.add(new FileDigest(line.group(2), line.group(1)));
      } else if (!lines.get(i).isBlank()) {
        throw Fault.usage(file + ": line " + (i + 1) + ": expected a digest and " + pathName);
      }
    }
    return entries;
  }

  public static byte[] list(Stream<FileDigest> entries) {
    return entries
        .map(entry -> entry.digest + "  " + entry.path + "\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  public boolean holdsIn(Path folder) throws IOException {
    Path file = folder.resolve(path);
    return Files.isRegularFile(file) && Data.of(file).digest().equals(digest);
  }
}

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
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;

/** A hidden list of the files that a command wrote, in the format of {@code sha256sum}. */
record Receipt(Path file) {
  /** No part of a path is empty or "..", so no entry points out of its folder. */
  private static final Pattern LINE =
      Pattern.compile("([0-9a-f]{64})  ((?!(?:.*/)?(?:\\.\\.)?(?:/|$)).+)");

  record Entry(String path, String digest) {}

  Set<Entry> read() {
    Set<Entry> entries = new LinkedHashSet<>();
    List<String> lines =
        Files.exists(file)
            ? UserFiles.decode(UserFiles.read(file, UserFiles.MAX_DATA_MIB)).lines().toList()
            : List.of();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        entries.add(new Entry(line.group(2), line.group(1)));
      } else if (!lines.get(i).isBlank()) {
        throw Fault.usage(file + ": line " + (i + 1) + ": expected a digest and a relative path");
      }
    }
    return entries;
  }

  void write(Stream<Entry> entries) throws IOException {
    String text =
        entries
            .map(entry -> entry.digest() + "  " + entry.path() + "\n")
            .collect(Collectors.joining());
    FileTrees.writeAtomically(file, text.getBytes(UTF_8));
  }
}

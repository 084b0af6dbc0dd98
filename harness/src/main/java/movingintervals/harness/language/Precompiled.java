package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;

/**
 * The C++ library's catch-all header, compiled once for all sources that include it. GCC checks for
 * itself that it fits, and otherwise reads the real one, so it changes only the time. Thread-safe.
 */
final class Precompiled {
  private static final String HEADER = "bits/stdc++.h";
  private static final Pattern INCLUDE =
      Pattern.compile("#\\s*include\\s*[<\"]" + Pattern.quote(HEADER));
  private static final String SHELF = "headers";
  private static final String FILES = "files";
  private static final int KEPT = 2;

  /** It takes about as long to make as two compilations. */
  private static final int COMPILATIONS_THAT_PAY = 2;

  private final Workspace workspace;
  private final Languages languages;
  private final Runner runner;
  private final AtomicInteger asked = new AtomicInteger();

  Precompiled(Workspace workspace, Languages languages, Runner runner) {
    this.workspace = workspace;
    this.languages = languages;
    this.runner = runner;
  }

  /** A folder to search for headers. Only one caller waits for it to be made. */
  Optional<Path> folderFor(Source source, Toolchain toolchain, RunLimits limits)
      throws IOException {
    Optional<Language> usual = languages.byId(source.language().id()).filter(languages::isBuiltIn);
    if (usual.isEmpty() || !toolchain.toolName().equals("g++") || !source.mentions(INCLUDE)) {
      return Optional.empty();
    }
    List<String> words =
        toolchain.fill(usual.get().compile()).stream()
            .map(word -> word.replace("{sources}", "all.hpp"))
            .toList();
    Sha256 key = new Sha256().add(toolchain.stamp()).add(String.join("\0", words));
    if (asked.incrementAndGet() == COMPILATIONS_THAT_PAY) {
      workspace.entry(
          SHELF, KEPT, key, draft -> make(draft.resolve(FILES), words, toolchain, limits));
    }
    return workspace.find(SHELF, key).map(entry -> entry.resolve(FILES));
  }

  /** After a failure the folder holds nothing that a compiler would use. */
  private void make(Path files, List<String> words, Toolchain toolchain, RunLimits limits)
      throws IOException {
    Files.createDirectories(files.resolve("bits"));
    Files.writeString(files.resolve("all.hpp"), "#include <" + HEADER + ">\n");
    FileTrees.permitAll(files, "rwxrwxrwx", "rw-r--r--");
    if (runner
        .run(new Command(words, files, true, toolchain.folders()), Data.EMPTY, limits)
        .succeeded()) {
      Files.move(files.resolve("program"), files.resolve(HEADER + ".gch"));
      // A second inclusion looks for the header beside its compiled form.
      Files.writeString(files.resolve(HEADER), "#include_next <" + HEADER + ">\n");
    }
    FileTrees.letAnyoneRead(files);
  }
}

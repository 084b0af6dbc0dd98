package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Fingerprint;

/** The result of compiling a source. */
public sealed interface Build {
  /**
   * Returns the program. Use it for a jury's source, where a compile error is a fault and not a
   * verdict.
   */
  default Program orFault(Path file) {
    if (this instanceof Failed failed) {
      throw Fault.jury(file + ": does not compile:\n" + failed.messages());
    }
    return (Program) this;
  }

  /** A compile error, with the compiler's messages under the user's file name. */
  record Failed(String messages, Set<Integer> blamedLines) implements Build {
    Failed(String messages) {
      this(messages, Set.of());
    }
  }

  /**
   * A program ready to run.
   *
   * @param entryPoint the class to start on the JVM. In other languages it is empty, or a file to
   *     start in place of the main file
   * @param working see {@link Source#working}
   * @param submitted maps the original name of each source file to its path in the folder
   */
  record Program(
      Toolchain toolchain,
      Path folder,
      String sourceName,
      String entryPoint,
      Map<String, String> working,
      Map<String, String> submitted,
      List<String> arguments)
      implements Build {
    public Program(Toolchain toolchain, Path folder, String sourceName, String entryPoint) {
      this(toolchain, folder, sourceName, entryPoint, Map.of(), Map.of(), List.of());
    }

    /** Returns a copy that gets these arguments before the arguments of a test. */
    public Program given(List<String> words) {
      return new Program(toolchain, folder, sourceName, entryPoint, working, submitted, words);
    }

    /** Makes a working folder that contains the files which the program expects there. */
    public WorkingFolder newFolder(Workspace workspace) throws IOException {
      WorkingFolder made = new WorkingFolder(workspace);
      contentsOf(working).forEach(made::put);
      return made;
    }

    public Map<String, Data> submittedFiles() throws IOException {
      return contentsOf(submitted);
    }

    private Map<String, Data> contentsOf(Map<String, String> paths) throws IOException {
      Map<String, Data> contents = new TreeMap<>();
      for (Map.Entry<String, String> file : paths.entrySet()) {
        // The build may have removed a file, or replaced it by a link.
        Path own = folder.resolve(file.getValue());
        if (Files.isRegularFile(own) && own.toRealPath().equals(own)) {
          contents.put(file.getKey(), Data.of(own));
        }
      }
      return contents;
    }

    private static final int YOUNG_GENERATION_SHARE = 16;

    public Language language() {
      return toolchain.language();
    }

    /**
     * Changes when the code or the toolchain changes, because the name of the folder depends on
     * both.
     */
    public String fingerprint() throws IOException {
      return Fingerprint.of(
          folder, toolchain.stamp(), language(), entryPoint, working, submitted, arguments);
    }

    /** The command that runs it under this memory limit. */
    public Command command(long memoryMiB) {
      List<String> words =
          toolchain.fill(language().run()).stream()
              .map(word -> word.replace("{memory_mib}", Long.toString(memoryMiB)))
              .map(word -> word.replace("{young_mib}", memoryMiB / YOUNG_GENERATION_SHARE + ""))
              .map(
                  word ->
                      word.replace(
                              "{source}",
                              entryPoint.isEmpty() || language().startsAClass()
                                  ? sourceName
                                  : entryPoint)
                          .replace("{main_class}", entryPoint))
              .toList();
      return new Command(
          Stream.concat(words.stream(), arguments.stream()).toList(),
          folder,
          false,
          toolchain.folders());
    }
  }
}

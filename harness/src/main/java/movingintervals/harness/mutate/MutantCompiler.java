package movingintervals.harness.mutate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.ClassFiles;
import movingintervals.harness.language.Javac;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;

/** Compiles variants of the jury's own Java solution, and drops those that bring nothing new. */
final class MutantCompiler implements AutoCloseable {
  /** Without line numbers, sources that mean the same often give the same bytes. */
  private static final String NO_LINE_NUMBERS = "-g:none";

  private final Program original;
  private final Workspace workspace;
  private final Path helperFolder;
  private final Javac javac = new Javac();
  private final Set<String> digestsSeen = new HashSet<>();

  MutantCompiler(Program original, Map<String, byte[]> helpers, Workspace workspace)
      throws IOException {
    this.original = original;
    this.workspace = workspace;
    helperFolder = workspace.newFolder();
    for (Map.Entry<String, byte[]> helper : helpers.entrySet()) {
      Path file = helperFolder.resolve(helper.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, helper.getValue());
    }
  }

  /** Returns the program, unless it does not compile or has the same code as an earlier one. */
  Optional<Program> compile(String source) throws IOException {
    Path folder = workspace.newFolder();
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path file =
        Files.writeString(folder.resolve(FileTrees.name(Path.of(original.sourceName()))), source);
    boolean compiled =
        javac
            .errorsOf(
                List.of(file),
                classes,
                List.of(NO_LINE_NUMBERS, "-sourcepath", helperFolder.toString()))
            .isEmpty();
    Sha256 digest = new Sha256();
    ClassFiles.allIn(classes).forEach(digest::add);
    if (!compiled || !digestsSeen.add(digest.hex())) {
      FileTrees.remove(folder);
      return Optional.empty();
    }
    FileTrees.letAnyoneRead(folder);
    return Optional.of(
        new Program(original.toolchain(), folder, original.sourceName(), original.mainClass()));
  }

  @Override
  public void close() throws IOException {
    javac.close();
  }
}

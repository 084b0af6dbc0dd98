package movingintervals.harness.mutate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.ClassFiles;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;

/**
 * Compiles variants of the jury's own Java solution inside this JVM, since a compiler process for
 * each would take longer than all their runs. Compiling runs none of their code.
 */
final class MutantCompiler implements AutoCloseable {
  /** Without line numbers, sources that mean the same often give the same bytes. */
  private static final List<String> OPTIONS =
      List.of("-g:none", "-proc:none", "-nowarn", "-implicit:none");

  private final Program original;
  private final Workspace workspace;
  private final JavaCompiler javac;
  private final StandardJavaFileManager files;
  private final Set<String> digestsSeen = new HashSet<>();

  MutantCompiler(Program original, Workspace workspace) throws IOException {
    this.original = original;
    this.workspace = workspace;
    javac =
        Optional.ofNullable(ToolProvider.getSystemJavaCompiler())
            .orElseThrow(() -> Fault.jury("mutate needs a full JDK, not only a runtime"));
    files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
  }

  /** Returns the program, unless it does not compile or has the same code as an earlier one. */
  Optional<Program> compile(String source) throws IOException {
    Path folder = workspace.newFolder();
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path file = Files.writeString(folder.resolve(original.sourceName()), source);
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    boolean compiled =
        javac
            .getTask(
                Writer.nullWriter(),
                files,
                diagnostic -> {},
                OPTIONS,
                null,
                files.getJavaFileObjects(file))
            .call();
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
    files.close();
  }
}

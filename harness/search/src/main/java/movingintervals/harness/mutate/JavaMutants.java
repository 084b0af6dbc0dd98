package movingintervals.harness.mutate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.ClassFiles;
import movingintervals.harness.language.Javac;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Interrupts;

/**
 * Compiles mutants of a Java solution inside this JVM, which is fast enough to compile each one
 * separately. No limits apply here, but the original has already compiled under limits.
 * Thread-safe.
 */
final class JavaMutants implements AutoCloseable {
  /** Without line numbers, equivalent sources often compile to the same bytes. */
  private static final String NO_LINE_NUMBERS = "-g:none";

  private final Build.Program original;
  private final Workspace workspace;
  private final Path helperFolder;

  /** The helpers that the main file need not mention, such as a grader. */
  private final List<Path> together;

  private final Queue<Javac> idle = new ConcurrentLinkedQueue<>();
  private final Set<String> digestsSeen = ConcurrentHashMap.newKeySet();

  JavaMutants(Build.Program original, Source source, Workspace workspace) throws IOException {
    this.original = original;
    this.workspace = workspace;
    helperFolder = workspace.newFolder();
    together = source.together().stream().map(helperFolder::resolve).toList();
    for (Map.Entry<String, byte[]> helper : source.helpers().entrySet()) {
      Path file = helperFolder.resolve(helper.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, helper.getValue());
    }
  }

  /** Whether the program's bytecode differs from that of every program passed here before. */
  boolean isNew(Build.Program program) throws IOException {
    return digestsSeen.add(Fingerprint.of(ClassFiles.allIn(program.folder())));
  }

  Optional<Build.Program> compile(String source) throws IOException {
    Path folder = workspace.newFolder();
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path file =
        Files.writeString(
            folder.resolve(FileTrees.name(Path.of(original.sourceName()))), source, ISO_8859_1);
    Javac javac = idle.poll();
    javac = javac == null ? new Javac() : javac;
    try {
      if (javac
          .errorsOf(
              Stream.concat(Stream.of(file), together.stream()).toList(),
              classes,
              List.of(NO_LINE_NUMBERS, "-sourcepath", helperFolder.toString()))
          .isPresent()) {
        FileTrees.remove(folder);
        return Optional.empty();
      }
    } catch (RuntimeException e) {
      Interrupts.check(); // javac wraps the exception that an interrupt causes
      throw e;
    } finally {
      idle.add(javac);
    }
    FileTrees.letAnyoneRead(folder);
    return Optional.of(
        new Build.Program(
            original.toolchain(), folder, original.sourceName(), original.entryPoint()));
  }

  @Override
  public void close() throws IOException {
    for (Javac javac : idle) {
      javac.close();
    }
  }
}

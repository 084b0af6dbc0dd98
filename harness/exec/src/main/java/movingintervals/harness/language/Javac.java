package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import movingintervals.harness.support.Fault;

/**
 * The Java compiler inside this JVM, with an empty class path. After warm-up it is ten times as
 * fast as a compiler process. It runs without limits, so it is only for the jury's code. Only one
 * thread may use it.
 */
public final class Javac implements AutoCloseable {
  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;

  public Javac() throws IOException {
    compiler = ofThisJdk();
    files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
  }

  static JavaCompiler ofThisJdk() {
    return Optional.ofNullable(ToolProvider.getSystemJavaCompiler())
        .orElseThrow(() -> Fault.jury("javac is missing; install a full JDK, not only a runtime"));
  }

  /** Compiles into the folder of classes. Returns the messages if that fails. */
  public Optional<String> errorsOf(List<Path> sources, Path classes, List<String> options)
      throws IOException {
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    List<String> all = Stream.concat(Stream.of("-proc:none", "-nowarn"), options.stream()).toList();
    StringWriter messages = new StringWriter();
    boolean compiled =
        compiler
            .getTask(messages, files, null, all, null, files.getJavaFileObjectsFromPaths(sources))
            .call();
    return compiled ? Optional.empty() : Optional.of(messages.toString());
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}

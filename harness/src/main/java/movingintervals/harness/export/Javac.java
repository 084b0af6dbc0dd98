package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;

/** Compiles exported sources with nothing on the class path, which shows that they stand alone. */
record Javac(Workspace workspace) {
  private static final int PROGRAMS_KEPT = 100;

  /** The sources are by path; so are the class files that come back. */
  Bundle compile(Map<String, String> sources) throws IOException {
    Sha256 key = new Sha256().add(Runtime.version().toString());
    new TreeMap<>(sources).forEach((path, source) -> key.add(path).add(source));
    Path classes =
        workspace.entry("exported", PROGRAMS_KEPT, key, folder -> compile(sources, folder));
    Bundle files = new Bundle();
    FileTrees.filesBelow(classes)
        .forEach(file -> files.copy(classes.relativize(file).toString(), file));
    return files;
  }

  private void compile(Map<String, String> sources, Path classes) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw Fault.jury("exporting needs javac; install a full JDK, not only a runtime");
    }
    Path folder = workspace.newFolder();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      Files.createDirectories(file.resolveSibling("."));
      Files.writeString(file, source.getValue());
    }
    List<String> options =
        List.of(
            "--release", "17", "-proc:none", "-cp", classes.toString(), "-d", classes.toString());
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      if (!javac
          .getTask(
              messages,
              files,
              null,
              options,
              null,
              files.getJavaFileObjectsFromPaths(FileTrees.filesBelow(folder)))
          .call()) {
        throw Fault.jury(
            "a validator or checker does not compile on the JDK alone:\n"
                + messages.toString().replace(folder + "/", ""));
      }
    }
  }
}

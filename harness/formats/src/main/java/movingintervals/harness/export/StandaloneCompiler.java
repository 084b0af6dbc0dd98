package movingintervals.harness.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Javac;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/** Compiles exported sources with an empty class path, to check that they need only the JDK. */
public record StandaloneCompiler(Workspace workspace) {

  private static final String CLASSES = "classes";

  private record Key(String jdk, Map<String, String> sources) implements CacheKey {}

  /** Takes the sources by path, and returns the class files by path. */
  Bundle compile(Map<String, String> sources) throws IOException {
    Key key = new Key(Runtime.version().toString(), sources);
    Path classes =
        workspace
            .cache()
            .folder(key, entry -> compile(sources, Files.createDirectory(entry.resolve(CLASSES))))
            .resolve(CLASSES);
    Bundle files = new Bundle();
    FileTrees.filesBelow(classes)
        .forEach(file -> files.copy(classes.relativize(file).toString(), file));
    return files;
  }

  private void compile(Map<String, String> sources, Path classes) throws IOException {
    Path folder = workspace.newFolder();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      Files.createDirectories(file.resolveSibling("."));
      Files.writeString(file, source.getValue());
    }
    try (Javac javac = new Javac()) {
      Optional<String> errors =
          javac.errorsOf(FileTrees.filesBelow(folder), classes, List.of("--release", "17"));
      if (errors.isPresent()) {
        throw Fault.jury(
            "a validator or checker does not compile on the JDK alone:\n"
                + errors.get().replace(folder + "/", ""));
      }
    }
  }
}

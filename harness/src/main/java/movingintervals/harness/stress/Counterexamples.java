package movingintervals.harness.stress;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import movingintervals.harness.support.FileTrees;

/** A folder of saved failures. Each is a folder of its own, which appears whole or not at all. */
public record Counterexamples(Path folder) {
  /** Saves under the first free name, and returns the input file. */
  public Path save(String problem, Failure failure) throws IOException {
    Path draft = Files.createTempDirectory(Files.createDirectories(folder), ".saving-");
    try {
      Files.writeString(draft.resolve("case.in"), failure.failing().input());
      Files.writeString(draft.resolve("case.ans"), failure.failing().answer());
      Files.writeString(draft.resolve("case.out"), failure.result().output());
      for (int number = 1; ; number++) {
        Path saved = folder.resolve(problem + "-" + number);
        try {
          return Files.move(draft, saved).resolve("case.in");
        } catch (FileSystemException e) {
          if (!Files.exists(saved, LinkOption.NOFOLLOW_LINKS)) {
            throw e;
          }
        }
      }
    } finally {
      FileTrees.remove(draft);
    }
  }
}

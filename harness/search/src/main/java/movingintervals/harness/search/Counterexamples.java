package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;

/** A folder of saved failures. Each failure has its own subfolder, which is created atomically. */
public record Counterexamples(Path folder) {
  private static final String INPUT = "case.in";
  private static final List<String> FILES = List.of(INPUT, "case.ans", "case.out", "case.err");

  /** Saves a failure under the first free name, and returns the input file. */
  public Path save(String problem, Failure failure) throws IOException {
    Path draft = Files.createTempDirectory(Files.createDirectories(folder), ".saving-");
    try {
      List<Data> contents = contentsOf(failure);
      for (int i = 0; i < contents.size(); i++) {
        FileTrees.writeAtomically(draft.resolve(FILES.get(i)), contents.get(i));
      }
      for (int number = 1; ; number++) {
        Path saved = folder.resolve(problem + "-" + number);
        try {
          return Files.move(draft, saved).resolve(INPUT);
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

  /**
   * Replaces a failure that this run saved earlier, and returns the input file. At every moment at
   * least one of the two is on disk. The earlier one is kept if someone has changed its folder.
   */
  public Path replace(String problem, Path earlierInput, Failure earlier, Failure better)
      throws IOException {
    Path saved = save(problem, better);
    Path place = earlierInput.resolveSibling("");
    if (!holdsOnly(place, contentsOf(earlier))) {
      return saved;
    }
    FileTrees.remove(place);
    try {
      return Files.move(saved.resolveSibling(""), place).resolve(INPUT);
    } catch (FileSystemException takenMeanwhile) {
      return saved;
    }
  }

  private static List<Data> contentsOf(Failure failure) {
    TestResult result = failure.result();
    List<Data> contents =
        new ArrayList<>(
            List.of(
                failure.failing().input(), failure.failing().answer(), Data.of(result.output())));
    if (!result.stderr().isEmpty()) {
      contents.add(Data.of(result.stderr() + "\n"));
    }
    return contents;
  }

  private static boolean holdsOnly(Path place, List<Data> contents) throws IOException {
    for (int i = 0; i < contents.size(); i++) {
      if (!new FileDigest(FILES.get(i), contents.get(i).digest()).holdsIn(place)) {
        return false;
      }
    }
    return FileTrees.filesBelow(place).size() == contents.size();
  }
}

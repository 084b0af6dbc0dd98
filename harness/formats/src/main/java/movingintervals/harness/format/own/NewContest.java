package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.YamlText;

/** Writes the files of a contest's repository. */
public final class NewContest {
  private NewContest() {}

  /** Returns the files that it wrote. A file that exists stays as it is. */
  public static List<Path> write(Path folder, Progress progress) throws IOException {
    FileTrees.requireWritableFolder(folder);
    Path whole = folder.toAbsolutePath().normalize();
    String name = whole.getFileName() == null ? "Contest" : FileTrees.name(whole);
    List<Path> written = new ArrayList<>();
    for (Map.Entry<String, String> file :
        Template.read(List.of("contest"), Set.of(), Map.of("@name@", YamlText.quoted(name)))
            .entrySet()) {
      Path path = folder.resolve(file.getKey()).normalize();
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        FileTrees.writeNew(path, Data.of(file.getValue()));
        written.add(path);
      } else if (!Files.isRegularFile(path) || !Data.of(file.getValue()).isContentOf(path)) {
        progress.note(
            path
                + ": exists already, and stays as it is"
                + (file.getKey().equals(".gitignore")
                    ? "; it should hold these lines:\n" + file.getValue().stripTrailing()
                    : ""));
      }
    }
    return written;
  }
}

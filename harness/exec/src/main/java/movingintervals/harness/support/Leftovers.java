package movingintervals.harness.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What compilers, editors and file managers leave beside the files that people write. */
public final class Leftovers {
  private static final Pattern NAMES =
      Pattern.compile(
          ".*\\.(class|jar|o|obj|exe|pdb|ilk|dsym|gch|pch|py[co]|bak|orig|rej|sw[a-p]|tmp)|.*~|#.*#"
              + "|a\\.out|core(\\.\\d+)?|__pycache__|__macosx|thumbs\\.db|desktop\\.ini|.*:zone\\.identifier",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private Leftovers() {}

  public static boolean includes(Path entry) {
    String name = FileTrees.name(entry);
    // A folder may have a name such as "core" on purpose.
    return NAMES.matcher(name).matches()
        && (!Files.isDirectory(entry) || isBackup(entry) || name.matches("(?is)__.*|.*\\.dsym"));
  }

  /**
   * Whether this is a backup or temporary file. An author may want to distribute a build product,
   * but never such a file.
   */
  public static boolean isBackup(Path entry) {
    return FileTrees.name(entry).matches("(?is).*\\.(bak|orig|rej|sw[a-p]|tmp)|.*~|#.*#");
  }

  /** Lists a folder without leftovers and without hidden entries. */
  public static List<Path> listWithout(Path folder) throws IOException {
    return FileTrees.list(folder).stream().filter(entry -> !includes(entry)).toList();
  }

  /**
   * Whether this is a leftover, a note, the data of a trial run, or a file without an extension,
   * which is assumed to be a binary.
   */
  public static boolean isNoProgram(Path entry) {
    return includes(entry)
        || (!Files.isDirectory(entry)
            && FileTrees.name(entry).matches("(?i)[^.]*|.*\\.(md|txt|in|out|ans|log)"));
  }
}

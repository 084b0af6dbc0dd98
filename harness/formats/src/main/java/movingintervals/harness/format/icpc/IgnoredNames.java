package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;

/**
 * The files that a judge ignores, because the format does not allow their names. This tool ignores
 * them too, in the folders on which verdicts depend.
 */
record IgnoredNames(Path folder) implements Predicate<Path> {
  private static final Pattern ALLOWED = Pattern.compile("\\w[\\w.-]{0,254}");
  private static final List<String> FOLDERS =
      List.of(
          "data",
          "submissions",
          "include",
          "input_validators",
          "input_format_validators",
          "output_validator",
          "output_validators",
          "graders");

  @Override
  public boolean test(Path entry) {
    return !ALLOWED.matcher(FileTrees.name(entry)).matches()
        && FOLDERS.stream().anyMatch(name -> entry.startsWith(folder.resolve(name)));
  }

  /**
   * A warning for each ignored file or folder, unless it is hidden or was left by an editor or a
   * compiler.
   */
  List<String> warnings() throws IOException {
    List<String> warnings = new ArrayList<>();
    Deque<Path> open = new ArrayDeque<>(FOLDERS.stream().map(folder::resolve).toList());
    while (!open.isEmpty()) {
      for (Path entry : FileTrees.list(open.pop())) {
        if (Leftovers.includes(entry)) {
          if (Files.isDirectory(entry) && Leftovers.isBackup(entry) && !test(entry)) {
            warnings.add(entry + ": left out as a backup, but a judge would use it");
          }
        } else if (test(entry)) {
          warnings.add(
              entry
                  + ": left out, as judges ignore it; a name has only a-z, A-Z, 0-9, '_', '.' and '-', and no '-' first");
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          open.add(entry);
        }
      }
    }
    return warnings;
  }
}

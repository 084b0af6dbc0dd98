package movingintervals.harness.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * A folder of the user's that gets tests. Secret ones are kept from git, wherever it lies.
 *
 * @param isSecret whether they are made under a secret seed
 */
public record Destination(Path folder, boolean isSecret, Tools tools) {
  private static final String IGNORE = ".gitignore";
  private static final String HEADING =
      "# Tests from a secret seed, which contest keeps from being committed.\n";

  /** For each problem's own folder, which so stays safe wherever it is moved. */
  public Bundle marker() {
    return isSecret ? new Bundle().add(IGNORE, HEADING + "*\n") : new Bundle();
  }

  /** Git ignores no file that it tracks already. The names are those of entries of the folder. */
  public void requireUntracked(List<String> names) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--literal-pathspecs", "ls-files", "--"));
    arguments.addAll(names);
    Optional<String> tracked =
        isSecret && Files.isDirectory(folder) ? git(arguments) : Optional.empty();
    if (tracked.isPresent()) {
      throw Fault.usage(
          folder
              + "/"
              + tracked.get()
              + ": is tracked by git, so secret tests there would get committed; choose another --out, or run 'git rm -r --cached' on it");
    }
  }

  /**
   * Somebody's own .gitignore stays as it is; the names then join the repository's private list.
   */
  public void keepFromGit(List<String> names) throws IOException {
    if (!isSecret) {
      return;
    }
    Path own = Files.createDirectories(folder).resolve(IGNORE);
    if (!Files.exists(own, LinkOption.NOFOLLOW_LINKS)
        || (Files.isRegularFile(own) && Data.of(own).text().startsWith(HEADING))) {
      append(own, "", Stream.concat(Stream.of(IGNORE), names.stream()).toList());
      return;
    }
    Optional<String> list = git(List.of("rev-parse", "--git-path", "info/exclude"));
    if (list.isPresent()) {
      append(
          folder.toRealPath().resolve(list.get()),
          git(List.of("rev-parse", "--show-prefix")).orElse(""),
          names);
    }
  }

  private static void append(Path list, String prefix, List<String> names) throws IOException {
    String before = Files.exists(list) ? Data.of(list).text() : "";
    String rules =
        names.stream()
            .map(
                name ->
                    "/" + (prefix + name).replaceAll("[\\\\*?\\[ ]", "\\\\$0").replace('\n', '?'))
            .filter(rule -> before.lines().noneMatch(rule::equals))
            .map(rule -> rule + "\n")
            .collect(Collectors.joining());
    if (!rules.isEmpty()) {
      Files.createDirectories(list.toAbsolutePath().resolveSibling("."));
      Files.writeString(
          list,
          (before.isEmpty() || before.endsWith("\n") ? "" : "\n")
              + (before.contains(HEADING) ? "" : HEADING)
              + rules,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private Optional<String> git(List<String> arguments) throws IOException {
    return tools.firstLineOf(
        Stream.concat(Stream.of("git", "-C", folder.toString()), arguments.stream()).toList());
  }
}

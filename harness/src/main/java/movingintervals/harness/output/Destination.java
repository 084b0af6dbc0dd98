package movingintervals.harness.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;

/**
 * A folder of the user's that gets tests. Secret ones are kept from git, wherever it lies. Paths
 * are relative to it, and name only what the tool writes, so that git still sees the user's own
 * files.
 *
 * @param isSecret whether they are made under a secret seed
 */
public record Destination(Path folder, boolean isSecret, Tools tools) {
  public static final String IGNORE = ".gitignore";
  private static final String HEADING =
      "# Tests from a secret seed, which contest keeps from being committed.\n";

  /** The files and folders at the top of a bundle that goes into this subfolder. */
  public static Stream<String> entriesOf(String subfolder, Bundle files) {
    return files.paths().stream()
        .map(path -> subfolder + "/" + StringUtils.substringBefore(path, "/"))
        .distinct();
  }

  /**
   * To be called before anything is written. Each folder gets its own rules, and so stays safe if
   * it is moved.
   */
  public void keepFromGit(List<String> paths) throws IOException {
    if (!isSecret) {
      return;
    }
    // Git ignores no file that it tracks already.
    Optional<String> tracked =
        git(
            folder,
            Stream.concat(Stream.of("--literal-pathspecs", "ls-files", "--"), paths.stream())
                .toArray(String[]::new));
    if (tracked.isPresent()) {
      throw Fault.usage(
          folder
              + "/"
              + tracked.get()
              + ": is tracked by git, so secret tests there would get committed; choose another --out, or run 'git rm -r --cached' on it");
    }
    Map<Path, List<String>> byFolder =
        paths.stream()
            .map(folder.toAbsolutePath()::resolve)
            .collect(
                Collectors.groupingBy(
                    path -> path.resolveSibling(""),
                    Collectors.mapping(FileTrees::name, Collectors.toList())));
    for (Map.Entry<Path, List<String>> entries : byFolder.entrySet()) {
      ignore(Files.createDirectories(entries.getKey()), entries.getValue());
    }
  }

  /**
   * Somebody's own .gitignore gets more lines only if the repository's private list will not do.
   */
  private void ignore(Path parent, List<String> names) throws IOException {
    Path own = parent.resolve(IGNORE);
    if (!Files.exists(own, LinkOption.NOFOLLOW_LINKS)) {
      append(own, "", List.of(IGNORE));
    } else if (!Data.of(own).text().startsWith(HEADING)) {
      Optional<String> list = git(parent, "rev-parse", "--git-path", "info/exclude");
      if (list.isPresent()) {
        append(
            parent.toRealPath().resolve(list.get()),
            git(parent, "rev-parse", "--show-prefix").orElse(""),
            names);
      }
      if (ignoresAll(parent, names)) {
        return;
      }
    }
    if (Files.isSymbolicLink(own)) {
      throw Fault.usage(
          own
              + ": is a link, which git does not follow, so secret tests there could get committed; choose another --out");
    }
    append(own, "", names);
  }

  private boolean ignoresAll(Path parent, List<String> names) throws IOException {
    for (String name : names) {
      if (git(parent, "check-ignore", "--", name).isEmpty()) {
        return false;
      }
    }
    return true;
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

  private Optional<String> git(Path place, String... arguments) throws IOException {
    return tools.firstLineOf(
        Stream.concat(Stream.of("git", "-C", place.toString()), Stream.of(arguments)).toList());
  }
}

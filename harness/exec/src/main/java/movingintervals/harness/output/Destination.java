package movingintervals.harness.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;

/**
 * A user's folder into which tests are written. Git is made to ignore secret tests, wherever the
 * folder is. Paths are relative to the folder. They name only what the tool writes, so that git
 * still sees the user's own files.
 *
 * @param isSecret whether the tests are made from a secret seed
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
   * Makes git ignore these paths if the tests are secret. Call it before anything is written. Each
   * folder gets its own rules, so they still apply if the folder is moved.
   */
  public void keepFromGit(List<String> paths) throws IOException {
    if (!isSecret) {
      return;
    }
    Map<Path, List<String>> byFolder =
        paths.stream()
            .map(folder.toAbsolutePath()::resolve)
            .collect(
                Collectors.groupingBy(
                    path -> path.resolveSibling(""),
                    Collectors.mapping(FileTrees::name, Collectors.toList())));
    for (Map.Entry<Path, List<String>> entries : byFolder.entrySet()) {
      requireUntracked(entries.getKey(), entries.getValue());
    }
    for (Map.Entry<Path, List<String>> entries : byFolder.entrySet()) {
      ignore(Files.createDirectories(entries.getKey()), entries.getValue());
    }
  }

  /** Git does not ignore a file that it already tracks, even if the file has been deleted. */
  private void requireUntracked(Path parent, List<String> names) throws IOException {
    Path existing = parent;
    while (!Files.isDirectory(existing)) {
      existing = existing.resolveSibling("");
    }
    Path place = existing.toRealPath();
    if (!isInAWorkTree(place)) {
      return;
    }
    Path below = existing.relativize(parent);
    List<String> command =
        new ArrayList<>(
            List.of("git", "-C", place.toString(), "--literal-pathspecs", "ls-files", "--"));
    names.forEach(name -> command.add(below.resolve(name).toString()));
    Optional<Tools.Reply> reply = tools.run(command);
    if (reply.isEmpty() || reply.get().exitCode() != 0) {
      throw Fault.jury(
          folder
              + ": lies in a git repository, and git cannot say whether it tracks the files there ("
              + reply
                  .map(failed -> StringUtils.normalizeSpace(failed.stderr()))
                  .orElse("git is not installed, or does not answer")
              + "); fix that, or choose an --out outside the repository");
    }
    Optional<String> tracked = reply.get().firstLine();
    if (tracked.isPresent()) {
      throw Fault.usage(
          existing.resolve(tracked.get())
              + ": is tracked by git, so secret tests there would get committed; choose another --out, or run 'git rm -r --cached' on it");
    }
  }

  private static boolean isInAWorkTree(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .anyMatch(above -> Files.exists(above.resolve(".git")));
  }

  /**
   * Adds ignore rules. A .gitignore that the user wrote is changed only if rules in the
   * repository's info/exclude are not enough.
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
    for (String name :
        names.stream().flatMap(one -> Stream.of(one, FileTrees.globOfPartials(one))).toList()) {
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
            .flatMap(name -> Stream.of(escaped(name), FileTrees.globOfPartials(escaped(name))))
            .map(glob -> "/" + escaped(prefix) + glob)
            .filter(rule -> before.lines().noneMatch(rule::equals))
            .map(rule -> rule + "\n")
            .collect(Collectors.joining());
    if (!rules.isEmpty()) {
      Files.createDirectories(list.toAbsolutePath().resolveSibling("."));
      try {
        Files.writeString(
            list,
            (before.isEmpty() || before.endsWith("\n") ? "" : "\n")
                + (before.contains(HEADING) ? "" : HEADING)
                + rules,
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw FileTrees.naming(list, e);
      }
    }
  }

  private static String escaped(String path) {
    return path.replaceAll("[\\\\*?\\[ ]", "\\\\$0").replace('\n', '?');
  }

  private Optional<String> git(Path place, String... arguments) throws IOException {
    return tools.firstLineOf(
        Stream.concat(Stream.of("git", "-C", place.toString()), Stream.of(arguments)).toList());
  }
}

package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Resources;

/** Writes a small, complete problem for its author to change. */
public final class NewProblem {
  /** The languages that have a template. */
  public enum Template {
    CPP,
    JAVA,
    PYTHON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]{0,63}");

  /** A template is a sequence of files. Each starts with a line that gives its path. */
  private static final Pattern FILE = Pattern.compile("(?ms)^=== (\\S+)\n(.*?)(?=^=== |\\z)");

  private NewProblem() {}

  /** Returns the problem's folder. The folder is created completely or not at all. */
  public static Path write(Path parent, String name, Template template) throws IOException {
    if (!NAME.matcher(name).matches()) {
      throw Fault.usage(
          "a problem's name is up to 64 letters, digits, '_', '-' and '.', not '"
              + name
              + "'; --problems says where it goes");
    }
    Path folder = parent.resolve(name);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw Fault.usage(folder + ": exists already, and stays as it is");
    }
    FileTrees.requireWritableFolder(parent);
    Files.createDirectories(parent.toAbsolutePath());
    Path draft =
        Files.createDirectory(
            parent.resolve(
                "."
                    + name
                    + "."
                    + ProcessHandle.current().pid()
                    + "-"
                    + ThreadLocalRandom.current().nextLong()));
    try {
      String files =
          Resources.text(NewProblem.class, "common.txt")
              + Resources.text(NewProblem.class, template + ".txt");
      for (MatchResult file : FILE.matcher(files).results().toList()) {
        Path path = draft.resolve(file.group(1));
        Files.createDirectories(path.getParent());
        // If the language's template names a common file again, its text is appended.
        Files.writeString(
            path, file.group(2), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
      return Files.move(draft, folder);
    } finally {
      FileTrees.remove(draft);
    }
  }
}

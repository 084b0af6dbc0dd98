package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import movingintervals.harness.language.Graders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/** Writes a small, complete problem for its author to change. */
public final class NewProblem {
  /** The languages that have a template. */
  public enum TemplateLanguage {
    CPP,
    JAVA,
    PYTHON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The kinds of problem that have a template. */
  public enum Kind {
    PLAIN("sum", "common"),
    CHECKER("checker", "common"),
    INTERACTIVE("interactive", "common"),
    SUBTASKS("sum", "common"),
    GRADER("grader", "common"),
    OUTPUT_ONLY("outputs");

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable
    private final List<String> resources;

    Kind(String... resources) {
      this.resources = List.of(resources);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]{0,63}");

  private NewProblem() {}

  /** Returns the problem's folder. The folder is created completely or not at all. */
  public static Path write(Path parent, String name, Kind kind, TemplateLanguage language)
      throws IOException {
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
      Map<String, String> files =
          Template.read(
              kind.resources,
              Set.of(kind.toString(), language.toString()),
              Map.of(
                  "@failing@",
                  kind == Kind.SUBTASKS ? "partially_accepted" : "wrong_answer",
                  "@module@",
                  Graders.moduleOf(name)));

      for (Map.Entry<String, String> file : files.entrySet()) {
        FileTrees.writeNew(draft.resolve(file.getKey()), Data.of(file.getValue()));
      }
      return Files.move(draft, folder);
    } finally {
      FileTrees.remove(draft);
    }
  }
}

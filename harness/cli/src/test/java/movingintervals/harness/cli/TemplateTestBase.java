package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import movingintervals.harness.Machine;

/** Starts from a problem that {@code new} has written. */
abstract class TemplateTestBase extends CommandTestBase {
  void start(String kind, String language) {
    Machine.requireLanguageOf("a." + (language.equals("python") ? "py" : language));
    contest("new", "mine", "--kind", kind, "--language", language).is(0);
    problem = home.resolve("problems/mine");
  }

  void append(String file, String text) throws IOException {
    write(problem.resolve(file), Files.readString(problem.resolve(file)) + text);
  }

  Path export(String format) {
    contest("export", "mine", "--format", format, "--out", temp.resolve(format)).is(0);
    return temp.resolve(format).resolve("mine");
  }
}

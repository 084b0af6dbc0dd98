package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.ArrayUtils;

/** A test to be appended to a plan, which otherwise stays byte for byte as its author wrote it. */
public record PlanAddition(Problem problem, String name) {
  private static final int LONGEST_INLINE_INPUT = 400;

  /** Refuses now what {@link #append} would refuse later. */
  public void requirePossible() throws IOException {
    if (!TestPlan.NAME.matcher(name).matches()) {
      throw Fault.usage(TestPlan.NAME_RULE + ", not '" + name + "'");
    }
    if (problem.readPlan().stream().anyMatch(test -> test.name().equals("secret/" + name))) {
      throw Fault.usage(planFile() + ": there is already a test named '" + name + "'");
    }
    if (Files.exists(problem.folder().resolve(inputFile()), LinkOption.NOFOLLOW_LINKS)) {
      throw Fault.usage(problem.folder().resolve(inputFile()) + ": exists already");
    }
    if (!Files.isWritable(problem.folder())) {
      throw Fault.usage(problem.folder() + ": is not writable");
    }
    planWith("p", "input: x");
  }

  /** Adds the test. A long input goes into a file of its own. */
  public void append(String purpose, String input) throws IOException {
    requirePossible();
    String source = "input: " + quoted(input);
    if (input.length() > LONGEST_INLINE_INPUT) {
      Path file = problem.folder().resolve(inputFile());
      Files.createDirectories(file.getParent());
      FileTrees.writeAtomically(file, input.getBytes(StandardCharsets.UTF_8));
      source = "file: " + inputFile();
    }
    FileTrees.writeAtomically(planFile().toRealPath(), planWith(purpose, source));
  }

  private byte[] planWith(String purpose, String source) throws IOException {
    byte[] saved = Files.readAllBytes(planFile());
    String text = UserFiles.decode(saved);
    Yaml tests = Yaml.parse(planFile().toString(), text).get("tests");
    String indent = " ".repeat(tests.indent());
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    List<String> lines =
        List.of("- name: " + quoted(name), "  purpose: " + quoted(purpose), "  " + source);
    String addition =
        (text.endsWith("\n") ? "" : lineEnd)
            + indent
            + String.join(lineEnd + indent, lines)
            + lineEnd;
    if (!gainsOneTest(text + addition, tests.items().size())) {
      throw tests.fault("to be extended, 'tests' must be the last key, and a list of '- ' lines");
    }
    Charset encoding = UserFiles.encoding(saved);
    return ArrayUtils.addAll(saved, addition.getBytes(encoding));
  }

  private static boolean gainsOneTest(String plan, int before) {
    try {
      return Yaml.parse(TestPlan.FILE, plan).get("tests").items().size() == before + 1;
    } catch (Fault malformed) {
      return false;
    }
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '\n') {
        quoted.append("\\n");
      } else if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        quoted.append(String.format(Locale.ROOT, "\\U%08X", c));
      } else {
        quoted.append((char) c);
      }
    }
    return quoted.append('"').toString();
  }

  private Path planFile() {
    return problem.folder().resolve(TestPlan.FILE);
  }

  private String inputFile() {
    return "kept/" + name + ".in";
  }
}

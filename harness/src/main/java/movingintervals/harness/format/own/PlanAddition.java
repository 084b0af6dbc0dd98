package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.TestAddition;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import movingintervals.harness.testset.Checksums;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/** A test to be appended to a plan, which otherwise stays byte for byte as its author wrote it. */
record PlanAddition(Path folder, List<PlannedTest> plan, String name) implements TestAddition {
  private static final int LONGEST_INLINE_INPUT = 400;

  /** Refuses now what {@link #add} would refuse later. */
  void requirePossible() throws IOException {
    if (!TestPlan.NAME.matcher(name).matches()) {
      throw Fault.usage(TestPlan.NAME_RULE + ", not '" + name + "'");
    }
    if (plan.stream().anyMatch(test -> test.name().equals("secret/" + name))) {
      throw Fault.usage(planFile() + ": there is already a test named '" + name + "'");
    }
    if (Files.exists(folder.resolve(inputFile()), LinkOption.NOFOLLOW_LINKS)) {
      throw Fault.usage(folder.resolve(inputFile()) + ": exists already");
    }
    if (!Files.isWritable(folder)) {
      throw Fault.usage(folder + ": is not writable");
    }
    planWith("p", "input: x");
  }

  /** Any record of the digests grows with the plan, so that {@code verify} still passes. */
  @Override
  public String add(String purpose, TestData test) throws IOException {
    Path sumsFile = folder.resolve(Checksums.FILE);
    List<FileDigest> sums = new ArrayList<>(Checksums.read(sumsFile).entries());
    String digest = test.input().digest();
    for (FileDigest entry : sums) {
      if (entry.path().endsWith(".in") && entry.digest().equals(digest)) {
        return "not kept: it is already the test "
            + StringUtils.substringBeforeLast(entry.path(), ".");
      }
    }
    for (PlannedTest planned : plan) {
      if (planned.written().isPresent()
          && planned.written().get().input().digest().equals(digest)) {
        return "not kept: it is already the test " + planned.name();
      }
    }
    append(purpose, test.input().text());
    if (Files.exists(sumsFile)) {
      sums.add(new FileDigest("secret/" + name + ".in", digest));
      sums.add(new FileDigest("secret/" + name + ".ans", test.answer().digest()));
      new Checksums(sums).write(sumsFile);
    }
    return "kept as the test secret/" + name;
  }

  /** A long input goes into a file of its own. */
  private void append(String purpose, String input) throws IOException {
    requirePossible();
    String source = "input: " + quoted(input);
    if (input.length() > LONGEST_INLINE_INPUT) {
      Path file = folder.resolve(inputFile());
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
    return folder.resolve(TestPlan.FILE);
  }

  private String inputFile() {
    return "kept/" + name + ".in";
  }
}

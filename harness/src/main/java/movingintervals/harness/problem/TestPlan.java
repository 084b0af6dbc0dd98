package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** Reads a problem's tests: the samples, then the entries of tests.yaml. */
public final class TestPlan {
  public static final String FILE = "tests.yaml";

  /** Safe as a file name everywhere, also where letter case is ignored. */
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

  private static final String NAME_RULE =
      "a test's name is up to 64 lower-case letters, digits, '-' and '_'";

  private TestPlan() {}

  static List<PlannedTest> read(Path folder, Set<String> families) throws IOException {
    List<PlannedTest> tests = samples(folder.resolve("samples"));
    Set<String> names = new HashSet<>();
    Yaml entries = Yaml.read(folder.resolve(FILE)).withKeys("format", "tests").get("tests");
    for (Yaml entry : entries.items()) {
      entry.withKeys("name", "purpose", "generator", "args", "input");
      Yaml name = entry.get("name");
      if (!NAME.matcher(name.text()).matches()) {
        throw name.fault(NAME_RULE + ", not '" + name.text() + "'");
      }
      if (!names.add(name.text())) {
        throw name.fault("there is already a test named '" + name.text() + "'");
      }
      entry.get("purpose").text();
      tests.add(new PlannedTest("secret/" + name.text(), entry.place(), source(entry, families)));
    }
    if (names.isEmpty()) {
      throw entries.fault("the plan has no tests");
    }
    return tests;
  }

  private static PlannedTest.Source source(Yaml entry, Set<String> families) {
    if (entry.find("input").isPresent()) {
      if (entry.find("generator").isPresent() || entry.find("args").isPresent()) {
        throw entry.fault("a test has either 'input' or 'generator' and 'args', not both");
      }
      return new PlannedTest.Fixed(entry.get("input").text());
    }
    Yaml family = entry.get("generator");
    if (!families.contains(family.text())) {
      throw family.fault(
          "unknown generator '" + family.text() + "'; there are " + new TreeSet<>(families));
    }
    Map<String, String> arguments = new LinkedHashMap<>();
    entry
        .find("args")
        .ifPresent(
            args -> args.entries().forEach((key, value) -> arguments.put(key, value.text())));
    return new PlannedTest.Call(family.text(), arguments);
  }

  private static List<PlannedTest> samples(Path folder) throws IOException {
    List<PlannedTest> samples = new ArrayList<>();
    for (Path file : FileTrees.list(folder)) {
      String name = StringUtils.substringBeforeLast(FileTrees.name(file), ".");
      Path input = folder.resolve(name + ".in");
      Path answer = folder.resolve(name + ".ans");
      if (!Files.isRegularFile(input) || !Files.isRegularFile(answer)) {
        throw Fault.usage(file + ": a sample is a pair of files, NAME.in and NAME.ans");
      }
      if (!NAME.matcher(name).matches()) {
        throw Fault.usage(file + ": " + NAME_RULE);
      }
      if (file.equals(input)) {
        samples.add(
            new PlannedTest(
                "sample/" + name, input.toString(), new PlannedTest.Sample(input, answer)));
      }
    }
    return samples;
  }
}

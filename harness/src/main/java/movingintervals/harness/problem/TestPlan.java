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
import java.util.stream.Stream;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** Reads a problem's tests: the samples, then the entries of tests.yaml. */
public final class TestPlan {
  public static final String FILE = "tests.yaml";

  /** Safe as a file name everywhere, also where letter case is ignored. */
  static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

  static final String NAME_RULE =
      "a test's name is up to 64 lower-case letters, digits, '-' and '_'";

  private TestPlan() {}

  static List<PlannedTest> read(Path folder, Set<String> families) throws IOException {
    List<PlannedTest> tests = samples(folder.resolve("samples"));
    Set<String> names = new HashSet<>();
    Yaml entries = Yaml.read(folder.resolve(FILE)).withKeys("format", "tests").get("tests");
    for (Yaml entry : entries.items()) {
      entry.withKeys("name", "purpose", "generator", "args", "input", "file");
      Yaml name = entry.get("name");
      if (!NAME.matcher(name.text()).matches()) {
        throw name.fault(NAME_RULE + ", not '" + name.text() + "'");
      }
      if (!names.add(name.text())) {
        throw name.fault("there is already a test named '" + name.text() + "'");
      }
      String purpose = entry.get("purpose").text();
      tests.add(
          new PlannedTest(
              "secret/" + name.text(), purpose, entry.place(), source(entry, folder, families)));
    }
    if (names.isEmpty()) {
      throw entries.fault("the plan has no tests");
    }
    return tests;
  }

  private static PlannedTest.Source source(Yaml entry, Path folder, Set<String> families) {
    if (Stream.of("generator", "input", "file").flatMap(key -> entry.find(key).stream()).count()
            != 1
        || (entry.find("args").isPresent() && entry.find("generator").isEmpty())) {
      throw entry.fault("a test has one of 'generator' (with its 'args'), 'input' and 'file'");
    }
    if (entry.find("input").isPresent()) {
      return new PlannedTest.Fixed(entry.get("input").text());
    }
    if (entry.find("file").isPresent()) {
      Path file = folder.resolve(entry.get("file").text()).normalize();
      if (!file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
          || !Files.isRegularFile(file)) {
        throw entry.get("file").fault("there is no such file in the problem's folder");
      }
      return new PlannedTest.Stored(file);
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
    for (Path file : Leftovers.listWithout(folder)) {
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
                "sample/" + name,
                "Shown in the statement.",
                input.toString(),
                new PlannedTest.Sample(input, answer)));
      }
    }
    return samples;
  }
}

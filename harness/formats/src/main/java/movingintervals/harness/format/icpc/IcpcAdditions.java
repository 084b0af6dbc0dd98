package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.YamlLines;
import movingintervals.harness.support.YamlText;

/**
 * Adds tests as files. BAPCtools removes from data/ every test that generators.yaml does not list.
 * So if that file lists the group, the new test goes into generators/ and gets an entry.
 *
 * @param group the group's path from data/
 * @param isListed whether generators.yaml lists the group
 * @param isStored whether the group's tests are in data/
 */
record IcpcAdditions(
    Path folder,
    String group,
    TestOptions options,
    boolean isLegacy,
    boolean isListed,
    Optional<String> obstacle,
    boolean isStored,
    AllowedFolders allowedFolders,
    Constants constants)
    implements TestAdditions {
  @Override
  public void requirePossible(String name) throws IOException {
    if (!name.matches("\\w[\\w-]{0,63}")) {
      throw Fault.usage(
          "a test's name is up to 64 letters, digits, '-' and '_', not '" + name + "'");
    }
    if (obstacle.isPresent()) {
      throw Fault.usage(folder.resolve(GeneratorsYaml.FILE) + ": " + obstacle.get());
    }
    for (String extension : DataFolder.EXTENSIONS) {
      FileTrees.requireFree(
          folder.resolve(
              (isListed ? "generators/" + copyOf(name) : "data/" + group + "/" + name)
                  + "."
                  + extension));
    }
    if (isListed) {
      listWith(name);
    }
  }

  @Override
  public String add(
      String name, String purpose, TestData test, Optional<GeneratorCall> generatorCall)
      throws IOException {
    requirePossible(name);
    String added = group + "/" + name;
    if (isListed) {
      store("generators/" + copyOf(name), purpose, test);
      FileTrees.writeAtomically(folder.resolve(GeneratorsYaml.FILE).toRealPath(), listWith(name));
      // generators.yaml may put a number before the test's name.
      added =
          new GeneratorsYaml(folder, allowedFolders, constants)
              .read().testNames().stream()
                  .filter(listed -> listed.matches(Pattern.quote(group) + "/(\\d+-)?" + name))
                  .reduce((earlier, later) -> later)
                  .orElse(added);
    }
    if (isStored || !isListed) {
      store("data/" + added, purpose, test);
    }
    return added;
  }

  /** Writes the input last, because the test exists as soon as its .in file does. */
  private void store(String stem, String purpose, TestData test) throws IOException {
    FileTrees.writeNew(
        folder.resolve(stem + (isLegacy ? ".desc" : ".yaml")),
        Data.of((isLegacy ? purpose : "description: " + YamlText.quoted(purpose)) + "\n"));
    FileTrees.writeNew(folder.resolve(stem + ".ans"), test.answer());
    FileTrees.writeNew(folder.resolve(stem + ".in"), test.input());
  }

  private byte[] listWith(String name) throws IOException {
    return YamlLines.extended(
        folder.resolve(GeneratorsYaml.FILE),
        document -> GeneratorsYaml.entryOf(document, group).orElseThrow().get("data"),
        List.of(name + ":", "  copy: " + copyOf(name)));
  }

  private static String copyOf(String name) {
    return "kept/" + name;
  }
}

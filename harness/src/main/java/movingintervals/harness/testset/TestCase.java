package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Sha256;

/**
 * A test on disk.
 *
 * @param identity the same for two tests on which any program fares alike
 */
public record TestCase(
    String name, String purpose, Path input, Path answer, TestOptions options, String identity) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  public TestData data() {
    return new TestData(name, Data.of(input), Data.of(answer), options);
  }

  static TestCase in(
      Path folder, PlannedTest planned, TestOptions options, String digests, Jury jury)
      throws IOException {
    String name = planned.name();
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, Path> file : options.files().entrySet()) {
      files.put(file.getKey(), Data.of(file.getValue()).digest());
    }
    boolean groupCounts =
        options.group().isPresent()
            && (jury.examiner().isPresent() || jury.checker().seesTheGroup());
    Optional<String> group = groupCounts ? options.group() : Optional.empty();
    Sha256 key =
        new Sha256().add(digests).add(files + " " + group + " " + options.arguments().size());
    Stream.concat(options.arguments().stream(), options.checkerArguments().stream())
        .forEach(key::add);
    String identity = key.hex();
    return new TestCase(
        name,
        planned.purpose(),
        folder.resolve(name + ".in"),
        folder.resolve(name + ".ans"),
        options,
        identity);
  }
}

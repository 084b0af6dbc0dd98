package movingintervals.harness.testset;

import java.nio.file.Path;

/** A test on disk. */
public record TestCase(String name, Path input, Path answer) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  static TestCase in(Path folder, String name) {
    return new TestCase(name, folder.resolve(name + ".in"), folder.resolve(name + ".ans"));
  }
}

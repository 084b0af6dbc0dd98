package movingintervals.harness.problem;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.language.SourceReader;

/** The rest of a package, which its format reads only for the commands that ask. */
public interface PackageFiles {
  /** The samples come first. */
  List<PlannedTest> plan() throws IOException;

  List<Submission> submissions() throws IOException;

  /** Reads the package's programs with their helpers. */
  SourceReader sources() throws IOException;

  /** What an author has probably overlooked, though no verdict depends on it. */
  List<String> warnings() throws IOException;

  /** Compiles the programs that make the tests, on all cores. They else compile when first used. */
  void compileJury() throws IOException;

  /** Changes with anything that could change a test, apart from the seed. */
  String fingerprint() throws IOException;

  /** Refuses at once what {@link TestAddition#add} would refuse later. */
  TestAddition additionNamed(String name) throws IOException;
}

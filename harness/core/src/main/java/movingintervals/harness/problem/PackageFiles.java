package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.Fault;

/** The rest of a package, which its format reads only for the commands that ask. */
public interface PackageFiles {
  List<PlannedTest> plan() throws IOException;

  List<Submission> submissions() throws IOException;

  /** Absent where the first failure is the result. */
  Optional<Grading> grading() throws IOException;

  /** The language of a solution, be it the package's or anyone's, if that is known. */
  Optional<Language> languageOf(Path solution, Languages languages) throws IOException;

  /** Reads a solution with all that the package compiles it with. */
  Source solutionAt(Path solution, Languages languages) throws IOException;

  /** The calls that made the tests, whether or not those are stored. */
  default List<InputSource> generatorCalls() throws IOException {
    return plan().stream()
        .map(PlannedTest::source)
        .filter(source -> source.call().isPresent())
        .toList();
  }

  /** Where it says no, a short command is spared reading the plan. The path is absolute. */
  default boolean maySetOptionsFor(Path input) {
    return true;
  }

  default List<JuryTrial> trials() throws IOException {
    return List.of();
  }

  /**
   * Reads a statement in our Markdown, and throws at a mistake in it. Returns false if there is
   * none.
   */
  default boolean checkStatement(Problem problem) throws IOException {
    return false;
  }

  default Handouts handouts() throws IOException {
    return Handouts.NONE;
  }

  /** What the package does to solutions that no export carries over. */
  default List<String> obstaclesToExport() throws IOException {
    return List.of();
  }

  /** What its format calls an error, though the package can be read and judged. */
  default List<String> formatErrors() throws IOException {
    return List.of();
  }

  default Restrictions restrictions() {
    return Restrictions.NONE;
  }

  /** What an author has probably overlooked, though no verdict depends on it. */
  List<String> warnings() throws IOException;

  /** Compiles the programs that make the tests, on all cores. They else compile when first used. */
  void compileJury() throws IOException;

  /** Changes with anything that could change a test, apart from the seed. */
  String fingerprint() throws IOException;

  /** For the group of this name, or else the widest. */
  default TestAdditions additions(Optional<String> group) throws IOException {
    throw Fault.usage("tests can be added only to a problem");
  }
}

package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.function.FailableLongConsumer;

/** The parts of a package that are read only when a command needs them. */
public interface PackageFiles {
  List<PlannedTest> plan() throws IOException;

  List<Submission> submissions() throws IOException;

  /** Absent where the first failure is the result. */
  Optional<Grading> grading() throws IOException;

  /** The language of a solution, if it is known. The solution need not belong to the package. */
  Optional<Language> languageOf(Path solution, Languages languages) throws IOException;

  /** Reads a solution, with all files that the package adds for compiling it. */
  Source solutionAt(Path solution, Languages languages) throws IOException;

  /** The code that {@link #solutionAt} adds to each solution. */
  default Graders graders(Languages languages) throws IOException {
    return Graders.NONE;
  }

  /** The graders that contestants get. They have their own files among the attachments. */
  default Graders publicGraders(Languages languages) throws IOException {
    return Graders.NONE;
  }

  /** The groups that have constraints of their own, or that share tests. */
  default List<GroupRules> groups() throws IOException {
    return List.of();
  }

  /** The calls that made the tests, whether or not those are stored. */
  default List<InputSource> generatorCalls() throws IOException {
    return plan().stream()
        .map(PlannedTest::source)
        .filter(source -> source.call().isPresent())
        .toList();
  }

  /**
   * Whether the package may have options for the input at this absolute path. If not, a quick
   * command need not read the test plan.
   */
  default boolean maySetOptionsFor(Path input) {
    return true;
  }

  /** The constants that a statement in our Markdown may use. */
  default Constants constants() {
    return Constants.NONE;
  }

  /**
   * Changes the time limit in the package's own file. Absent if the tool cannot do that in this
   * format.
   */
  default Optional<FailableLongConsumer<IOException>> timeLimitWriter() {
    return Optional.empty();
  }

  /** Present if the package describes its input itself. */
  default Optional<ShapePlan> shapePlan() throws IOException {
    return Optional.empty();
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

  /** The title of the problem by language. */
  default Map<String, String> titles() throws IOException {
    return handouts().wordings().stream()
        .skip(1)
        .filter(one -> !one.title().isBlank())
        .collect(
            Collectors.toMap(
                Handouts.StatementSource::language,
                Handouts.StatementSource::title,
                (first, second) -> first));
  }

  default Handouts handouts() throws IOException {
    return Handouts.NONE;
  }

  /** The package's rules for solutions that no export can express. */
  default List<String> obstaclesToExport() throws IOException {
    return List.of();
  }

  /** Errors by the rules of the package's format that do not prevent reading and judging it. */
  default List<String> formatErrors() throws IOException {
    return List.of();
  }

  default Restrictions restrictions() {
    return Restrictions.NONE;
  }

  /** What an author has probably overlooked, though no verdict depends on it. */
  List<String> warnings() throws IOException;

  /**
   * Compiles the programs that make the tests, on all cores. Otherwise each is compiled when it is
   * first used.
   */
  void compileJury() throws IOException;

  /** Changes with anything that could change a test, apart from the seed. */
  String fingerprint() throws IOException;

  /**
   * Returns the object that adds tests to the group of this name, or to the widest group if none is
   * named.
   */
  default TestAdditions additions(Optional<String> group) throws IOException {
    throw Fault.usage("tests can be added only to a problem");
  }
}

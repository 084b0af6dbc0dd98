package movingintervals.harness.export;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableBiFunction;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * A format in which {@code export} can write a problem.
 *
 * @param label the value of --format
 * @param namePattern what a problem's name has to match
 * @param namesAClass whether that name is also the class of a Java submission
 * @param note a note to print after every export in this format
 * @param contestLayout the files, other than the problems, that a judge needs to import a contest
 */
public record Target(
    String label,
    String namePattern,
    boolean namesAClass,
    Optional<String> note,
    FailableFunction<ExportContents, Bundle, IOException> layout,
    FailableBiFunction<ProblemSet, JudgingMachine, Bundle, IOException> contestLayout) {
  /** For a judge that imports single problems only. */
  public Target(
      String label,
      String namePattern,
      boolean namesAClass,
      Optional<String> note,
      FailableFunction<ExportContents, Bundle, IOException> layout) {
    this(label, namePattern, namesAClass, note, layout, (set, machine) -> new Bundle());
  }

  /**
   * The problem's name in this format. If the seeds of its tests depend on the name, the name must
   * already be valid. Any other name is changed to be valid.
   */
  String nameOf(Problem problem) {
    String name = problem.name();
    if (!problem.follows(Policy.SEEDED_TESTS)
        && (!name.matches(namePattern) || SourceVersion.isKeyword(name))) {
      String plain =
          StringUtils.stripAccents(name).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
      return plain.matches(namePattern) && !SourceVersion.isKeyword(plain)
          ? plain
          : "problem" + plain;
    }
    if (!name.matches(namePattern)) {
      throw Fault.usage(
          problem.folder()
              + ": in the format "
              + label
              + " a problem's name must match "
              + namePattern
              + "; rename the folder, or give it such an id in a contest file");
    }
    if (namesAClass && SourceVersion.isKeyword(name)) {
      throw Fault.usage(
          problem.folder()
              + ": "
              + label.toUpperCase(Locale.ROOT)
              + " cannot name a task like a Java keyword");
    }
    return name;
  }
}

package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;

/**
 * A problem, whatever the format of its package.
 *
 * @param reference the name of the model solution, such as "accepted/Reference.java"
 */
public record Problem(
    String name,
    Path folder,
    String title,
    Limits limits,
    SortedMap<String, Bound> bounds,
    Credits credits,
    Jury jury,
    String reference,
    Set<Rule> rules,
    PackageFiles files) {
  public List<PlannedTest> readPlan() throws IOException {
    return files.plan();
  }

  public List<Submission> readSubmissions() throws IOException {
    return files.submissions();
  }

  public boolean isReference(Submission submission) {
    return submission.name().equals(reference);
  }

  public Submission readReference() throws IOException {
    return readSubmissions().stream().filter(this::isReference).findAny().orElseThrow();
  }

  public boolean follows(Rule rule) {
    return rules.contains(rule);
  }

  /** Whether a file that exists lies in the package. */
  public boolean holds(Path file) throws IOException {
    return Files.exists(file) && file.toRealPath().startsWith(folder.toRealPath());
  }

  /** Reads a program. One of the package's own gets its helpers; any other stands alone. */
  public Source sourceOf(Path file, Languages languages) throws IOException {
    return file.startsWith(folder) || holds(file)
        ? files.sources().read(file, languages)
        : new Source(file, languages);
  }

  public Problem withChecker(OutputChecker other) {
    return new Problem(
        name,
        folder,
        title,
        limits,
        bounds,
        credits,
        jury.withChecker(other),
        reference,
        rules,
        files);
  }
}

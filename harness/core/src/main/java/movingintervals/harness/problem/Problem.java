package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import org.apache.commons.lang3.StringUtils;

/**
 * A problem, whatever the format of its package.
 *
 * @param reference the name of the model solution, such as "accepted/Reference.java"; empty if it
 *     has none
 */
public record Problem(
    String name,
    Path folder,
    String title,
    Limits limits,
    Timing timing,
    TaskKind task,
    SortedMap<String, Bound> bounds,
    Credits credits,
    Jury jury,
    String reference,
    Set<Policy> policies,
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
    return readSubmissions().stream()
        .filter(this::isReference)
        .findAny()
        .orElseThrow(() -> Fault.usage(folder + ": has no accepted submission"));
  }

  public boolean follows(Policy policy) {
    return policies.contains(policy);
  }

  /** The limits on a test whose answer has this size. */
  public Limits limitsFor(long answerBytes) {
    long roomMiB = Limits.mib((Limits.MARGIN * answerBytes) >> 10);
    return follows(Policy.OUTPUT_LIMIT_FOLLOWS_ANSWERS) && roomMiB > limits.outputMiB()
        ? new Limits(limits.timeMs(), limits.memoryMiB(), roomMiB)
        : limits;
  }

  /**
   * Changes with the checker, the kind of task and the policies, which turn a run into a verdict.
   */
  public String fingerprintOfJudging() throws IOException {
    return Fingerprint.of(
        jury.checker().fingerprint(),
        task.fingerprint(),
        policies.stream().filter(policy -> policy != Policy.IS_TRUSTED).sorted().toList());
  }

  /** Whether a file that exists lies in the package. */
  public boolean holds(Path file) throws IOException {
    return FileTrees.liesIn(folder, file);
  }

  /**
   * The options of the test whose input is this file. If there is no such test, the usual options.
   */
  public TestOptions optionsFor(Path input) throws IOException {
    return testAt(input).flatMap(DrawnInput::options).orElse(jury.usualOptions());
  }

  /** The test whose input this file is. A sample of our own format does not count. */
  public Optional<DrawnInput> testAt(Path input) throws IOException {
    Path whole = input.toAbsolutePath().normalize();
    return (holds(input) && files.maySetOptionsFor(whole) ? readPlan() : List.<PlannedTest>of())
        .stream()
            .flatMap(test -> test.written().stream())
            .filter(
                draw ->
                    draw.input() instanceof Data.InFile stored
                        && stored.file().toAbsolutePath().normalize().equals(whole))
            .findFirst();
  }

  /**
   * The path itself if it exists. Otherwise the submission that has this file name, or this folder
   * and file name.
   */
  public Path solutionNamed(Path given) throws IOException {
    if (Files.exists(given, LinkOption.NOFOLLOW_LINKS)) {
      return given;
    }
    List<Submission> named =
        readSubmissions().stream()
            .filter(
                one ->
                    Stream.of(one.name(), StringUtils.substringBeforeLast(one.name(), "."))
                        .anyMatch(name -> Path.of("submissions", name).endsWith(given)))
            .toList();
    if (named.size() > 1) {
      throw Fault.usage(
          given
              + ": could be "
              + named.stream().map(Submission::name).collect(Collectors.joining(" or ")));
    }
    return named.isEmpty() ? given : named.get(0).file();
  }

  /** Whether a submission is a folder of outputs, and not a program. */
  public boolean hasOutputsAt(Path submission, Languages languages) throws IOException {
    return task.takesOutputs() && Outputs.areAt(submission, languages);
  }

  public Optional<Language> languageOf(Path solution, Languages languages) throws IOException {
    return hasOutputsAt(solution, languages)
        ? Optional.of(Outputs.LANGUAGE)
        : files.languageOf(solution, languages);
  }

  public Source sourceOf(Path solution, Languages languages) throws IOException {
    if (!hasOutputsAt(solution, languages)) {
      return files.solutionAt(solution, languages);
    }
    return Outputs.read(
        solution.startsWith(folder)
            ? new AllowedFolders(List.of(folder.toRealPath())).require(solution)
            : solution);
  }

  public Problem withChecker(OutputChecker other) {
    return withJury(jury.withChecker(other));
  }

  public Problem withJury(Jury other) {
    return new Problem(
        name, folder, title, limits, timing, task, bounds, credits, other, reference, policies,
        files);
  }

  public Problem withLimits(Limits other) {
    return new Problem(
        name, folder, title, other, timing, task, bounds, credits, jury, reference, policies,
        files);
  }

  /** Returns a copy with the time limit that has been inferred. */
  public Problem withTimeLimit(long timeMs) {
    Timing fixed =
        new Timing(
            false, timing.headroom(), timing.grace(), timing.slowMargin(), timing.resolutionMs());
    return new Problem(
        name,
        folder,
        title,
        limits.withTime(timeMs),
        fixed,
        task,
        bounds,
        credits,
        jury,
        reference,
        policies,
        files);
  }

  /** The problem with its title in this language, if the package has one. */
  public Problem titledIn(String language) throws IOException {
    return new Problem(
        name,
        folder,
        files.titles().getOrDefault(language, title),
        limits,
        timing,
        task,
        bounds,
        credits,
        jury,
        reference,
        policies,
        files);
  }

  public Problem named(String other) {
    return new Problem(
        other, folder, title, limits, timing, task, bounds, credits, jury, reference, policies,
        files);
  }
}

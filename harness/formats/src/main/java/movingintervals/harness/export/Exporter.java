package movingintervals.harness.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.document.MarkdownText;
import movingintervals.harness.document.Pdf;
import movingintervals.harness.document.Statement;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.SavedRun;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.MachineIdentity;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.Destination;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Faults;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;

/**
 * Builds the problems' packages for a judge, and writes them only after every reference has passed
 * its tests.
 */
public record Exporter(
    JudgingMachine machine, TestSeed seed, Target target, Destination out, Pdf printer) {
  /**
   * The cache key of a reference that passed. The path of the cached tests identifies the package,
   * the seed and the tool's version.
   */
  private record PassKey(
      Path tests, String source, Language language, String toolchain, Limits limits, String machine)
      implements CacheKey {}

  private record PendingExport(String name, Bundle files, OutputFolder folder) {
    Stream<String> paths() {
      return Stream.concat(
          Stream.of(name + ".zip", receiptOf(name)), Destination.entriesOf(name, files));
    }
  }

  /**
   * Exports the problems, and gives the consumer the paths as they are written. If the set has a
   * contest file, the contest's own files are written too.
   */
  public void exportAll(ProblemSet set, Consumer<List<Path>> onWritten) throws IOException {
    Faults faults = new Faults();
    Set<String> names = new HashSet<>();
    List<ProblemSet.Entry> readable = new ArrayList<>();
    for (ProblemSet.Entry entry : set.entries()) {
      if (faults.attempt(() -> checkQuickly(entry, names))) {
        readable.add(entry);
      }
    }
    List<PendingExport> exports = new ArrayList<>();
    List<ProblemSet.Entry> settled = new ArrayList<>();
    for (ProblemSet.Entry entry : readable) {
      faults.attempt(
          () -> {
            ExportContents contents = contentsOf(entry.problem(), nameOf(entry));
            exports.add(prepare(contents.problem().name(), target.layout().apply(contents)));
            settled.add(new ProblemSet.Entry(contents.problem(), entry.badge()));
          });
    }
    faults.throwIfAny();
    Bundle contest =
        set.contestInfo().isEmpty()
            ? new Bundle()
            : target.contestLayout().apply(new ProblemSet(set.contestInfo(), settled), machine);
    OutputFolder contestFiles =
        new OutputFolder(out.folder(), out.folder().resolve(receiptOf(".contest")), contest);
    out.keepFromGit(exports.stream().flatMap(PendingExport::paths).toList());
    for (PendingExport export : exports) {
      Path folder = out.folder().resolve(export.name());
      if (export.folder().supersedes()) {
        machine.progress().note(folder + ": replacing a different, earlier export");
      }
      export.folder().write(out.isSecret());
      FileTrees.filesBelow(folder).stream()
          .filter(
              file ->
                  !file.endsWith(Destination.IGNORE)
                      && !export.files().paths().contains(folder.relativize(file).toString()))
          .findFirst()
          .ifPresent(
              file ->
                  machine.progress().warn(file + " is not part of the export, and not in its zip"));
      onWritten.accept(List.of(folder, out.folder().resolve(export.name() + ".zip")));
    }
    if (!contest.paths().isEmpty()) {
      contestFiles.write();
      onWritten.accept(contest.paths().stream().map(out.folder()::resolve).toList());
    }
  }

  /** Runs the checks that are quick, before the tests are made. */
  private void checkQuickly(ProblemSet.Entry entry, Set<String> taken) throws IOException {
    Problem problem = entry.problem();
    String name = nameOf(entry);
    if (!taken.add(name)) {
      throw Fault.usage(
          problem.folder() + ": another problem is also named " + name + " in this format");
    }
    if (out.folder()
        .resolve(name)
        .toAbsolutePath()
        .normalize()
        .equals(problem.folder().toAbsolutePath().normalize())) {
      throw Fault.usage(
          problem.folder() + ": the export would take its place; choose another --out");
    }
    problem.readSubmissions();
    problem.files().graders(machine.languages());
    if (!problem.files().obstaclesToExport().isEmpty()) {
      throw Fault.usage(
          problem.folder()
              + ": cannot be exported, as no export carries over "
              + String.join(" or ", problem.files().obstaclesToExport()));
    }
    problem.files().formatErrors().forEach(machine.progress()::warn);
    problem.files().warnings().forEach(machine.progress()::warn);
    if (problem.follows(Policy.MARKDOWN_STATEMENT)) {
      for (String language : Statement.languagesOf(problem)) {
        MarkdownText.statementOf(problem, language);
      }
    }
  }

  private String nameOf(ProblemSet.Entry entry) {
    return target.nameOf(entry.problem().named(entry.badge().id()));
  }

  private PendingExport prepare(String name, Bundle files) throws IOException {
    Path archive = machine.workspace().newFolder().resolve("archive");
    Zip.write(files, archive);
    Bundle both = new Bundle().addAll(name + "/", files).copy(name + ".zip", archive);

    return new PendingExport(
        name, files, new OutputFolder(out.folder(), out.folder().resolve(receiptOf(name)), both));
  }

  private static String receiptOf(String name) {
    return "." + name + ".exported";
  }

  private ExportContents contentsOf(Problem given, String name) throws IOException {
    TestCache.Tests made = new TestCache(machine).get(given, seed);
    if (!made.invalid().isEmpty()) {
      throw Fault.jury(String.join("\n", made.invalid()) + "\nnothing was exported");
    }
    for (InputValidator.Missing missing : given.jury().validator().missing()) {
      machine
          .progress()
          .warn(given.name() + ": its tests are exported unchecked, as " + missing.describe());
    }
    Problem problem = TimeLimit.settle(machine, given, made::cases);
    problem =
        problem.withLimits(
            problem.limitsFor(
                made.cases().stream()
                    .mapToLong(test -> test.answer().toFile().length())
                    .max()
                    .orElse(0)));
    List<Solution> solutions = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      solutionOf(problem, submission, made.cases()).ifPresent(solutions::add);
    }
    List<TestCase> samplesFirst =
        made.cases().stream().sorted(Comparator.comparing(test -> !test.isSample())).toList();
    ExportContents contents =
        new ExportContents(
            problem.named(name),
            new ExportedStatement(problem, machine, printer),
            samplesFirst,
            solutions,
            machine);
    warnOfLosses(contents);
    return contents;
  }

  /** Warns of the parts that no format exports. None of them changes a verdict. */
  private static void warnOfLosses(ExportContents contents) throws IOException {
    contents.tests().stream()
        .filter(test -> test.options().narrows())
        .findFirst()
        .ifPresent(
            test ->
                contents.warn(
                    "its validator gets the problem's bounds, and not those of a group such as "
                        + test.options().group().orElse("")));
  }

  private Optional<Solution> solutionOf(
      Problem problem, Submission submission, List<TestCase> tests) throws IOException {
    Languages languages = machine.languages();
    if (!problem.isReference(submission)
        && problem.languageOf(submission.file(), languages).isEmpty()) {
      return leftOut(problem, submission, languages.whyUnknown(submission.file()));
    }
    Graders graders = problem.files().graders(languages);
    Source linked = problem.sourceOf(submission.file(), languages);
    Source submitted = graders.unlink(linked);
    Source source = SingleFile.of(submitted).orElse(submitted);
    Optional<String> obstacle =
        source
            .rules()
            .refusal()
            .or(
                () ->
                    source
                        .savedAs()
                        .filter(path -> path.startsWith("_/"))
                        .map(any -> "it takes files from outside its folder"));
    if (obstacle.isPresent()) {
      return leftOut(problem, submission, obstacle.get());
    }
    boolean hasAGrader = !graders.filesFor(source.language()).isEmpty();
    Source judged = hasAGrader ? linked : source;
    Compiler compiler = machine.compiler();
    compiler.notePortability(source);
    boolean runsHere = languages.toolchain(source.language()).isPresent();
    if (problem.isReference(submission)) {
      requirePass(problem, judged, tests);
    }
    return Optional.of(
        Solution.of(
            submission,
            source,
            linked
                .savedAs()
                .filter(any -> hasAGrader && !source.language().syntax().isCOrCpp())
                .map(path -> FileTrees.name(Path.of(path))),
            problem.follows(Policy.IS_TRUSTED) ? compiler::compileTrusted : compiler::compile,
            new Lazy<>(
                () -> runsHere ? Optional.of(judge(problem, judged, tests)) : Optional.empty())));
  }

  private Optional<Solution> leftOut(Problem problem, Submission submission, String reason) {
    if (problem.isReference(submission)) {
      throw Fault.usage(submission.file() + ": cannot be exported: " + reason);
    }
    machine.progress().warn(submission.file() + ": left out; " + reason);
    return Optional.empty();
  }

  private Judgement judge(Problem problem, Source source, List<TestCase> tests) throws IOException {
    boolean needsOutputs = problem.task().takesOutputs();
    Judge judge =
        Judge.on(machine, problem).saving(needsOutputs ? SavedRun.Which.ALL : SavedRun.Which.NONE);
    return judge.judge(
        machine.compiler().compile(source),
        tests,
        Judge.RunPlan.ordinary(judge.timeLimitMs(), needsOutputs),
        run -> machine.progress().report(run.asEvent(problem.name(), source.file().toString())));
  }

  /**
   * Fails unless the reference passes every test. A pass is cached, so an export to a second format
   * does not judge it again.
   */
  private void requirePass(Problem problem, Source reference, List<TestCase> tests)
      throws IOException {
    // Use the comparison that the target judge will use. This detects a wrong 'unique_answer'.
    Problem asJudged =
        problem
            .jury()
            .tokenRule()
            .map(rule -> problem.withChecker(new TokenChecker(rule)))
            .orElse(problem);
    CacheKey key =
        new PassKey(
            tests.get(0).input(),
            reference.digest(),
            reference.language(),
            machine.compiler().toolchainFor(reference).stamp(),
            problem.limits().scaled(machine.timeScale()),
            new MachineIdentity(machine).fingerprint());
    machine
        .workspace()
        .cache()
        .folder(
            key,
            unused -> {
              machine.progress().begin(problem.name(), Event.Stage.JUDGING_THE_REFERENCE, 1);
              Judgement judgement = judge(asJudged, reference, tests);
              Optional<String> failure =
                  judgement
                      .compileError()
                      .map(messages -> "does not compile:\n" + messages)
                      .or(
                          () ->
                              judgement
                                  .firstFailure()
                                  .map(
                                      run ->
                                          "gets "
                                              + run.result().verdict()
                                              + " on "
                                              + run.test().name()
                                              + " ("
                                              + run.result().message()
                                              + ")"));
              if (judgement.verdict() == Verdict.TLE) {
                machine.noteIfSlow();
              }
              if (failure.isPresent()) {
                throw Fault.jury(
                    reference.file()
                        + ": the reference "
                        + failure.get()
                        + "; nothing was exported");
              }
            });
  }
}

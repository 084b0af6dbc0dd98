package movingintervals.harness.format.own;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import movingintervals.harness.document.MarkdownText;
import movingintervals.harness.document.Translations;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.ContestFolder;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.PackageFiles;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ShapePlan;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableLongConsumer;

/** A problem's folder in our own format. */
final class OwnFolder implements PackageFiles {
  private static final int MAX_ATTACHMENTS = 1000;
  private static final int MAX_FILLED_MIB = 4;

  private final Path folder;
  private final String reference;
  private final Map<String, String> titles;

  /**
   * The fingerprint of the two YAML files. It is taken on opening, so that a later edit is not
   * mistaken for what the command has read.
   */
  private final String settings;

  private final Lazy<TestPlan.Tests> plan;
  private final PlanFile planFile;
  private final Lazy<SourceReader> sources;
  private final GraderKey graders;
  private final JuryPrograms programs;
  private final Constants constants;
  private final Map<String, Bound> bounds;
  private final Lazy<List<JuryTrial>> trials;
  private final SubmissionFolders submissions;

  /**
   * The last argument is the time limit if the tests or their checks depend on it, and otherwise 0.
   */
  OwnFolder(
      SubmissionFolders submissions,
      String reference,
      Map<String, String> titles,
      TestPlan plan,
      GraderKey graders,
      JuryPrograms programs,
      long timeMsOfTheTests)
      throws IOException {
    folder = plan.folder();
    settings =
        Fingerprint.of(
            new TimeLimitKey(folder.resolve(Manifest.FILE)).textWith(timeMsOfTheTests),
            Data.digestIfPresent(folder.resolve(TestPlan.FILE)));
    this.reference = reference;
    this.titles = titles;
    sources = graders.sources();
    constants = plan.constants();
    bounds = plan.bounds();
    trials =
        new Lazy<>(
            () ->
                new TrialFolders(
                        plan.folder(), sources.get().allowedFolders(), !plan.task().hasADialogue())
                    .list());
    planFile = new PlanFile(plan);
    this.plan = new Lazy<>(plan::read);
    this.graders = graders;
    this.programs = programs;
    this.submissions = submissions;
  }

  static SourceReader sourcesOf(Path folder, PackageContext context) throws IOException {
    Path submissions = folder.resolve(SubmissionFolders.NAME);
    return new SourceReader(
        Stream.concat(
                Stream.of(folder, folder.resolve("include")),
                ContestFolder.around(folder).map(contest -> contest.resolve("include")).stream())
            .toList(),
        context.allowedFoldersOf(folder),
        file ->
            file.startsWith(submissions) && file.getNameCount() == submissions.getNameCount() + 2);
  }

  static String notAccepted(String reference) {
    return "the reference '" + reference + "' is not an accepted submission";
  }

  @Override
  public List<PlannedTest> plan() throws IOException {
    return plan.get().all();
  }

  @Override
  public List<Submission> submissions() throws IOException {
    List<Submission> all = submissions.list(() -> groups().stream().map(GroupRules::name).toList());
    if (all.stream()
        .noneMatch(one -> one.name().equals(reference) && one.expected() == Expected.AC)) {
      throw Fault.usage(folder.resolve(Manifest.FILE) + ": " + notAccepted(reference));
    }
    return all;
  }

  @Override
  public Optional<Grading> grading() throws IOException {
    return plan.get().grading();
  }

  @Override
  public Optional<Language> languageOf(Path solution, Languages languages) throws IOException {
    return sources.get().languageOf(solution, languages);
  }

  @Override
  public Source solutionAt(Path solution, Languages languages) throws IOException {
    return graders.solutionAt(solution, languages);
  }

  @Override
  public Graders graders(Languages languages) throws IOException {
    return graders.graders(languages);
  }

  @Override
  public Graders publicGraders(Languages languages) throws IOException {
    return graders.publicGraders(languages);
  }

  @Override
  public List<GroupRules> groups() throws IOException {
    return plan.get().groups();
  }

  /** A sample is in no group. */
  @Override
  public boolean maySetOptionsFor(Path input) {
    return !input.startsWith(folder.resolve("samples").toAbsolutePath().normalize());
  }

  @Override
  public boolean checkStatement(Problem problem) throws IOException {
    Set<String> languages = Translations.ofStatement(folder).files().keySet();
    // The library that typesets formulas is not thread-safe.
    synchronized (OwnFolder.class) {
      for (String language : languages) {
        MarkdownText.statementOf(problem, language);
      }
    }
    return !languages.isEmpty();
  }

  @Override
  public List<JuryTrial> trials() throws IOException {
    return trials.get();
  }

  @Override
  public Optional<ShapePlan> shapePlan() {
    return planFile.plan().shapes().described().map(any -> planFile);
  }

  @Override
  public Map<String, String> titles() {
    return titles;
  }

  @Override
  public Constants constants() {
    return constants;
  }

  @Override
  public Optional<FailableLongConsumer<IOException>> timeLimitWriter() {
    return Optional.of(new TimeLimitKey(folder.resolve(Manifest.FILE))::write);
  }

  @Override
  public Handouts handouts() throws IOException {
    List<Handouts.Sample> dialogues = new ArrayList<>();
    for (Path file : Leftovers.listWithout(folder.resolve("samples"))) {
      if (FileTrees.name(file).endsWith(TestPlan.DIALOGUE)) {
        dialogues.add(
            Handouts.Sample.readDialogue(
                StringUtils.substringBeforeLast(FileTrees.name(file), "."), file));
      }
    }
    SortedMap<String, Path> attachments =
        new AllowedFolders(List.of(folder.toRealPath()))
            .filesBelow(folder.resolve("attachments"), MAX_ATTACHMENTS);
    attachments.values().removeIf(Leftovers::isBackup);
    for (Map.Entry<String, Path> attachment : attachments.entrySet()) {
      attachment.setValue(withPlaceholdersFilled(attachment.getValue()));
    }
    if (graders.key().isPresent()) {
      JudgingMachine machine = programs.machine();
      Path made = machine.workspace().newFolder();
      for (Map.Entry<String, Data> file : graders.handouts(machine.languages()).entrySet()) {
        attachments.putIfAbsent(file.getKey(), file.getValue().copyTo(made.resolve(file.getKey())));
      }
    }
    return new Handouts(List.of(), dialogues, attachments);
  }

  /** The file itself, or a copy if it is a text with a bound or a constant in it. */
  private Path withPlaceholdersFilled(Path file) throws IOException {
    if (Files.size(file) > MAX_FILLED_MIB << 20) {
      return file;
    }
    String bytes = Files.readString(file, ISO_8859_1);
    String filled = constants.fillIn(Bound.fillIn(bytes, bounds));
    return filled.equals(bytes) || bytes.indexOf('\0') >= 0
        ? file
        : Files.writeString(
            programs.machine().workspace().newFolder().resolve(FileTrees.name(file)),
            filled,
            ISO_8859_1);
  }

  @Override
  public List<String> warnings() throws IOException {
    List<String> warnings = new ArrayList<>(Translations.ofStatement(folder).warnings());
    warnings.addAll(Translations.ofEditorial(folder).warnings());
    warnings.addAll(graders.warnings());
    if (planFile.isDerived()) {
      warnings.add(
          folder
              + ": its tests follow from the description alone; 'contest plan --write' chooses them by the reference's answers too, and keeps them in "
              + TestPlan.FILE);
    }
    submissions
        .skippedFiles()
        .forEach(stray -> warnings.add(stray + ": skipped, as it is no source file"));
    List<Path> planned =
        plan().stream()
            .flatMap(test -> test.written().stream())
            .flatMap(
                draw ->
                    draw.input() instanceof Data.InFile stored
                        ? Stream.of(stored.file().normalize())
                        : Stream.empty())
            .toList();
    // Other tools read tests from these folders, so their users may put tests there.
    for (String name : List.of("data", "tests", "manual")) {
      if (Files.isDirectory(folder.resolve(name))) {
        FileTrees.visibleFilesBelow(folder.resolve(name)).stream()
            .filter(
                file ->
                    FileTrees.name(file).matches(".*\\.in|\\d+")
                        && !planned.contains(file.normalize()))
            .findFirst()
            .ifPresent(
                file -> warnings.add(file + " is not a test until " + TestPlan.FILE + " names it"));
      }
    }
    return warnings;
  }

  @Override
  public void compileJury() throws IOException {
    plan(); // reading the plan registers the generators
    programs.compileAll();
  }

  @Override
  public String fingerprint() throws IOException {
    List<Object> tests = new ArrayList<>();
    for (PlannedTest test : plan()) {
      tests.add(
          List.of(
              test.name(),
              test.written().map(DrawnInput::input),
              test.written().flatMap(DrawnInput::givenAnswer)));
    }
    for (Yaml entry : planFile.document().get("tests").items()) {
      tests.add(
          entry
              .find(Shapes.FILE_KEY)
              .flatMap(named -> TestPlan.fileIn(folder, named))
              .map(Data::of));
    }
    return Fingerprint.of(settings, tests, trials(), programs.fingerprint());
  }

  @Override
  public TestAdditions additions(Optional<String> group) throws IOException {
    return PlanAdditions.to(
        planFile, plan(), groups().stream().map(GroupRules::options).toList(), group);
  }
}

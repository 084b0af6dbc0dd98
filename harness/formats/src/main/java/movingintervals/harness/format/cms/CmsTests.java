package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.jury.program.ProgramGenerator;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/**
 * The tests of a task with their subtasks. The stored ones are used if input/ has them all.
 * Otherwise gen/GEN makes them.
 */
final class CmsTests {
  /** The name that our export gives the group of the samples. */
  static final String SAMPLES = "samples";

  private static final int MAX_TESTS = 100_000;

  private final Path folder;
  private final CmsManifest manifest;
  private final CmsSources sources;
  private final Optional<GenFile> gen;
  private final int count;
  private final boolean areStored;
  private final List<CmsScoring.Group> groups;
  private final Set<Integer> samples;

  CmsTests(Path folder, CmsManifest manifest, CmsSources sources, boolean hasShares)
      throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    this.sources = sources;
    gen = sources.allowedFolders().file(folder.resolve(GenFile.PATH)).map(GenFile::read);
    int stored =
        (int)
            IntStream.range(0, MAX_TESTS)
                .takeWhile(number -> Files.exists(inputOf(number)))
                .count();
    Optional<Integer> stated =
        manifest.find("n_input").map(given -> (int) given.integer(1, MAX_TESTS));
    Optional<Integer> listed = gen.map(file -> file.lines().size());
    count =
        (CmsScoring.isInTheManifest(manifest) ? stated : listed.or(() -> stated)).orElse(stored);
    areStored = count > 0 && stored >= count;
    if (!areStored && Files.exists(folder.resolve("gen/cases.gen"))) {
      throw Fault.usage(
          folder.resolve("gen/cases.gen")
              + ": is not supported; let task-maker write input/ and output/ first");
    }
    if (!areStored && !listed.equals(Optional.of(count))) {
      throw Fault.usage(
          inputOf(stored)
              + ": is missing, and "
              + listed
                  .map(
                      lines ->
                          GenFile.PATH + " lists " + lines + " tests where n_input is " + count)
                  .orElse("there is no " + GenFile.PATH + " to make it"));
    }
    groups = new CmsScoring(manifest, gen, count).groups(hasShares);
    CmsScoring.Group first = groups.get(0);
    samples = areSamples(first) ? Set.copyOf(first.tests()) : Set.of();
  }

  /** The name of a test in CMS. */
  static String codeOf(int number) {
    return StringUtils.leftPad(Integer.toString(number), 3, '0');
  }

  /** An export publishes the samples, so a subtask without points is not enough. */
  private boolean areSamples(CmsScoring.Group group) {
    return !manifest.isOutputOnly()
        && group.points().stream().allMatch(points -> points == 0)
        && (group.name().matches("(?i)(samples?|examples?|esempi)")
            || group.tests().stream()
                .allMatch(
                    number ->
                        lineOf(number)
                            .flatMap(GenFile.Line::copied)
                            .filter(path -> path.matches("(statement|testo|att)/.*"))
                            .isPresent()));
  }

  private Optional<GenFile.Line> lineOf(int number) {
    return gen.map(GenFile::lines)
        .filter(lines -> lines.size() == count)
        .map(lines -> lines.get(number));
  }

  private Path inputOf(int number) {
    return folder.resolve("input/input" + number + ".txt");
  }

  private Optional<Path> answerOf(int number) throws IOException {
    return areStored
        ? sources.allowedFolders().file(folder.resolve("output/output" + number + ".txt"))
        : Optional.empty();
  }

  private String nameOf(int number) {
    return (samples.contains(number) ? "sample/" : "secret/") + codeOf(number);
  }

  static TestOptions optionsOf(String subtask) {
    return TestOptions.inGroup(subtask, Map.of(), List.of());
  }

  List<String> subtaskNames() {
    return groups.stream().map(CmsScoring.Group::name).toList();
  }

  Grading grading() {
    return Subtask.gradingOf(
        groups.stream().map(group -> group.asSubtask(this::nameOf)).toList(), manifest.file());
  }

  List<GroupRules> rules() {
    return groups.stream()
        .map(
            group ->
                new GroupRules(
                    optionsOf(group.name()),
                    group.tests().stream().map(this::nameOf).collect(Collectors.toSet()),
                    false,
                    List.of(),
                    Map.of()))
        .toList();
  }

  /** With a manager no answer is needed. */
  List<PlannedTest> plan(boolean needsAnswers) throws IOException {
    Map<Integer, String> subtasks = new HashMap<>();
    gen.map(GenFile::sections).orElse(List.of()).stream()
        .filter(section -> subtaskNames().contains(section.name()))
        .forEach(
            section -> section.tests().forEach(number -> subtasks.put(number, section.name())));
    groups.forEach(
        group -> group.tests().forEach(number -> subtasks.putIfAbsent(number, group.name())));
    List<PlannedTest> plan = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      Optional<GenFile.Line> line = lineOf(number);
      String purpose =
          line.map(
                  one ->
                      one.copied()
                          .map("A copy of "::concat)
                          .orElse("Made with the arguments " + String.join(" ", one.arguments())))
              .orElse("");
      plan.add(
          new PlannedTest(
              nameOf(number),
              purpose,
              areStored ? inputOf(number).toString() : line.orElseThrow().place(),
              sourceOf(number, needsAnswers)
                  .with(
                      Optional.ofNullable(subtasks.get(number))
                          .map(CmsTests::optionsOf)
                          .orElse(TestOptions.NONE))));
    }
    return plan;
  }

  private InputSource sourceOf(int number, boolean needsAnswers) throws IOException {
    String name = nameOf(number);
    Optional<DrawnInput.GivenAnswer> answer =
        answerOf(number)
            .map(Data::of)
            .or(() -> Optional.of(Data.EMPTY).filter(any -> !needsAnswers))
            .map(
                content ->
                    new DrawnInput.GivenAnswer(
                        content, "its output file says", DrawnInput.Use.FINAL));
    Optional<Path> file = fileOf(number);
    if (file.isPresent()) {
      return new InputSource.Written(new DrawnInput(Data.of(file.get()), name, answer));
    }
    GenFile.Line line = lineOf(number).orElseThrow();
    return new ProgramGenerator(
        sources
            .find("generator", "gen", "generatore?")
            .orElseThrow(() -> Fault.usage(line.place() + ": needs a program gen/generator.*")),
        line.arguments(),
        line.place(),
        name);
  }

  /** The input, unless the generator makes it. */
  private Optional<Path> fileOf(int number) throws IOException {
    if (areStored) {
      return Optional.of(sources.allowedFolders().require(inputOf(number)));
    }
    GenFile.Line line = lineOf(number).orElseThrow();
    return line.copied().isEmpty()
        ? Optional.empty()
        : Optional.of(
            sources
                .allowedFolders()
                .file(folder.resolve(line.copied().get().replace("\0", "")))
                .orElseThrow(
                    () ->
                        Fault.usage(
                            line.place()
                                + ": there is no file '"
                                + Printable.line(line.copied().get())
                                + "' to copy")));
  }

  boolean lacksAnswers(boolean needsAnswers) throws IOException {
    for (int number = 0; number < count; number++) {
      if (needsAnswers ? answerOf(number).isEmpty() : fileOf(number).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** What makes CMS refuse the task. */
  List<String> errors() {
    List<String> errors = new ArrayList<>();
    if (gen.isPresent() && !CmsScoring.isInTheManifest(manifest) && !manifest.isOfTaskMaker()) {
      double points = gen.get().sections().stream().mapToDouble(GenFile.Section::points).sum();
      if (!gen.get().sections().isEmpty() && points != Subtask.FULL_MARKS) {
        errors.add(
            folder.resolve(GenFile.PATH)
                + ": its points add up to "
                + Grade.rounded(points).toPlainString()
                + ", and CMS takes only 100");
      }
      manifest
          .find("n_input")
          .filter(given -> given.integer(1, MAX_TESTS) != count)
          .ifPresent(
              given ->
                  errors.add(given.place() + ": " + GenFile.PATH + " lists " + count + " tests"));
    }
    return errors;
  }

  String fingerprint() throws IOException {
    List<String> stamps =
        new ArrayList<>(List.of(Data.digestIfPresent(folder.resolve(GenFile.PATH))));
    for (int number = 0; number < count; number++) {
      for (Optional<Path> file : List.of(fileOf(number), answerOf(number))) {
        stamps.add(file.map(Data::of).orElse(Data.EMPTY).stamp());
      }
    }
    return Fingerprint.of(stamps);
  }

  /** Whether a line at the end of gen/GEN is all that a new test of this subtask needs. */
  boolean takesLinesFor(String subtask) {
    return gen.isPresent()
        && !areStored
        && manifest.find("n_input").isEmpty()
        && groups.get(groups.size() - 1).name().equals(subtask);
  }
}

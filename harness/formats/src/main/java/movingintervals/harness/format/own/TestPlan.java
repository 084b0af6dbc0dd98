package movingintervals.harness.format.own;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import movingintervals.harness.jury.inprocess.Families;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.ProgramGenerator;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads a problem's tests: the samples, then the entries of tests.yaml.
 *
 * @param ofSamples how the answer file of a sample is used
 */
record TestPlan(
    Path folder,
    Map<String, Bound> bounds,
    Constants constants,
    Shapes shapes,
    Optional<Families> families,
    Function<Path, JuryProgram> generators,
    DrawnInput.Use ofSamples,
    TaskKind task) {
  static final String FILE = "tests.yaml";
  static final String DIALOGUE = ".interaction";

  /** Safe as a file name everywhere, also where letter case is ignored. */
  static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

  static final String NAME_RULE =
      "a test's name is up to 64 lower-case letters, digits, '-' and '_'";

  private static final int MAX_COUNT = 10_000;
  private static final String INDEX = "{index}";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{+([A-Za-z_][\\w.]*)}+");

  /** The content of the plan. */
  record Tests(List<PlannedTest> all, Optional<Grading> grading, List<GroupRules> groups) {}

  static boolean hasGroups(Path folder) {
    return Files.exists(folder.resolve(FILE))
        && Yaml.read(folder.resolve(FILE)).find("groups").isPresent();
  }

  Tests read() throws IOException {
    Yaml plan = new PlanFile(this).document();
    PlanGroups groups = groupsIn(plan);
    if (plan.get("tests").items().isEmpty()) {
      throw plan.get("tests").fault("the plan has no tests");
    }
    List<PlannedTest> tests = testsIn(plan, groups);
    return new Tests(tests, groups.grading(tests, task, folder.resolve(FILE)), groups.rules());
  }

  PlanGroups groupsIn(Yaml plan) {
    return new PlanGroups(plan.find("groups"), bounds, shapes.described());
  }

  /** Also adds each test to its group. */
  List<PlannedTest> testsIn(Yaml plan, PlanGroups groups) throws IOException {
    List<PlannedTest> tests =
        new Samples(folder.resolve("samples"), ofSamples, task.hasADialogue()).list();
    Set<String> names = new HashSet<>();
    for (Yaml entry : plan.given("tests").map(Yaml::items).orElse(List.of())) {
      entry.withKeys(
          "name",
          "purpose",
          "generator",
          "args",
          "count",
          "input",
          "file",
          "shape",
          Shapes.FILE_KEY,
          "group");
      List<PlanGroups.Group> named = groups.of(entry);
      Optional<PlanGroups.Group> group = named.stream().findFirst();
      TestOptions options = group.map(PlanGroups.Group::options).orElse(TestOptions.NONE);
      for (PlannedTest test : under(options).testsOf(entry, options)) {
        String name = StringUtils.substringAfter(test.name(), "/");
        Yaml blamed = entry.find("name").orElse(entry);
        if (!NAME.matcher(name).matches()) {
          throw blamed.fault(NAME_RULE + ", not '" + name + "'");
        }
        if (!names.add(name)) {
          throw blamed.fault("there is already a test named '" + name + "'");
        }
        named.forEach(own -> own.tests().add(test.name()));
        tests.add(
            group
                .map(
                    own ->
                        new PlannedTest(
                            test.name(),
                            test.purpose(),
                            test.place(),
                            test.source().with(own.options())))
                .orElse(test));
      }
    }
    return tests;
  }

  /** The plan for one group, in which the placeholders of bounds get the group's bounds. */
  private TestPlan under(TestOptions options) {
    return options.bounds().isEmpty()
        ? this
        : new TestPlan(
            folder, options.bounds(), constants, shapes, families, generators, ofSamples, task);
  }

  private List<PlannedTest> testsOf(Yaml entry, TestOptions options) throws IOException {
    if (Stream.of("generator", "shape", "input", "file")
                .flatMap(key -> entry.find(key).stream())
                .count()
            != 1
        || (entry.find("generator").isEmpty()
            && (entry.find("args").isPresent()
                || (entry.find("count").isPresent() && entry.find("shape").isEmpty())))) {
      throw entry.fault(
          "a test has one of 'generator' (with its 'args' and 'count'), 'shape' (with its 'count'), 'input' and 'file'");
    }
    if (entry.find(Shapes.FILE_KEY).isPresent() && entry.find("shape").isEmpty()) {
      throw entry.fault("only a test with a 'shape' has '" + Shapes.FILE_KEY + "'");
    }
    Optional<String> purpose = entry.find("purpose").map(Yaml::text);
    if (entry.find("file").isPresent()) {
      return stored(entry, purpose.orElse("Written by hand."));
    }
    String stem = "secret/" + entry.get("name").text();
    if (entry.find("input").isPresent()) {
      DrawnInput draw = new DrawnInput(Data.of(writtenOut(entry.get("input"))), stem);
      return List.of(
          new PlannedTest(
              stem,
              purpose.orElse("Written by hand."),
              entry.place(),
              new InputSource.Written(draw)));
    }
    Optional<Long> count = entry.find("count").map(given -> given.integer(1, MAX_COUNT));
    List<PlannedTest> tests = new ArrayList<>();
    for (int index = 1; index <= count.orElse(1L); index++) {
      String name = count.isPresent() ? stem + "-" + index : stem;
      InputSource source =
          entry.find("shape").isPresent()
              ? shapes.of(entry, folder, options)
              : call(entry, name, index);
      InputSource.Call call = source.call().orElseThrow();
      tests.add(
          new PlannedTest(
              name,
              purpose.orElse(("Made by " + call.generator() + " " + call.arguments()).strip()),
              entry.place(),
              source));
    }
    return tests;
  }

  private String writtenOut(Yaml input) {
    String text = filledIn(input.text());
    Matcher unknown = Bound.PLACEHOLDER.matcher(text);
    if (unknown.find()) {
      throw input.fault(
          "unknown placeholder " + unknown.group() + "; the bounds are " + bounds.keySet());
    }
    return text;
  }

  private String filledIn(String text) {
    return constants.fillIn(Bound.fillIn(text, bounds));
  }

  private InputSource call(Yaml entry, String test, int index) {
    Yaml generator = entry.get("generator");
    List<String> known = families.map(Families::names).orElse(List.of());
    if (known.contains(generator.text())) {
      Map<String, String> arguments = new LinkedHashMap<>();
      entry
          .find("args")
          .ifPresent(
              args ->
                  args.entries()
                      .forEach((key, value) -> arguments.put(key, filledIn(value.text()))));
      return families.orElseThrow().call(generator.text(), arguments, entry.place(), test);
    }
    Path file =
        Manifest.within(folder, generator.text())
            .orElseThrow(
                () ->
                    generator.fault(
                        "unknown generator '"
                            + generator.text()
                            + "'; "
                            + (known.isEmpty()
                                ? "there is no such file in the problem's folder"
                                : "there are "
                                    + known
                                    + ", and the programs in the problem's folder")));
    List<String> arguments =
        entry.find("args").map(args -> argumentsOf(args, index)).orElse(List.of());
    return new ProgramGenerator(generators.apply(file), arguments, entry.place(), test);
  }

  private List<String> argumentsOf(Yaml args, int index) {
    if (args.isMapping()) {
      throw args.fault("a program's arguments are a text in quotes, such as \"{seed} 10\"");
    }
    return ShellWords.of(args).stream()
        .map(
            word ->
                PLACEHOLDER
                    .matcher(word)
                    .replaceAll(
                        used -> {
                          String name = "{" + used.group(1) + "}";
                          String filled =
                              name.equals(INDEX)
                                  ? Integer.toString(index)
                                  : filledIn("{" + name + "}");
                          if (!filled.startsWith("{")) {
                            return filled;
                          }
                          if (!List.of(ProgramGenerator.SEED, ProgramGenerator.LONG_SEED)
                              .contains(name)) {
                            throw args.fault(
                                "unknown placeholder "
                                    + used.group()
                                    + "; there are {seed}, {long_seed}, {index}, {NAME} for a constant, and {NAME.min} and {NAME.max} for the bounds "
                                    + bounds.keySet());
                          }
                          return name;
                        }))
        .toList();
  }

  /**
   * The tests of a 'file' entry: one file with the entry's name, or the matches of a glob, each
   * named after its file.
   */
  private List<PlannedTest> stored(Yaml entry, String purpose) throws IOException {
    Yaml path = entry.get("file");
    Optional<Path> single = fileIn(folder, path);
    if (single.isPresent() && entry.find("name").isPresent()) {
      String name = "secret/" + entry.get("name").text();
      return List.of(
          new PlannedTest(
              name,
              purpose,
              entry.place(),
              new InputSource.Written(new DrawnInput(input(single.get()), name))));
    }
    List<PlannedTest> tests = new ArrayList<>();
    for (Path file : single.isPresent() ? List.of(single.get()) : matching(path)) {
      String stem = StringUtils.substringBeforeLast(FileTrees.name(file), ".");
      String name =
          "secret/"
              + entry.find("name").map(prefix -> prefix.text() + "-").orElse("")
              + StringUtils.stripAccents(stem)
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("[^a-z0-9_]+", "-")
                  .replaceAll("^[-_]+|-$", "");
      Optional<DrawnInput.GivenAnswer> answer =
          Optional.of(file.resolveSibling(stem + ".ans"))
              .filter(Files::isRegularFile)
              .map(ans -> givenAnswer(ans, DrawnInput.Use.CHECKED));
      tests.add(
          new PlannedTest(
              name,
              purpose,
              file.toString(),
              new InputSource.Written(new DrawnInput(input(file), name, answer))));
    }
    return tests;
  }

  private List<Path> matching(Yaml glob) throws IOException {
    PathMatcher matcher;
    try {
      matcher =
          folder.getFileSystem().getPathMatcher("glob:" + glob.text().replaceFirst("^\\./", ""));
    } catch (PatternSyntaxException e) {
      throw glob.fault("not a glob: " + e.getDescription());
    }
    List<Path> files =
        FileTrees.visibleFilesBelow(folder).stream()
            .filter(
                file ->
                    matcher.matches(folder.relativize(file))
                        && !Leftovers.includes(file)
                        && !FileTrees.name(file).endsWith(".ans"))
            .toList();
    if (files.isEmpty()) {
      throw glob.fault("there is no such file in the problem's folder");
    }
    return files;
  }

  static Data input(Path file) throws IOException {
    if (Files.size(file) > UserFiles.MAX_DATA_MIB << 20) {
      throw UserFiles.tooLarge(file.toString(), UserFiles.MAX_DATA_MIB);
    }
    return Data.of(file);
  }

  /** Reads an answer file, and normalizes its line ends. */
  static DrawnInput.GivenAnswer givenAnswer(Path file, DrawnInput.Use use) {
    String text =
        new String(
            UserFiles.withUnixLines(UserFiles.read(file, UserFiles.MAX_DATA_MIB)), ISO_8859_1);
    return new DrawnInput.GivenAnswer(
        Data.of((text.isEmpty() || text.endsWith("\n") ? text : text + "\n").getBytes(ISO_8859_1)),
        "its .ans file says",
        use);
  }

  static Optional<Path> fileIn(Path folder, Yaml path) {
    return Manifest.within(folder, path.text())
        .map(Path::normalize)
        .filter(
            file ->
                file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
                    && Files.isRegularFile(file));
  }
}

package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.YamlLines;
import movingintervals.harness.support.YamlText;
import movingintervals.harness.testset.Checksums;

/**
 * Appends tests to a plan. If the problem records digests, it adds theirs too, so that verify still
 * passes.
 */
record PlanAdditions(PlanFile file, List<PlannedTest> plan, TestOptions options)
    implements TestAdditions {
  private static final int LONGEST_INLINE_INPUT = 400;
  private static final int DIGITS_OF_A_NAME = 6;

  /**
   * Adds to the named group. The default is the last group that narrows no bound, or else the last
   * group.
   */
  static PlanAdditions to(
      PlanFile file, List<PlannedTest> plan, List<TestOptions> groups, Optional<String> group) {
    Stream<TestOptions> fitting =
        group.isPresent()
            ? groups.stream().filter(one -> one.group().equals(group))
            : Stream.of(
                    Stream.of(TestOptions.NONE),
                    groups.stream(),
                    groups.stream().filter(one -> !one.narrows()))
                .flatMap(Function.identity());
    return new PlanAdditions(
        file,
        plan,
        fitting
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    Fault.usage(
                        file.plan().folder() + " has no group '" + group.orElse("") + "'")));
  }

  @Override
  public void requirePossible(String name) throws IOException {
    if (!TestPlan.NAME.matcher(name).matches()) {
      throw Fault.usage(TestPlan.NAME_RULE + ", not '" + name + "'");
    }
    if (plan.stream().anyMatch(test -> test.name().equals("secret/" + name))) {
      throw Fault.usage(planFile() + ": there is already a test named '" + name + "'");
    }
    FileTrees.requireFree(folder().resolve(inputFile(name)));
    FileTrees.requireWritableFolder(folder());
    if (!file.isDerived()) {
      planWith(List.of("name: p", "input: x"));
    }
  }

  @Override
  public String add(
      String name, String purpose, TestData test, Optional<GeneratorCall> generatorCall)
      throws IOException {
    requirePossible(name);
    file.keepDerived();
    Path sumsFile = folder().resolve(Checksums.FILE);
    List<FileDigest> sums = new ArrayList<>(Checksums.read(sumsFile).entries());
    List<String> lines =
        new ArrayList<>(
            List.of("name: " + YamlText.quoted(name), "purpose: " + YamlText.quoted(purpose)));
    options.group().ifPresent(group -> lines.add("group: " + YamlText.quoted(group)));
    if (generatorCall.isPresent()) {
      lines.addAll(
          generatorCall.get().source() instanceof ShapeSource shape
              ? linesOf(shape.drawer())
              : callOf(generatorCall.get()));
    } else if (test.input().size() > LONGEST_INLINE_INPUT
        || test.input().text().isBlank()
        || UserFiles.defectOf(test.input().text()).isPresent()) {
      FileTrees.writeNew(folder().resolve(inputFile(name)), test.input());
      lines.add("file: " + inputFile(name));
    } else {
      lines.add("input: " + YamlText.quoted(test.input().text()));
    }
    FileTrees.writeAtomically(planFile().toRealPath(), planWith(lines));
    if (Files.exists(sumsFile)) {
      sums.add(new FileDigest("secret/" + name + ".in", test.input().digest()));
      sums.add(new FileDigest("secret/" + name + ".ans", test.answer().digest()));
      new Checksums(sums).write(sumsFile);
    }
    return "secret/" + name;
  }

  @Override
  public boolean keepsCalls() {
    return true;
  }

  /**
   * A description that is not the problem's own is saved under a name that follows from its text.
   */
  private List<String> linesOf(Drawer drawer) throws IOException {
    String shape = "shape: " + YamlText.quoted(drawer.text());
    if (file.plan()
        .shapes()
        .described()
        .filter(own -> own.under(options).description().equals(drawer.description()))
        .isPresent()) {
      return List.of(shape);
    }
    Data text = Data.of(DescriptionKey.textOf(drawer.description()));
    String saved = "kept/input-" + text.digest().substring(0, DIGITS_OF_A_NAME) + ".txt";
    if (!Files.exists(folder().resolve(saved)) || !text.matches(Data.of(folder().resolve(saved)))) {
      FileTrees.writeNew(folder().resolve(saved), text);
    }
    return List.of(shape, Shapes.FILE_KEY + ": " + saved);
  }

  private List<String> callOf(GeneratorCall generatorCall) {
    if (generatorCall.words().isEmpty()) {
      return List.of(
          "generator: " + YamlText.quoted(generatorCall.generator()),
          generatorCall.named().entrySet().stream()
              .map(argument -> argument.getKey() + ": " + argument.getValue())
              .collect(Collectors.joining(", ", "args: {", "}")));
    }
    Path program =
        folder()
            .toAbsolutePath()
            .normalize()
            .relativize(Path.of(generatorCall.generator()).toAbsolutePath().normalize());
    return List.of(
        "generator: " + YamlText.quoted(program.toString()),
        generatorCall.words().stream()
            .map(YamlText::quoted)
            .collect(Collectors.joining(", ", "args: [", "]")));
  }

  private byte[] planWith(List<String> entry) throws IOException {
    return YamlLines.extended(planFile(), document -> document.get("tests"), entry);
  }

  private Path folder() {
    return file.plan().folder();
  }

  private Path planFile() {
    return file.file();
  }

  private static String inputFile(String name) {
    return "kept/" + name + ".in";
  }
}

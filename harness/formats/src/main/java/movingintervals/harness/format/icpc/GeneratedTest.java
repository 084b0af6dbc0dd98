package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputSource.Seeding;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Printable;

/**
 * A test of generators.yaml, made as BAPCtools makes it. A request for the test's own random stream
 * gets BAPCtools' seed; any other request gets a new seed.
 *
 * @param ownStream the name of the random stream of the package's test
 * @param answers writes the answer to that test, if it needs one
 */
record GeneratedTest(
    String name,
    String ownStream,
    DataFolder.Test test,
    GeneratorsYaml.Call rule,
    Optional<JuryProgram> generator,
    Optional<AnswerSource> answers,
    TestOptions own)
    implements InputSource {
  private static final Pattern SEED = Pattern.compile("\\{seed(:\\d+)?}");
  private static final String STEM = "testcase";

  private record Made(Map<String, Data> files, String origin) {}

  @Override
  public DrawnInput draw(Request request) throws IOException {
    boolean isOwn = request.stream().equals(ownStream);
    long number = isOwn ? rule.seed() : request.random().between(0, Integer.MAX_VALUE);
    Made result =
        generator.isPresent()
            ? generated(generator.get(), number, request)
            : new Made(new HashMap<>(), name);
    Map<String, Data> files = result.files();
    test.files()
        .forEach(
            (extension, content) ->
                files.compute(extension, (unused, made) -> isOwn || made == null ? content : made));
    Data input = Objects.requireNonNull(files.get("in"));
    Optional<Data> answer =
        Optional.ofNullable(files.get("ans")).filter(any -> isOwn || test.file("ans").isEmpty());
    if (answer.isEmpty() && isOwn && answers.isPresent()) {
      answer = Optional.of(answers.get().answer(input, name, own, request.mode()));
    }

    return new DrawnInput(input, result.origin(), answer.map(IcpcTests::finalAnswer)).with(own);
  }

  @Override
  public Optional<TestOptions> options() {
    return Optional.of(own);
  }

  @Override
  public Optional<Call> call() {
    return generator.map(
        any -> {
          String arguments = String.join(" ", rule.command().subList(1, rule.command().size()));
          return new Call(
              rule.command().get(0),
              arguments,
              test.place(),
              SEED.matcher(arguments).find() ? Seeding.FIXED_ARGUMENT : Seeding.NONE);
        });
  }

  /** A generator prints its input, or writes the test's files into its working folder. */
  private Made generated(JuryProgram program, long seed, Request request) throws IOException {
    for (int attempt = 0; ; attempt++) {
      List<String> given =
          Stream.concat(
                  rule.command().stream().limit(1),
                  rule.command().stream().skip(1).map(request.eachArgument()))
              .toList();
      List<String> words = filled(given, (seed + attempt) & Integer.MAX_VALUE);
      String where = name + " (" + test.place() + ", as '" + Printable.command(words) + "')";
      try (WorkingFolder folder = program.newFolder()) {
        RunResult run =
            program.run(folder, words.subList(1, words.size()), Data.EMPTY, where, request.mode());
        boolean madeInput = run.output().size() > 0 || folder.take(STEM + ".in").isPresent();
        if (run.status() == 0 && madeInput) {
          return new Made(
              filesOf(program, folder, run, where),
              "generator " + Printable.command(filled(given, seed)));
        }
        if (attempt + 1 == rule.retries()) {
          throw run.status() == 0
              ? program.fault("wrote no input for " + where, run)
              : program.crash(where, run);
        }
      }
    }
  }

  private static Map<String, Data> filesOf(
      JuryProgram program, WorkingFolder folder, RunResult run, String where) throws IOException {
    Map<String, Data> files = new HashMap<>(Map.of("in", run.output()));
    for (String extension : List.of("in", "ans", "yaml")) {
      Optional<Data> written = folder.take(STEM + "." + extension);
      if (written.isPresent()) {
        files.put(extension, program.keep(written.get()));
      }
    }
    if (DataFolder.valueIn(
            DataFolder.settingsIn(files, where),
            "args",
            "input_validator_args",
            "output_validator_args")
        .isPresent()) {
      throw program.fault(
          "writes arguments into "
              + STEM
              + ".yaml for "
              + where
              + ", which is not supported; give them under 'yaml' in generators.yaml",
          run);
    }
    return files;
  }

  private static List<String> filled(List<String> command, long seed) {
    return command.stream()
        .map(word -> SEED.matcher(word.replace("{name}", STEM)).replaceAll(Long.toString(seed)))
        .toList();
  }
}

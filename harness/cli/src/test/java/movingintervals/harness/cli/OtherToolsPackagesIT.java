package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import movingintervals.harness.Outside;
import movingintervals.harness.jury.FlaggedTokenChecker;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packages with which problemtools, BAPCtools and p2d test themselves. */
@Tag("long")
class OtherToolsPackagesIT extends PackageTestBase {
  private static final String BAPCTOOLS = "bapctools/test/problems";

  /** What is not ready, each with the words that say why. BAPCtools does not run these either. */
  private static final Map<String, String> NOT_READY =
      Map.of(
          "solve_stats", "has no problem.yaml",
          "testproblemconfig", "has no tests",
          "hellounix", "there is no accepted submission");

  /** docs/formats-checked.md gives the reason for each. */
  private static final List<String> LEFT_OUT =
      List.of(
          "run_time_error/test-memsize.java should get RTE, but gets TLE",
          "mixed/test-memstatic.cc does not compile",
          "wrong_answer/constant_in_submission.py survives",
          "time_limit_exceeded/ragnar-busy-sleep-");

  /** Whether a submission keeps this margin depends on the speed of the machine. */
  private static final String LACKS_HEADROOM = "the package wants the time limit to be";

  /** These lie in a wrong folder on purpose, and are named after their verdicts. */
  private static final Pattern MISFILED = Pattern.compile("\\w+/(\\w+)\\.bad\\.py");

  /** The source distribution has lost some links of one problem, which are put back. */
  private Path copyOf(String name) throws Exception {
    Path copy = Files.createDirectories(temp.resolve("theirs")).resolve(name);
    finish(
            new ProcessBuilder(
                "cp", "-RL", Outside.file(BAPCTOOLS).resolve(name).toString(), copy.toString()))
        .is(0);
    for (String lost :
        name.equals("identity") ? List.of("y", "n", "t", "yes", "no", "true") : List.<String>of()) {
      Files.createSymbolicLink(
          copy.resolve("generators/" + lost), Path.of(lost.length() == 1 ? "f" : "false"));
    }
    return copy;
  }

  static Stream<Path> packages() throws IOException {
    List<Path> all = new ArrayList<>();
    for (String parent : List.of("problemtools/examples", BAPCTOOLS, "p2d/test/test_data")) {
      all.addAll(FileTrees.list(Outside.file(parent)));
    }
    return all.stream()
        .filter(
            path ->
                path.toString().contains("p2d/")
                    ? path.toString().endsWith("linux.zip")
                    : Files.isDirectory(path));
  }

  /** Each tool holds these submissions to their folders and tags in its own tests. */
  @ParameterizedTest
  @MethodSource("packages")
  void everySubmissionGetsTheVerdictOfItsFolder(Path problem) throws Exception {
    Result result =
        whenTheMachineAllows(
            "verify",
            FileTrees.name(problem).equals("identity") ? copyOf("identity") : problem,
            "--json",
            "--link-root",
            Outside.file("bapctools"));
    String reason = NOT_READY.get(FileTrees.name(problem));
    if (reason != null) {
      assertThat(result.out() + result.err()).contains(reason).doesNotContain("should get");
      return;
    }
    JsonNode verified = result.json().get(0);
    assertThat(verified).as(result.err()).isNotNull();
    assertThat(verified.get("failures"))
        .as(result.err())
        .allMatch(
            failure ->
                LEFT_OUT.stream().anyMatch(failure.asText()::startsWith)
                    || failure.asText().contains(LACKS_HEADROOM)
                    || MISFILED.matcher(failure.asText()).lookingAt());
    for (JsonNode row : verified.get("submissions")) {
      Matcher misfiled = MISFILED.matcher(row.get("file").asText());
      if (misfiled.matches()) {
        assertThat(row.get("verdict").asText()).isEqualToIgnoringCase(misfiled.group(1));
        assertThat(verified.get("failures").toString()).contains(misfiled.group());
      }
    }
    assertThat(verified.get("submissions")).isNotEmpty();
    assertThat(verified.get("skipped").findValuesAsText("reason"))
        .allMatch(
            text ->
                text.matches("its language is unknown|unknown language.*|Python 2 is missing.*"));
  }

  @Test
  void scoresAsProblemtoolsDoes() throws Exception {
    Path problem = Outside.file("problemtools/examples/oddecho");
    Result theirs =
        finish(new ProcessBuilder("verifyproblem", problem.toString(), "-p", "submissions"));
    Map<String, String> expected = new TreeMap<>();
    Pattern.compile("(\\w+)\\.\\w+ \\(.*\\) OK: (\\w+) \\((\\d+)")
        .matcher(theirs.out())
        .results()
        .forEach(line -> expected.put(line.group(1), line.group(2) + " " + line.group(3)));
    assertThat(outcomes(problem, 0)).as(theirs.out()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity", "testseed", "generatorincludes"})
  void generatesTheBytesThatBapctoolsDoes(String name) throws Exception {
    Path copy = copyOf(name);
    FileTrees.remove(copy.resolve("data"));
    // They change no byte, and take most of the time.
    FileTrees.remove(copy.resolve("input_validators"));
    FileTrees.remove(copy.resolve("answer_validators"));
    contest("generate", copy, "--out", temp.resolve("ours")).is(0);
    finish(
        new ProcessBuilder("bt", "generate", "--no-bar", "--no-validators", "--no-visualizer")
            .directory(copy.toFile()));
    Map<String, String> theirs = testsIn(copy.resolve("data"));
    assertThat(theirs).isNotEmpty();
    assertThat(testsIn(temp.resolve("ours").resolve(name))).isEqualTo(theirs);
  }

  private static Map<String, String> testsIn(Path data) throws IOException {
    Map<String, String> tests = new TreeMap<>();
    for (Path file : FileTrees.filesBelow(data)) {
      String name = data.relativize(file).toString();
      // A sample that is only for the statement gets an answer there, but no input.
      // For the tests that are left out by name, see docs/formats-checked.md.
      if (name.matches("(sample|secret)/(?!boolean_generator_).*\\.(in|ans)")
          && Files.exists(data.resolve(name.replaceFirst("ans$", "in")))) {
        tests.put(name, Files.readString(file));
      }
    }
    return tests;
  }

  @ParameterizedTest
  @ValueSource(strings = {"guess-array-1$linux.zip", "little-h-reboot-7$linux.zip"})
  void polygonBecomesAPackageThatProblemtoolsAccepts(String zip) throws Exception {
    Path icpc = exported(Outside.file("p2d/test/test_data/" + zip), "icpc");
    finish(new ProcessBuilder("verifyproblem", icpc.toString(), "-t", "5", "-p", "submissions"))
        .is(0, "OK: AC");
  }

  @Test
  void anOutputValidatorInCppBecomesATestlibChecker() throws IOException {
    Path problem = Outside.file("problemtools/examples/different");
    assertThat(outcomes(exported(problem, "polygon"), 0))
        .containsEntry("different_int", "WA")
        .containsEntry("different_stdio", "AC");
  }

  @Test
  void theDefaultValidatorAgreesWithThatOfProblemtools() throws Exception {
    Path lib = Machine.TOOLS.find("verifyproblem").orElseThrow().resolveSibling("../lib");
    Path theirs =
        FileTrees.list(lib).get(0).resolve("site-packages/problemtools/support/default_validator");
    List<String> tokens =
        List.of(
            "1", "1.0", "1.04", "+1", "01", "1e0", "1e", "-0", "0", ".5", "0.5", "0x1", "0X1p0",
            "100", "104", "1e400", "1e-400", "inf", "INF", "nan", "yes", "YES", "é", "É", "1,0",
            "1f");
    List<String> spaces = List.of(" ", " ", " ", "\n", "\r\n", "\t", "  ", "\f", "");
    List<String> flags =
        List.of(
            "case_sensitive",
            "space_change_sensitive",
            "float_absolute_tolerance 0.05",
            "float_relative_tolerance 5e-2");
    Random random = new Random(14);
    Function<List<String>, String> any = list -> list.get(random.nextInt(list.size()));
    int accepted = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder answer = new StringBuilder();
      StringBuilder output = new StringBuilder();
      for (int part = random.nextInt(2); part < 5; part++) {
        String piece = any.apply(part % 2 == 0 ? spaces : tokens);
        answer.append(piece);
        output.append(random.nextInt(4) > 0 ? piece : any.apply(part % 2 == 0 ? spaces : tokens));
      }
      List<String> chosen =
          flags.stream()
              .filter(flag -> random.nextInt(3) == 0)
              .flatMap(flag -> Stream.of(flag.split(" ")))
              .toList();
      String answerFile = write(temp.resolve("ans"), answer.toString()).toString();
      List<String> command =
          Stream.concat(
                  Stream.of(theirs.toString(), answerFile, answerFile, temp + "/"), chosen.stream())
              .toList();
      int status =
          new ProcessBuilder(command)
              .redirectInput(write(temp.resolve("out"), output.toString()).toFile())
              .start()
              .waitFor();
      CheckerResult ours =
          new TokenChecker(FlaggedTokenChecker.ruleOf(chosen, ""))
              .check(
                  new TestData("", Data.EMPTY, Data.of(answer.toString()), TestOptions.NONE),
                  Data.of(output.toString()));
      assertThat(ours.isOk() ? 42 : 43)
          .as("%s for %s with %s", output, answer, chosen)
          .isEqualTo(status);
      accepted += ours.isOk() ? 1 : 0;
    }
    assertThat(accepted).isBetween(500, 2500);
  }
}

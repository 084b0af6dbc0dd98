package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** verify says of each check whether it ran, and calls a problem ready only if it has looked. */
@Tag("long")
class CheckStatesTest extends EchoTestBase {
  @Test
  void everyCheckHasAStateAndThoseThatDidNotRunAReason() throws IOException {
    JsonNode result = contest("verify", folder, "--json").is(0).json().get(0);
    Map<String, String> states = new HashMap<>();
    for (JsonNode check : result.get("checks")) {
      String state = check.path("state").asText();
      states.put(check.get("name").asText(), state);
      assertThat(check.has("reason")).as(check.toString()).isEqualTo(!state.equals("passed"));
    }
    assertThat(states)
        .hasSize(16)
        .containsEntry("checker-robust", "passed")
        .containsEntry("bounds", "passed")
        .containsEntry("brute-force", "not-applicable")
        .containsEntry("generator-seed", "not-applicable");
    assertThat(result.get("complete").asBoolean()).isTrue();
  }

  @Test
  void checksAfterAnInvalidTestAreSkipped() throws IOException {
    change("tests.yaml", "1000", "1001");
    JsonNode check = check("checker-robust", 1);
    assertThat(check.get("state").asText()).isEqualTo("skipped");
    assertThat(check.get("ok").asBoolean()).isFalse();
  }

  @Test
  void submissionsAreSkippedAfterABrokenChecker() throws IOException {
    declare("checker: check.sh");
    files("=== check.sh\nexit 0\n");
    assertThat(check("submissions", 1).path("state").asText()).isEqualTo("skipped");
  }

  @Test
  void aSubmissionThatDidNotRunIsNotCalledReady() throws IOException {
    files("=== submissions/accepted/echo.hs\nmain = interact id\n");
    assertThat(contest("verify", folder).is(0, "SKIPPED submissions: accepted/echo.hs").out())
        .contains("echo is NOT fully checked")
        .doesNotContain("is ready");
    contest("verify", folder, "--no-skip").is(1, "echo is NOT ready");
  }

  @Test
  void aValidatorThatCannotRunIsNoPassAndIsExported() throws IOException {
    folder = temp.resolve("set/double");
    files(
        DOUBLING
            + "=== problem.yaml\nname: Double\n=== .timelimit\n1\n=== input_validators/rules.hs\nmain = pure ()\n");
    tests("secret", 2, 3);
    contest("verify", folder).is(0, "SKIPPED tests-valid", "NOT fully checked");
    contest("validate", folder, folder.resolve("data/secret/2.in"))
        .is(3)
        .reports("rules.hs did not run");
    Files.delete(folder.resolve("input_validators/range.sh"));
    contest("verify", folder).is(1, "no validator has seen the tests", "double is NOT ready");
    assertThat(exported(folder, "icpc").resolve("input_validators/rules.hs"))
        .hasContent("main = pure ()");
  }

  @Test
  void aGroupMustReachItsOwnBounds() throws IOException {
    groups(1, 7);
    contest("verify", folder).is(1, "no test of the group small reaches its bound n = 100");
    groups(1, 7, 100);
    contest("verify", folder).is(0, "echo is ready");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.50", "0.0, 0"})
  void aBoundOnARealNumberMustBeReached(String least, String spelt) throws IOException {
    Machine.requireTool("python3");
    change("problem.yaml", "[1, 1000]", "[" + least + ", 1000]");
    change("tests.yaml", "\"1\\n", "\"0.75\\n");
    change("problem.yaml", "validate.sh", "validate.py");
    files(
        "=== validate.py\nimport sys\nassert {{n.min}} <= float(sys.stdin.read()) <= {{n.max}}\n");
    change("tests.yaml", "1000", "999.99");
    contest("verify", folder)
        .is(1, "no test reaches the bound n = 0", "no test reaches the bound n = 1000");
    change("tests.yaml", "999.99", "1000.0");
    change("tests.yaml", "0.75", spelt);
    contest("verify", folder).is(0, "echo is ready");
  }

  @Test
  void aBoundThatTheValidatorDoesNotTakeIsNotChecked() throws IOException {
    change("validate.sh", "{{n.max}}", "1000");
    assertThat(check("bounds", 0).path("reason").asText()).contains("n = 1000");
  }

  @Test
  void aCountOfTestsAtABoundIsNotUnderstated() throws IOException {
    contest("report", folder, "--out", temp.resolve("report")).is(0);
    assertThat(temp.resolve("report/index.html")).content().contains("at least 1 of 3");
  }

  @ParameterizedTest
  @CsvSource({
    "'n == 100 ? 350 : n > 100 ? 9000 : 0', score 0 in the group small",
    "'n > 100 ? 440 : 0', score 70 in the group full"
  })
  void aPartialSolutionKeepsItsMarginsInEachGroup(String ms, String change) throws IOException {
    Machine.requireLanguageOf("a.c");
    groups(1, 100);
    declare("scores: {partially_accepted/edge.c: 30}");
    change("problem.yaml", "time_ms: 5000", "time_ms: 400");
    write(folder.resolve("submissions/partially_accepted/edge.c"), spinning(ms));
    contest("verify", folder).is(1, "edge.c misses its margin", change);
    write(folder.resolve("submissions/partially_accepted/edge.c"), spinning("n > 100 ? 9000 : 0"));
    contest("verify", folder).is(0);
  }

  @Test
  void aConstantThatEarnsAGroupDrawsAWarning() throws IOException {
    groups(1, 3, 100);
    assertThat(
            contest("verify", folder)
                .is(0)
                .reports("always prints '1000' passes every test of the group full")
                .err())
        .doesNotContain("group small");
    files("=== submissions/accepted/echo.sh\nread n; echo $((n > 100 ? n : 4))\n");
    contest("verify", folder)
        .is(0)
        .reports("always prints '4' passes every test of the group small");
  }

  @Test
  void aToleranceThatCoversAnIntegerDrawsAWarning() throws IOException {
    declare("tolerance: 1e-4");
    assertThat(contest("verify", folder).is(0).err()).doesNotContain("tolerance");
    change("problem.yaml", "1e-4", "1e-2");
    contest("verify", folder)
        .is(0)
        .reports("the tolerance covers integers too", "1001 passes for 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<5 >5 <ok | line 1 has '5', but the interactor says '4'",
        "<4 >4 | the interactor goes on with 'ok'",
        "<4 >7 <ok | the interactor rejects it",
        "<4 >4 <ok <more | line 4 has 'more', but the interactor says nothing"
      })
  void aSampleDialogueIsReplayed(String lines, String defect) throws IOException {
    declare("interactor: talk.sh");
    files("=== talk.sh\nread n <$1; echo $n; read m; [ \"$m\" = $n ] || exit 1; echo ok\n");
    write(folder.resolve("samples/1.ans"), "");
    write(folder.resolve("samples/1.interaction"), lines.replace(' ', '\n') + "\n");
    contest("verify", folder).is(1, "1.interaction", defect);
    contest("statement", folder, "--out", temp.resolve("out"))
        .is(3)
        .reports("1.interaction", defect);
    write(folder.resolve("samples/1.interaction"), "<4\r\n>4\r\n< ok\r\n");
    assertThat(check("sample-dialogues", 0).get("state").asText()).isEqualTo("passed");
    assertThat(check("checker-robust", 0).get("state").asText()).isEqualTo("not-applicable");
  }

  @Test
  void aPlaceholderIsFilledInOrRefused() throws IOException {
    groups(1, 100);
    files(
        "=== statement.md\nUp to {{small.n.max}}, or $n \\le {{small.n.max}}$.\n\n    n <= {{n.max}}\n");
    assertThat(exported(folder, "icpc").resolve("problem_statement/problem.en.tex"))
        .content()
        .contains("Up to 100", "{100}", "1000")
        .doesNotContain(".max");
    change("statement.md", "le {{small", "le {{tiny");
    contest("export", folder, "--format=icpc", "--out", temp.resolve("again"))
        .is(2)
        .reports("line 1", "{{tiny.n.max}} is not");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{generate: , count: 2}", "{generate: ' '}", "{ans: '4'}", ""})
  void aGeneratedTestWithoutAnInputIsAnError(String entry) throws IOException {
    folder = temp.resolve("set/double");
    files(
        DOUBLING
            + "=== problem.yaml\nname: Double\n=== generators/generators.yaml\ndata:\n  secret:\n    data:\n      two: {in: '2'}\n      lost: "
            + entry
            + "\n");
    contest("verify", folder)
        .is(2)
        .reports("generators.yaml: line 5", "secret/lost", "has no input");
  }

  @ParameterizedTest
  @CsvSource({"'7\\r\\n', CRLF", "'\\uFEFF7\\n', byte-order mark", "'7', no line end"})
  void anInvalidTestNamesHowItWasSaved(String content, String cause) throws IOException {
    Path file =
        write(
            folder.resolve("manual/a.in"),
            content.replace("\\r", "\r").replace("\\n", "\n").replace("\\uFEFF", "\uFEFF"));
    change("tests.yaml", "tests:\n", "tests:\n  - {file: manual/a.in}\n");
    contest("verify", folder).is(1, "secret/a", cause);
    contest("validate", folder, file).is(1, cause);
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import movingintervals.harness.Machine;
import movingintervals.harness.ShippedProblems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class TemplatesTest extends TemplateTestBase {
  @ParameterizedTest
  @CsvSource({
    "checker, cpp",
    "checker, java",
    "checker, python",
    "interactive, cpp",
    "interactive, java",
    "interactive, python",
    "subtasks, cpp",
    "subtasks, java",
    "subtasks, python"
  })
  void eachKindIsReadyAtOnce(String kind, String language) {
    start(kind, language);

    assertThat(contest("verify", "mine", "--no-skip").is(0, "mine is ready").err())
        .doesNotContain("warning");
  }

  @Test
  void cmsCannotTakeATaskWithTheNameOfItsGrader() {
    Machine.requireTool("g++");
    Path set = temp.resolve("named");
    contest("new", "grader", "--kind", "grader", "--problems", set).is(0);
    contest("export", set.resolve("grader"), "--format", "cms", "--out", temp.resolve("out"))
        .is(2)
        .reports("a grader in a problem that is named grader");
  }

  @Test
  void contestantsCanTryAnInteractiveSolution() throws Exception {
    start("interactive", "python");
    String tool = export("icpc-2025").resolve("attachments/testing_tool.py").toString();
    String input = problem.resolve("samples/1.in").toString();

    finish(
            new ProcessBuilder(
                "python3",
                tool,
                input,
                "python3",
                problem.resolve("submissions/accepted/halve.py").toString()))
        .is(0, "found a peak with 4 questions");
    finish(new ProcessBuilder("python3", tool, input, "python3", "-c", "input(); print('! 1')"))
        .is(1)
        .reports("no peak");
    finish(
            new ProcessBuilder(
                "python3",
                tool,
                write(temp.resolve("long.in"), "50\n" + "1 ".repeat(50)).toString(),
                "python3",
                problem.resolve("submissions/wrong_answer/ask_all.py").toString()))
        .is(1)
        .reports("too many questions");
    assertThat(export("polygon").resolve("statement-sections/english/interaction.tex"))
        .content()
        .startsWith("First read")
        .contains("up to 40 questions");
    contest("run", "mine", "ask_all.py", "large").is(1, "> ? 41", "too many questions");
    edit("problem.yaml", "queries: 40", "queries: 3");
    contest("run", "mine", "halve.py").is(3).reports("too many questions");
  }

  @Test
  void aTestOfTheJuryThatFailsIsNamedEvenAfterACachedPass() throws IOException {
    start("checker", "python");
    contest("verify", "mine", "--incremental").is(0);
    write(problem.resolve("invalid_input/fine.in"), "1\n1\n");
    write(problem.resolve("invalid_output/smaller.out"), "1\n");
    write(problem.resolve("valid_output/last.out"), "3\n");

    contest("verify", "mine", "--incremental")
        .is(
            1,
            "invalid_input/fine should be invalid",
            "invalid_output/smaller has a wrong output",
            "rejects the right output of valid_output/last");
    write(problem.resolve("valid_output/alone.in"), "1\n1\n");
    contest("verify", "mine").is(2).reports("alone.in", "NAME.in, NAME.ans, NAME.out");
    Files.createSymbolicLink(
        problem.resolve("invalid_input/link.in"), write(temp.resolve("private.txt"), "x"));
    contest("verify", "mine").is(2).reports("link.in", "outside the package");
  }

  @ParameterizedTest
  @ValueSource(strings = {"icpc-2025", "polygon"})
  void trialsConstantsAndTheNewFoldersReachAnExport(String format) throws IOException {
    start("checker", "python");
    append("problem.yaml", "constants: {lucky: 777}\n");
    append("statement.md", "\nThe lucky number is {{lucky}}.\n");
    plan("{name: lucky, input: \"2\\n{{lucky}} {{a.max}}\\n\"}");
    plan("{name: drawn, generator: generate.py, args: \"{lucky}\"}");
    write(problem.resolve("generate.py"), "import sys\nprint(1, sys.argv[1], sep='\\n')\n");
    submission("rejected/crash.py", "1 / 0\n");
    submission(
        "borderline/last.py", Files.readString(problem.resolve("submissions/accepted/first.py")));
    contest("run", "mine", "first.py", "lucky").is(0, "777 1000000000");
    contest("run", "mine", "first.py", "drawn").is(0, "  777\n");

    Path export = export(format);

    JsonNode reopened = contest("verify", export, "--json").is(0).json().get(0);
    assertThat(reopened.get("checks"))
        .anyMatch(
            check ->
                check.get("name").asText().equals("jury-trials")
                    && check.get("state").asText().equals("passed"));
    assertThat(ShippedProblems.open(export.toString()).files().trials())
        .filteredOn(trial -> !trial.name().startsWith("sample/"))
        .hasSize(3);
    assertThat(reopened.findValuesAsText("expected"))
        .containsExactlyInAnyOrder("AC", "WA", "REJECTED", "OTHER");
    assertThat(
            export.resolve(
                format.equals("polygon")
                    ? "statements/english/problem.tex"
                    : "statement/problem.en.tex"))
        .content()
        .contains("number is 777");
  }

  @Test
  void aMisspeltPlaceholderIsAnError() throws IOException {
    start("interactive", "python");
    edit("statement.md", "{{queries}}", "{{querys}}");
    contest("statement", "mine", "--out", temp.resolve("s"))
        .is(2)
        .reports("{{querys}} is not a constant");

    plan("{name: typo, input: \"1\\n{{b.max}}\\n\"}");
    contest("verify", "mine").is(2).reports("unknown placeholder {{b.max}}");
  }
}

package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problem folders as people leave them. */
class UntidyFoldersTest extends CommandTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "accepted/Half.class",
        "accepted/a.out",
        "accepted/Half.java~",
        "accepted/half",
        "accepted/__pycache__/half.pyc",
        "__pycache__/half.pyc",
        "README.md"
      })
  void aLeftoverAmongTheSubmissionsIsSkipped(String name) throws IOException {
    submission(name, "\0");
    contest("verify", "--update-digests", "--no-skip")
        .is(0, "toy is ready\n")
        .reports("warning", name.replace("/half.pyc", "") + ": skipped");
  }

  @Test
  void aSubmissionInAnUnknownLanguageIsListedAsSkipped() throws IOException {
    submission("wrong_answer/up.hs", "main = print 0");
    contest("verify", "--update-digests")
        .is(0, "SKIPPED submissions", "toy is NOT fully checked")
        .reports("no language has the extension .hs");
    contest("verify", "--no-skip").is(1, "wrong_answer/up.hs cannot be skipped");
  }

  @Test
  void leftoversAreNeitherSamplesNorProblems() throws IOException {
    write(problem.resolve("samples/Thumbs.db"), "");
    write(problem.resolveSibling("__MACOSX/toy/x"), "");
    assertThat(contest("list").is(0, "toy").out()).doesNotContain("MACOSX");
  }

  @ParameterizedTest
  @CsvSource({"True, 0", "FALSE, 0", "yes, 0", "maybe, 2"})
  void aFlagInAnySpelling(String value, int exitCode) throws IOException {
    edit("problem.yaml", "title: Toy", "title: Toy\nunique_answer: " + value);
    contest("list").is(exitCode);
  }

  @ParameterizedTest
  @CsvSource({
    "2e3, 0, 2000 ms",
    "2_000, 0, 2000 ms",
    "2.5, 2, expected an integer",
    "2.000, 2, expected an integer",
    "1e999999999, 2, expected an integer"
  })
  void aWholeNumberInAnySpelling(String value, int exitCode, String text) throws IOException {
    edit("problem.yaml", "5000", value);
    contest("list").endsWith(exitCode, text);
  }

  @Test
  void aSamplesAnswerInUtf16() throws IOException {
    Files.writeString(problem.resolve("samples/1.ans"), "2\r\n", StandardCharsets.UTF_16);
    contest("verify", "--update-digests").is(0);
    Files.writeString(problem.resolve("samples/1.ans"), "3\r\n", StandardCharsets.UTF_16);
    contest("verify").is(1, "its .ans file says '3'");
  }

  @Test
  void anUnfinishedProblemDoesNotHideTheOthers() throws IOException {
    write(problem.resolveSibling("draft/problem.yaml"), "format: 1\ntitle: Draft\n");
    assertThat(contest("list").is(2).reports("draft/problem.yaml: line 1").out())
        .contains("draft", "Toy");
  }

  @Test
  void aProblemWithoutPicturesSaysSo() {
    contest("solve", "toy", problem.resolve("samples/1.in"), "--svg", temp.resolve("a.svg"))
        .is(2)
        .reports("there is no picture");
    home = Machine.CHECKOUT;
    stdin = "1 0\n5 1\n".getBytes(UTF_8);
    contest("solve", "tile", "--svg", temp.resolve("a.svg"))
        .is(2)
        .reports("no picture, as it has no solution");
  }
}

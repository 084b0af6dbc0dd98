package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** solve, validate and check, on the package's own problems. */
class SmallCommandsTest extends CommandTestBase {
  private Path sample;

  @BeforeEach
  void useTheRealPackage() {
    home = Machine.CHECKOUT;
    sample = home.resolve("problems/torty/samples/1.in");
  }

  @Test
  void helpHasNoPlaceholders() {
    assertThat(contest("--help").is(0, "-h, --help").out()).doesNotContain("${");
    assertThat(contest("verify", "-h").is(0, "--update-digests", "Example:").out())
        .doesNotContain("${");
    contest("--version").is(0, "contest ");
  }

  @Test
  void solvesTheSamples() {
    assertThat(contest("solve", "torty", sample).out()).isEqualTo("3\n");
    assertThat(contest("solve", "puppy", home.resolve("problems/puppy/samples/1.in")).out())
        .isEqualTo("2\n");
    assertThat(contest("solve", "torty", sample, "--explain").out())
        .startsWith(
            """
            3
            move interval 1 from [-1, 1) to [1, 3)
            move interval 3 from [4, 6) to [7, 9)
            move interval 5 from [12, 14) to [9, 11)
            """);
  }

  @Test
  void solveReadsInputHoweverItWasSaved() {
    String text = "6 2 13\r\n\r\n  -1\t3 4\u00A05 12\r11";
    for (byte[] saved :
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE),
            text.getBytes(UTF_16),
            ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
            (text + "\032").getBytes(UTF_8))) {
      stdin = saved;
      assertThat(contest("solve", "torty").is(0).out()).isEqualTo("3\n");
    }
    for (Charset unmarked : List.of(UTF_16LE, Charset.forName("windows-1252"))) {
      stdin = text.getBytes(unmarked);
      contest("solve", "torty").is(1).reports("is not UTF-8");
    }
  }

  @Test
  void aPictureReplacesOnlyAnUneditedPicture() throws IOException {
    Path svg = temp.resolve("sample.svg");
    contest("solve", "torty", sample, "--svg", svg).is(0);
    contest("solve", "torty", sample, "--svg", svg).is(0);
    String edited = Files.readString(svg).replace("Before", "Then");
    contest("solve", "torty", sample, "--svg", write(svg, edited))
        .is(2)
        .reports("has been edited since");
    assertThat(svg).hasContent(edited);
  }

  @Test
  void solveRefusesWrongContent() {
    stdin = "3 2 13\r\n1 2\r\n".getBytes(UTF_16);
    contest("solve", "torty", "-")
        .is(1)
        .reports("standard input: line 3, column 1", "number 3 of 3");
    contest("solve", "torty", temp.resolve("gone")).is(2).reports("gone: no such file");
    contest("solve", "torty", temp).is(2).reports("is a folder");
  }

  @Test
  void validateReportsEveryFile() throws IOException {
    Path crlf = write(temp.resolve("crlf\033.in"), "1 1 1\r\n0\r\n");
    contest("validate", "torty", sample).is(0, "1.in: valid");
    contest("validate", "torty", crlf, sample)
        .is(1, "crlf\\u001B.in: line 1, column 6", "CRLF", "1.in: valid");
    contest("validate", "torty", temp.resolve("gone"), crlf).is(2, "CRLF").reports("no such file");
  }

  @Test
  void anOversizedFileIsRefused() throws IOException {
    Path huge = temp.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(5L << 30);
    }
    contest("validate", "torty", huge).is(2).reports("larger than the limit of 64 MiB");
    contest("check", "torty", sample, huge).is(2, "PE", "larger than");
  }

  @Test
  void checkFollowsTestlib() throws IOException {
    Path three = write(temp.resolve("three"), " 3 ");
    Path four = write(temp.resolve("four"), "4\n");
    Path junk = write(temp.resolve("junk"), "x");
    contest("check", "torty", sample, three).is(0, "OK");
    contest("check", "torty", sample, four).is(1, "WA expected 3, found 4");
    contest("check", "torty", sample, junk, three).is(2, "PE");
    contest("check", "torty", sample, temp.resolve("gone")).is(2, "PE", "no such file");
    contest("check", "torty", sample, Files.writeString(temp.resolve("wide"), "3", UTF_16))
        .is(2, "the output is in UTF-16");
    contest("check", "torty", sample, three, junk).is(3, "FAIL", "jury's answer");
    contest("check", "torty", junk, three).is(3).reports("junk: line 1, column 1");
    contest("check", "torty", sample).is(3).reports("Missing required parameter");
  }

  @Test
  void validateTakesAFolder() throws IOException {
    write(temp.resolve("inputs/deep/bad.in"), "1 1 1\n");
    write(temp.resolve("inputs/deep/bad.ans"), "0\n");
    write(temp.resolve("inputs/._bad.in"), "junk");
    assertThat(contest("validate", "torty", temp.resolve("inputs")).is(1, "bad.in: line 2").out())
        .hasLineCount(1);
  }

  @Test
  void aProblemMayBeGivenAsItsFolder() {
    contest("validate", home.resolve("problems/torty") + "/.", sample).is(0, "valid");
    contest("validate", problem, problem.resolve("samples/1.in")).is(0, "valid");
    contest("validate", temp, sample).is(2).reports("unknown problem", "has no problem.yaml");
  }

  @Test
  void badUsageSaysWhatToTypeInstead() {
    contest("walk", "torty").is(2).reports("unknown command 'walk'; there are init, new, verify");
    contest("verify", "--time-scale", "fast").is(2).reports("'fast' is not a number");
    contest("verify", "--jobs", "1.5").is(2).reports("'1.5' is not a whole number");
    contest("export").is(2).reports("FORMAT: icpc (DOMjudge, Kattis)");
    contest("export", "--format", "domjudge").is(2).reports("DOMjudge and Kattis take icpc");
  }
}

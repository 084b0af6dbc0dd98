package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A search says what it covered, and does not succeed on too little. */
@Tag("long")
class SearchCoverageTest extends EchoTestBase {
  private void useAPythonReference() throws IOException {
    Machine.requireTool("python3");
    change("problem.yaml", "echo.sh", "echo.py");
    Files.delete(folder.resolve("submissions/accepted/echo.sh"));
    files("=== submissions/accepted/echo.py\nprint(int(input()) + 1 - 1)\n");
  }

  @Test
  void hardenIsNotCompleteWhileAWrongSubmissionPasses() throws IOException {
    useAPythonReference();
    files("=== submissions/wrong_answer/lucky.sh\ncat\n");
    contest("verify", folder).is(1, "lucky.sh survives");
    JsonNode result = contest("harden", folder, "--time=8", "--json").is(1).json();
    assertThat(result.get("complete").asBoolean()).isFalse();
    assertThat(result.get("gaps").toString()).contains("lucky.sh is filed as wrong");
    assertThat(result.get("open").asInt()).isPositive();
  }

  @Test
  void hardenNamesAPartialSolutionWithFullMarksAndOneThatDidNotRun() throws IOException {
    useAPythonReference();
    groups(1, 100);
    declare("scores: {partially_accepted/all.sh: 30}");
    files(
        "=== submissions/partially_accepted/all.sh\ncat\n=== submissions/wrong_answer/w.hs\nmain = pure ()\n");
    JsonNode result = contest("harden", folder, "--time=6", "--json").is(1).json();
    assertThat(result.get("gaps").toString()).contains("all.sh is filed as wrong");
    assertThat(result.get("unjudged").toString()).contains("w.hs");
  }

  @Test
  void hardenWithoutAnyWrongProgramIsNotComplete() throws IOException {
    contest("harden", folder, "--time=5").is(1, "the tests were not measured");
  }

  @Test
  void theScoreOfAGroupIsNotThatOfTheProblem() throws IOException {
    useAPythonReference();
    groups(1, 100);
    Result result = contest("harden", folder, "--group=small", "--time=6");
    contest("report", folder, "--out", temp.resolve("report")).is(0);
    assertThat(temp.resolve("report/index.html")).content().contains("not run on these tests");
    assertThat(result.out()).contains("score of the group small: ");
  }

  @Test
  void stressCountsDistinctInputs() throws IOException {
    Path right = candidate("right.sh", "cat");
    Path same = candidate("same.sh", "echo 7");
    Path few = candidate("few.sh", "echo $(($1 % 3))");
    contest("stress", right, "--brute", right, "--generator", same, "--runs=60")
        .is(3)
        .reports("same.sh gave the same input in all 60 cases");
    contest("stress", folder, right, "--generator", same, "--runs=60")
        .is(3)
        .reports("same.sh gave the same input");
    contest("stress", right, "--brute", right, "--generator", few, "--runs=60")
        .is(0, "Distinct inputs: 3.");
  }

  @Test
  void stressWithoutACaseIsNoSuccess() throws IOException {
    Result result = contest("stress", folder, candidate("wrong.sh", "echo 0"), "--time=0.000001");
    assertThat(result.is(3).reports("no case was tried").out()).doesNotContain("no failure");
  }

  @Test
  void stressPassesBytesAsTheyAre() throws IOException {
    Path saved = temp.resolve("saved");
    Path generator = candidate("gen.sh", "printf '\\377%s\\n' $1");
    Path count = candidate("count.sh", "wc -c");
    contest(
            "stress",
            count,
            "--brute",
            count,
            "--generator",
            generator,
            "--runs=10",
            "--out",
            saved)
        .is(0);
    contest(
            "stress",
            candidate("zero.sh", "echo 0"),
            "--brute",
            count,
            "--generator",
            generator,
            "--shrink-time=0",
            "--out",
            saved)
        .is(1);
    assertThat(Files.readAllBytes(saved.resolve("zero-1/case.in"))).startsWith((byte) 0xFF);
  }

  @Test
  void mutateLeavesLargeTestsOnDisk() throws Exception {
    Machine.requireTool("python3");
    folder = temp.resolve("set/double");
    files(
        "=== problem.yaml\nname: Double\n=== .timelimit\n5\n=== submissions/accepted/a.py\nprint(2 * int(input()))\n");
    tests("secret", 1, 2, 3, 4, 5, 6);
    for (int n = 2; n <= 6; n++) {
      write(folder.resolve("data/secret/" + n + ".in"), n + "\n" + "1 ".repeat(12 << 20));
    }
    finish(process(List.of("-Xmx64m"), "mutate", folder, "--runs=1")).is(0, "0 holes");
  }
}

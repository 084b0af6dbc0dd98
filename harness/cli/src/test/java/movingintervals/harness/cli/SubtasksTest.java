package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that are in several groups, and the subtasks in verify, the report and the statement. */
@Tag("long")
class SubtasksTest extends PackageTestBase {
  @BeforeEach
  void writeProblem() throws IOException {
    folder = temp.resolve("set/twice");
    files(
        """
        === problem.yaml
        format: 1
        title: Double
        limits: {time_ms: 2000, memory_mib: 256}
        input: n(1..99)
        reference: accepted/right.sh
        scores:
          partially_accepted/three.sh: {small: WA, even: AC, all: [WA, TLE]}
        === tests.yaml
        format: 1
        groups:
          - {name: small, points: 20, bounds: {n: [1, 9]}}
          - {name: even, points: 30, require: n % 2 == 0, takes: fitting, note: "*No* odd | number"}
          - {name: all, points: 50, takes: fitting}
        tests:
          - {name: one, group: small, input: "1\\n"}
          - {name: three, group: small, input: "3\\n"}
          - {name: eight, group: small, input: "8\\n"}
          - {name: nine, group: small, input: "9\\n"}
          - {name: two, group: [even, small], input: "2\\n"}
          - {name: high, group: even, input: "98\\n"}
          - {name: most, input: "99\\n"}
        === submissions/accepted/right.sh
        read n; echo $((2 * n))
        """);
    wrongOn("submissions/partially_accepted/three.sh", "3");
  }

  @Test
  void aSharedTestRunsOnceAndCountsInEachGroup() throws IOException {
    JsonNode wrongOnThree = judged("a.sh", failingOn("3", "echo 0"));
    assertThat(wrongOnThree.get("tests").findValuesAsText("name"))
        .containsExactly("secret/one", "secret/three", "secret/eight", "secret/two", "secret/high");
    assertThat(wrongOnThree.get("score").asInt()).isEqualTo(30);
    for (Map.Entry<String, Integer> wrong : Map.of("8", 0, "2", 0, "98", 20, "99", 50).entrySet()) {
      assertThat(judged("a.sh", failingOn(wrong.getKey(), "echo 0")).get("score").asInt())
          .as(wrong.getKey())
          .isEqualTo(wrong.getValue());
    }
  }

  @Test
  void aTestHasToMeetTheConstraintsOfEachGroupThatItNames() throws IOException {
    change("tests.yaml", "\"2\\n\"", "\"5\\n\"");
    contest("verify", folder).is(1, "secret/two", "it is in the group even too");
  }

  @Test
  void verifyShowsTheSubtasksAndWarnsOfThoseThatNoSubmissionTellsApart() throws IOException {
    contest("verify", folder)
        .is(0, "small (20)  even (30)  all (50)", "WA 0        AC 30      WA 0")
        .reports("no submission tells the subtasks small, all apart");
    wrongOn("submissions/partially_accepted/most.sh", "99");
    Path page = temp.resolve("report");
    assertThat(contest("report", folder, "--out", page).is(0).err()).doesNotContain("apart");
    assertThat(page.resolve("index.html"))
        .content()
        .contains("Submissions against subtasks", "even (30)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      small: WA | small: RTE | 1 | should get RTE on the group small, but gets WA
      even: AC  | even: 10   | 1 | should score 10 on the group even, but scores 30
      even: AC  | odd: AC    | 2 | there is no group 'odd'
      even: AC  | even: OK   | 2 | expected one of ac, wa
      """)
  void aSubmissionIsHeldToItsVerdictInEachGroup(
      String from, String to, int exitCode, String message) throws IOException {
    change("problem.yaml", from, to);
    contest("verify", folder).endsWith(exitCode, message);
  }

  @Test
  void theStatementAndTheExportsKeepTheSubtasks() throws IOException {
    write(
        folder.resolve("statement.md"),
        "Get {{small.points}} points for $n \\le {{small.n.max}}$.\n\n## Scoring\n\n{{subtasks}}\n");
    Path icpc = exported(folder, "icpc-2025");
    assertThat(icpc.resolve("statement/problem.en.tex"))
        .content()
        .contains(
            "Get 20 points",
            "Subtask",
            "small & 20 & $n \\le {9}$",
            "No further constraints",
            "odd")
        .containsPattern("even & 30 & \\$n .* 2 = 0\\$");
    assertThat(icpc.resolve("submissions/submissions.yaml")).content().contains("secret/02-even");
    for (Path export :
        List.of(
            icpc, exported(folder, "icpc"), exported(folder, "polygon"), exported(folder, "cms"))) {
      assertThat(outcomes(export, 0).get("three")).as(export.toString()).endsWith(" 30");
      contest("judge", export, candidate("a.sh", failingOn("8", "echo 0"))).is(1, "score 0");
    }
    assertThat(temp.resolve("out-cms/twice/input").toFile().list()).hasSize(7);
  }
}

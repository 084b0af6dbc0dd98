package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class ScoresTest extends PackageTestBase {
  private void legacy() throws IOException {
    files(
        DOUBLING
            + """
        === problem.yaml
        type: scoring
        === .timelimit
        1
        === data/testdata.yaml
        {on_reject: continue, grader_flags: ignore_sample, range: 0 100}
        === data/secret/testdata.yaml
        {grader_flags: first_error accept_if_any_accepted}
        === data/secret/a/testdata.yaml
        {on_reject: break, grader_flags: min, accept_score: 40}
        === data/secret/b/testdata.yaml
        {on_reject: continue, grader_flags: sum accept_if_any_accepted, accept_score: 30}
        """);
    tests("sample", 1);
    tests("secret/a", 2, 3);
    tests("secret/b", 4, 5);
  }

  private void own() throws IOException {
    files(
        """
        === problem.yaml
        format: 1
        title: Double
        limits: {time_ms: 1000, memory_mib: 256}
        bounds: {n: [1, 99]}
        validator: range.sh
        reference: accepted/right.sh
        scores: {partially_accepted/small.sh: 30}
        === range.sh
        read n && [[ $n =~ ^[1-9][0-9]?$ ]] && ! read more && [ "$n" -ge {{n.min}} ] && [ "$n" -le {{n.max}} ]
        === say.sh
        echo "$1"
        === tests.yaml
        format: 1
        groups:
          - {name: small, points: 30, bounds: {n: [1, 9]}}
          - {name: middle, points: 20, scoring: each}
          - {name: large, points: 50, needs: small}
        tests:
          - {name: one, input: "1\\n", group: small}
          - {name: nine, generator: say.sh, args: "{n.max}", group: small}
          - {name: ten, input: "10\\n", group: middle}
          - {name: more, input: "20\\n", group: middle}
          - {name: most, generator: say.sh, args: "{n.max}"}
        === samples/1.in
        2
        === samples/1.ans
        4
        === statement.md
        Double it.
        === submissions/accepted/right.sh
        read n; echo $((2 * n))
        """);
    wrongOn("submissions/partially_accepted/small.sh", "??");
    wrongOn("submissions/wrong_answer/nine.sh", "9");
    wrongOn("submissions/wrong_answer/ten.sh", "10");
  }

  private String scoreIfWrongOn(String numbers) throws IOException {
    return outcomeOf(judged("a.sh", failingOn(numbers, "echo 0")));
  }

  @Test
  void gradesALegacyPackageAsItsDefaultGraderDoes() throws IOException {
    legacy();
    assertThat(scoreIfWrongOn("1")).isEqualTo("AC 100");
    assertThat(scoreIfWrongOn("3")).isEqualTo("AC 60");
    assertThat(scoreIfWrongOn("4")).isEqualTo("AC 70");
    assertThat(scoreIfWrongOn("*")).isEqualTo("WA 0");
    change("data/secret/b/testdata.yaml", "continue", "break");
    assertThat(scoreIfWrongOn("4")).isEqualTo("AC 40");
  }

  @Test
  void runsACustomGraderAndDoesNotExportIt() throws IOException {
    legacy();
    files(
        """
        === graders/count.sh
        echo "AC $(($(grep -c '^AC') * $1))"
        === data/secret/b/testdata.yaml
        {on_reject: continue, grading: custom, grader_flags: "7"}
        """);
    assertThat(scoreIfWrongOn("4")).isEqualTo("AC 47");
    contest("export", folder, "--format", "polygon", "--out", temp.resolve("out"))
        .is(2)
        .reports("the custom grader of the group secret/b");
  }

  @Test
  void scoresTheCurrentVersionWithDependenciesAndMultipliers() throws IOException {
    files(
        DOUBLING
            + """
        === problem.yaml
        {problem_format_version: 2025-09, type: scoring, limits: {time_limit: 1}}
        === data/secret/a/test_group.yaml
        max_score: 40
        === data/secret/b/test_group.yaml
        {max_score: 60, score_aggregation: sum, require_pass: secret/a}
        === output_validator/half.sh
        read said; [ "$said" = half ] && echo 0.5 >"$3/score_multiplier.txt" && exit 42
        [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
        """);
    tests("secret/a", 2, 3);
    tests("secret/b", 4, 5, 6);
    assertThat(scoreIfWrongOn("5")).isEqualTo("WA 80");
    assertThat(scoreIfWrongOn("3")).isEqualTo("WA 0");
    assertThat(outcomeOf(judged("a.sh", failingOn("6", "echo half")))).isEqualTo("AC 90");
    change("data/secret/b/test_group.yaml", "secret/a", "secret/c");
    contest("verify", folder).is(2).reports("needs secret/c");
  }

  @Test
  void ourGroupsHavePointsNeedsAndBoundsOfTheirOwn() throws IOException {
    own();
    assertThat(outcomes(folder, 0))
        .isEqualTo(Map.of("right", "AC 100", "small", "WA 30", "nine", "WA 20", "ten", "WA 90"));
    change("problem.yaml", "small.sh: 30", "small.sh: [31, 50]");
    contest("verify", folder).is(1, "should score 31 to 50, but scores 30");
    change("tests.yaml", "group: middle", "group: small");
    contest("verify", folder).is(2).reports("the group 'middle' has no tests");
    change("tests.yaml", "\"20\\n\", group: small", "\"20\\n\", group: middle");
    contest("verify", folder).is(1, "secret/ten", "under the bounds of its group");
  }

  @ParameterizedTest
  @ValueSource(strings = {"icpc", "icpc-2025", "polygon"})
  void anExportKeepsEveryScore(String format) throws IOException {
    Machine.requireLanguageOf("check.cpp");
    own();
    Map<String, String> scores = new TreeMap<>(outcomes(exported(folder, format), 0));
    scores.replaceAll((name, outcome) -> outcome.replaceFirst(".* ", ""));
    assertThat(scores).isEqualTo(Map.of("right", "100", "small", "30", "nine", "20", "ten", "90"));
  }

  @Test
  void cmsGetsANeededGroupsTestsByTheirNames() throws IOException {
    folder = temp.resolve("twice");
    own();
    assertThat(exported(folder, "cms").resolve("task.yaml"))
        .content()
        .contains(
            "n_input: 6", "[30, \"(001|002)$\", \"small\"]", "[50, \"(001|002|005)$\", \"large\"]");
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports as the judges' importers treat them, and what they cannot keep. */
@Tag("long")
class ImportersTest extends PackageTestBase {
  private static final String CURRENT =
      "=== problem.yaml\nproblem_format_version: 2025-09\nname: Double\n";

  private DomjudgeImport imported(String format) throws IOException {
    return new DomjudgeImport(Path.of(exported(folder, format) + ".zip"));
  }

  private Result export(String format, Object... more) {
    return contest(
        ArrayUtils.addAll(
            new Object[] {"export", "--format", format, "--out", temp.resolve("out")}, more));
  }

  /**
   * The validator's exit code on the test 3, which it gets under relative paths from another
   * folder.
   */
  private int validate(Path run, String output) throws Exception {
    Path work = Files.createTempDirectory(temp, "work");
    write(work.resolve("in"), "3\n");
    write(work.resolve("ans"), "6\n");
    Files.createDirectory(work.resolve("feedback"));
    return finish(
            new ProcessBuilder(run.toString(), "in", "ans", "feedback/")
                .directory(work.toFile())
                .redirectInput(write(work.resolve("out"), output + "\n").toFile()))
        .exitCode();
  }

  private void polygon(String tests, String jury) throws IOException {
    files(
        """
        === problem.xml
        <problem short-name="double"><names><name language="english" value="Double"/></names>
        <judging><testset name="tests"><time-limit>2000</time-limit><memory-limit>268435456</memory-limit>
        <input-path-pattern>tests/%%02d</input-path-pattern><answer-path-pattern>tests/%%02d.a</answer-path-pattern>
        <test-count>3</test-count>%s</testset></judging>
        <assets>%s<checker><source path="files/check.sh"/></checker>
        <solutions><solution tag="main"><source path="solutions/right.sh"/></solution></solutions></assets></problem>
        === files/check.sh
        read said <"$2"; [ "$said" = half ] && echo "partially correct (0)" >&2 && exit 0
        [ "${said#+}" = "$(tr -d + <"$3")" ]
        === solutions/right.sh
        read n; echo $((2 * n))
        """
            .formatted(tests, jury));
    for (int n = 1; n <= 3; n++) {
      write(folder.resolve("tests/0" + n), n + "\n");
      write(folder.resolve("tests/0" + n + ".a"), 2 * n + "\n");
    }
  }

  @Test
  void anInteractorWithACheckerBuildsInOneFolder() throws Exception {
    polygon(
        "<tests><test/><test/><test/></tests>",
        "<interactor><source path='files/talk.sh'/></interactor>");
    write(folder.resolve("files/talk.sh"), "cat \"$1\"; read said; echo \"$said\" >\"$2\"\n");
    Path run = imported("icpc").buildValidator(temp.resolve("flat"));
    assertThat(List.of(validate(run, "6"), validate(run, "7"), validate(run, "half")))
        .containsExactly(42, 43, 43);
    assertThat(imported("icpc-2025").yaml("problem.yaml").get("type").text())
        .isEqualTo("interactive");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
      === output_validator/build
      #!/bin/sh
      cp lib/run run && chmod +x run
      === output_validator/lib/run
      #!/bin/sh
      read said; [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
      """,
        """
      === output_validator/check.sh
      read said; [ "$said" = "$(cat "$2")" ] && exit "$(cat codes/accept)"; exit 43
      === output_validator/codes/accept
      42
      """
      })
  void aValidatorWithSubfoldersBuildsInOneFolder(String validator) throws Exception {
    files(DOUBLING + CURRENT + validator);
    tests("secret", 3);
    Path run = imported("icpc").buildValidator(temp.resolve("flat"));
    assertThat(List.of(validate(run, "6"), validate(run, "7"))).containsExactly(42, 43);
  }

  @Test
  void domjudgeGivesEachFailureOurScore() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + """
        type: scoring
        === data/secret/a/test_group.yaml
        max_score: 40
        === data/secret/a/2.yaml
        input_validator_args: ["2"]
        === data/secret/b/test_group.yaml
        {max_score: 50, score_aggregation: sum}
        === data/secret/c/test_group.yaml
        {max_score: 10, require_pass: secret/a}
        """);
    tests("sample", 1);
    tests("secret/a", 2, 3);
    tests("secret/b", 4, 5, 6);
    tests("secret/c", 7);
    DomjudgeImport theirs = imported("icpc");
    for (String failed : List.of("0", "1", "2", "3", "5", "7")) {
      assertThat(theirs.score(Set.of(failed)))
          .as(failed)
          .isCloseTo(
              judged("a.sh", failingOn(failed, "echo 0")).get("score").asDouble(), within(1e-5));
    }
    write(temp.resolve("set/contest.yaml"), "problems: [double]\n");
    export("icpc", "--contest", temp.resolve("set")).is(0);
    assertThat(temp.resolve("out/contest.yaml")).content().contains("scoreboard_type: \"score\"");
  }

  @Test
  void aSubmissionInAFolderIsSubmittedWhole() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + """
        === submissions/accepted/table/main.sh
        read n; echo $(($(cat factor) * n))
        === submissions/accepted/table/factor
        2
        === data/secret/2.yaml
        input_validator_args: ["2"]
        """);
    tests("secret", 2, 3);
    assertThat(imported("icpc").submissions())
        .isEqualTo(
            Map.of(
                "accepted/right.sh",
                List.of("right.sh"),
                "accepted/table/",
                List.of("factor", "main.sh")));
    assertThat(outcomes(exported(folder, "icpc"), 0)).containsEntry("table", "AC");
    export("dmoj", folder).is(0).reports("accepted/table is left out");
  }

  @Test
  void severalPassesReachDomjudge() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + """
        type: multi-pass
        limits: {validation_passes: 3}
        === output_validator/check.sh
        read said; [ "$said" = 12 ] && exit 42; [ "$said" = 6 ] || exit 43; echo 6 >"$3/nextpass.in"; exit 42
        """);
    tests("secret", 3);
    Yaml manifest = imported("icpc").yaml("problem.yaml");
    assertThat(manifest.get("validation").text()).isEqualTo("custom multi-pass");
    assertThat(manifest.get("limits").get("validation_passes").text()).isEqualTo("3");
    assertThat(outcomes(exported(folder, "icpc"), 0)).containsEntry("right", "AC");
  }

  @Test
  void theHiddenAnswerOfSeveralPassesIsNoSample() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + """
      type: multi-pass
      === output_validator/check.sh
      exit 42
      === data/sample/1.in
      1
      === data/sample/1.ans
      a hint
      === data/sample/1.interaction
      <1
      >2
      """);
    tests("secret", 3);
    assertThat(exported(folder, "icpc").resolve("data/sample").toFile().list())
        .containsExactly("1.interaction");
  }

  @Test
  void whatWouldChangeAResultIsRefused() throws IOException {
    files(
        DOUBLING
            + "=== problem.yaml\nname: D\n=== data/testdata.yaml\n{grader_flags: ignore_sample, on_reject: continue}\n");
    tests("sample", 1);
    tests("secret", 3);
    export("icpc", folder).is(2).reports("though it fails a sample");
    files("=== problem.yaml\n{type: scoring, grading: {objective: min}}\n");
    export("icpc", folder).is(2).reports("the lowest score is the best");
  }

  @Test
  void aFolderThatPermitsMoreStillDoes() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + """
      === submissions/submissions.yaml
      wrong_answer: {permitted: [AC, WA, RTE]}
      === submissions/wrong_answer/both.sh
      read n; [ $n = 2 ]
      """);
    tests("secret", 2, 3);
    assertThat(outcomes(exported(folder, "icpc-2025"), 0)).containsKey("both");
  }

  @Test
  void restrictionsAreKeptOrNamed() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + "languages: [bash]\nallow_file_writing: true\nlimits: {code: 1, validation_time: 300}\n");
    tests("secret", 3);
    assertThat(exported(folder, "icpc-2025").resolve("problem.yaml"))
        .content()
        .contains(
            "languages: [\"bash\"]", "allow_file_writing: true", "code: 1", "validation_time: 300");
    export("icpc", folder).is(0).reports("no place for languages or allow_file_writing");
    FileTrees.remove(temp.resolve("out"));
    export("dmoj", folder)
        .is(0)
        .reports("no place for code, validation_time, languages, allow_file_writing");
  }

  @Test
  void contestantsGetTheSampleThatTheStatementShows() throws IOException {
    polygon("<tests><test sample='true'/><test sample='true'/><test/></tests>", "");
    files(
        """
        === statement-sections/english/example.01
        1
        === statement-sections/english/example.01.a
        +2
        === statement-sections/english/example.02
        2
        === statement-sections/english/example.02.a
        some even number
        """);
    Path legacy = exported(folder, "icpc").resolve("data");
    assertThat(legacy.resolve("sample/01.ans")).hasContent("+2");
    assertThat(legacy.resolve("sample/02.ans")).doesNotExist();
    assertThat(legacy.resolve("secret/01-02.ans")).hasContent("4");
    Path current = exported(folder, "icpc-2025").resolve("data/sample");
    assertThat(current.resolve("02.ans")).hasContent("4");
    assertThat(current.resolve("02.ans.statement")).hasContent("some even number");
    assertThat(current.resolve("02.ans.download")).hasContent("some even number");
    assertThat(exported(folder, "cms").resolve("att/output0.txt")).hasContent("+2");
  }

  @Test
  void aDialogueHidesTheFilesOfItsTest() throws IOException {
    files(
        DOUBLING
            + CURRENT
            + """
        type: interactive
        === output_validator/talk.sh
        echo 21; read said; [ "$said" = 42 ] && exit 42; exit 43
        """);
    tests("sample", 1);
    tests("secret", 3);
    Path samples = exported(folder, "icpc-2025").resolve("data/sample");
    assertThat(samples.resolve("1.in.download")).hasContent("21");
    assertThat(samples.resolve("1.ans.download")).hasContent("42");
  }

  @Test
  void cmsGetsEachTestOnceInAChainOfGroups() throws IOException {
    files(DOUBLING + CURRENT + "type: scoring\n");
    // Each group needs the one before.
    for (int group = 0; group < 30; group++) {
      write(
          folder.resolve("data/secret/" + (10 + group) + "/test_group.yaml"),
          "max_score: 3\n" + (group == 0 ? "" : "require_pass: secret/" + (9 + group)));
      tests("secret/" + (10 + group), 3 * group + 1, 3 * group + 2, 3 * group + 3);
    }
    Path task = exported(folder, "cms");
    Yaml settings = Yaml.readForeign(task.resolve("task.yaml"));
    assertThat(settings.get("n_input").integer(1, 9999)).isEqualTo(90);
    List<Yaml> groups = settings.get("score_type_parameters").items();
    assertThat(groups).hasSize(30);
    for (int group = 0; group < groups.size(); group++) {
      List<Integer> inputs = new ArrayList<>();
      for (int test = 0; test < 90; test++) {
        if ("%03d".formatted(test).matches(groups.get(group).items().get(1).text())) {
          inputs.add(
              Integer.valueOf(
                  Files.readString(task.resolve("input/input" + test + ".txt")).strip()));
        }
      }
      assertThat(inputs)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.rangeClosed(1, 3 * group + 3).boxed().toList());
    }
  }

  @Test
  void cmsKeepsTheDecimalsOfAScore() throws IOException {
    files(DOUBLING + CURRENT + "type: scoring\n");
    tests("secret", 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(exported(folder, "cms").resolve("task.yaml"))
        .content()
        .contains("score_precision: 1");
  }

  @Test
  void oneRefusalDoesNotHideTheOthers() throws IOException {
    files(DOUBLING + CURRENT + "=== include/bash/data\n");
    tests("secret", 3);
    folder = temp.resolve("set/second");
    files(DOUBLING + CURRENT + "=== data/secret/3.yaml\nargs: [\"9\"]\n");
    tests("secret", 3);
    folder = temp.resolve("set/third");
    files(DOUBLING + CURRENT);
    tests("secret", 300);
    export("icpc", "--problems", temp.resolve("set"))
        .is(3)
        .reports(
            "include/bash: cannot be exported",
            "the arguments or files that secret/3",
            "secret/300");
    assertThat(temp.resolve("out/second")).doesNotExist();
  }

  @Test
  void aContestKeepsItsPackagesInProblemsAndMayGiveTheTimeLimit() throws IOException {
    folder = temp.resolve("set/problems/double");
    files(DOUBLING + CURRENT);
    tests("secret", 3);
    write(temp.resolve("set/problems/tools/make.sh"), "");
    write(temp.resolve("set/contest.yaml"), "id: c\n");
    write(temp.resolve("set/problems.yaml"), "- {id: double, label: A, time_limit: 7}\n");
    contest("list", "--contest", temp.resolve("set")).is(0, "7000 ms");
    assertThat(contest("list", "--problems", folder.getParent()).is(0, "inferred").out())
        .doesNotContain("tools");
  }

  @ParameterizedTest
  @CsvSource({"problem.json, tps", "info.toml, library-checker"})
  void aFormatThatIsNotReadIsNamed(String file, String format) throws IOException {
    write(folder.resolve(file), "");
    contest("verify", folder).is(2).reports("in the format of " + format);
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class IcpcPackageTest extends PackageTestBase {
  private static final String CURRENT =
      "problem_format_version: 2025-09\nname: Double\nlimits: {time_limit: 1}\n";

  @BeforeEach
  void writePackage() throws IOException {
    files(DOUBLING + "=== problem.yaml\nname: Double\n=== .timelimit\n1\n");
    tests("sample", 1);
    tests("secret", 2, 3);
  }

  @Test
  void servesEveryCommandAndWritesNothingIntoThePackage() throws IOException {
    wrongOn("submissions/wrong_answer/three.sh", "3");
    List<Path> before = FileTrees.filesBelow(folder);
    contest("verify", folder).is(0, "wrong_answer/three.sh", "double is ready");
    contest("judge", folder, folder.resolve("submissions/wrong_answer/three.sh"))
        .is(1, "WA on secret/3");
    contest("validate", folder, write(temp.resolve("big.in"), "100\n")).is(1, "out of range");
    contest("check", folder, folder.resolve("data/secret/2.in"), write(temp.resolve("o"), "4"))
        .is(0, "OK");
    contest("generate", folder, "--out", temp.resolve("made")).is(0);
    assertThat(temp.resolve("made/double/secret/3.ans")).hasContent("6");
    contest("report", folder, "--out", temp.resolve("report.html")).is(0);
    contest("verify", folder, "--update-digests").is(2).reports("nothing is written");
    assertThat(FileTrees.filesBelow(folder)).isEqualTo(before);
  }

  @Test
  void holdsALegacySubmissionToItsFirstFailureAndALaterOneToEveryTest() throws IOException {
    files(
        "=== submissions/wrong_answer/both.sh\nread n; case $n in 2) echo 0 ;; 3) exit 1 ;; *) echo 2 ;; esac\n");
    files(
        "=== submissions/run_time_error/late.sh\nread n; case $n in 2) echo 0 ;; 3) exit 1 ;; *) echo 2 ;; esac\n");
    assertThat(
            contest("verify", folder)
                .is(1, "run_time_error/late.sh should get RTE, but gets WA")
                .out())
        .doesNotContain("both.sh should");
    write(folder.resolve("problem.yaml"), CURRENT);
    contest("verify", folder).is(1, "wrong_answer/both.sh should get WA, but gets RTE on secret/3");
  }

  @Test
  void countsAnEmptyOutputAsWrongAndShowsOurOwnVerdict() throws IOException {
    files("=== submissions/wrong_answer/mute.sh\ntrue\n");
    assertThat(outcomes(folder, 0)).containsEntry("mute", "PE");
  }

  @Test
  void passesEachGroupItsFlags() throws IOException {
    files(
        """
        === data/secret/near/testdata.yaml
        output_validator_flags: float_absolute_tolerance 0.5
        input_validator_flags: "9"
        """);
    tests("secret/near/deeper", 7);
    assertThat(outcomeOf(judged("a.sh", failingOn("7", "echo 14.4")))).isEqualTo("AC");
    assertThat(outcomeOf(judged("b.sh", failingOn("3", "echo 6.4")))).isEqualTo("WA");
    contest("check", folder, folder.resolve("data/secret/3.in"), write(temp.resolve("o"), "6.4"))
        .is(1);
    tests("secret/near", 10);
    contest("verify", folder).is(1, "secret/near/10", "out of range");
    change("data/secret/near/testdata.yaml", "float_absolute_tolerance", "float_tolerence");
    contest("judge", folder, folder.resolve("submissions/accepted/right.sh"))
        .is(2)
        .reports("no flag 'float_tolerence'");
  }

  @Test
  void usesALegacyOutputValidatorOnlyIfAskedAndBuildsItByItsScripts() throws IOException {
    files(
        """
        === output_validators/even/build
        #!/bin/sh
        cp judge run && chmod +x run
        === output_validators/even/judge
        #!/bin/sh
        read said; [ $((said % 2)) = 0 ] && exit 42
        echo "$said is odd" >"$3/judgemessage.txt"; exit 43
        """);
    assertThat(outcomeOf(judged("a.sh", "echo 8\n"))).isEqualTo("WA");
    change("problem.yaml", "name:", "validation: custom\nname:");
    assertThat(outcomeOf(judged("a.sh", "echo 8\n"))).isEqualTo("AC");
    assertThat(judged("b.sh", "echo 7\n").get("message").asText()).isEqualTo("7 is odd");
    change("output_validators/even/judge", "exit 42", "exit 0");
    contest("judge", folder, candidate("a.sh", "echo 8\n"))
        .is(3)
        .reports("42 accepts and 43 rejects");
  }

  @Test
  void infersTheTimeLimitFromTheSlowestAcceptedRun() throws IOException {
    Files.delete(folder.resolve(".timelimit"));
    write(folder.resolve("problem.yaml"), "limits: {time_multiplier: 1, time_resolution: 7}\n");
    assertThat(contest("verify", folder, "--json").is(0).json().get(0).get("timeLimitMs").asInt())
        .isEqualTo(7000);
    write(folder.resolve("domjudge-problem.ini"), "probid = A\ntimelimit='2.5'\n");
    assertThat(contest("verify", folder, "--json").is(0).json().get(0).get("timeLimitMs").asInt())
        .isEqualTo(2500);
    write(folder.resolve("domjudge-problem.ini"), "probid = A\ntimelimit = soon\n");
    contest("verify", folder).is(2).reports("domjudge-problem.ini: line 2", "soon");
  }

  @Test
  void runsThePackagesOwnTrialsOfItsValidators() throws IOException {
    write(folder.resolve("problem.yaml"), CURRENT);
    tests("invalid_input", 100);
    tests("invalid_output", 4);
    tests("valid_output", 4);
    files("=== data/invalid_output/4.out\n9\n=== data/valid_output/4.out\n  8\n");
    contest("verify", folder).is(0);
    tests("invalid_input", 5);
    files("=== data/invalid_output/4.out\n8\n=== data/valid_output/4.out\n9\n");
    contest("verify", folder)
        .is(
            1,
            "invalid_input/5 should be invalid",
            "invalid_output/4 has a wrong output",
            "the right output of valid_output/4");
  }

  @Test
  void followsSubmissionsYaml() throws IOException {
    write(folder.resolve("problem.yaml"), CURRENT);
    wrongOn("submissions/mixed/three.sh", "3");
    files(
        """
        === submissions/submissions.yaml
        mixed/{two,three}.*:
          secret/2: {permitted: [AC]}
          "secret/*": {required: [WA], message: expected 6}
        """);
    contest("verify", folder).is(0);
    change("submissions/submissions.yaml", "secret/2", "secret/3");
    contest("verify", folder).is(1, "mixed/three.sh", "on secret/3");
    change("submissions/submissions.yaml", "permitted", "allowed");
    contest("verify", folder).is(2).reports("line 2", "unknown key 'allowed'");
  }

  @Test
  void fillsInConstantsButNeverInAContestantsCode() throws IOException {
    write(
        folder.resolve("problem.yaml"),
        CURRENT + "constants: {most: {value: 3, twice: 6}, factor: 2}\n");
    change("input_validators/range.sh", "99", "{{most}}");
    change("submissions/accepted/right.sh", "2 *", "{{factor}} *");
    contest("verify", folder).is(0);
    contest("validate", folder, write(temp.resolve("4.in"), "4\n")).is(1);
    assertThat(outcomeOf(judged("a.sh", failingOn("3", "echo {{most.twice}}")))).isEqualTo("WA");
  }

  @Test
  void givesASolutionIncludedCodeAndATestsArgumentsAndFiles() throws IOException {
    write(folder.resolve("problem.yaml"), CURRENT);
    files(
        """
        === include/default/main.sh
        . ./solve.sh; read n; solve $((n + ${1:-0} + $(cat more.txt 2>&- || echo 0)))
        === data/secret/2.yaml
        args: ["10"]
        input_validator_args: ["99"]
        === data/secret/2.files/more.txt
        100
        === data/secret/2.ans
        224
        """);
    assertThat(outcomeOf(judged("solve.sh", "solve() { echo $((2 * $1)); }\n"))).isEqualTo("AC");
    contest("export", folder, "--format", "icpc", "--out", temp.resolve("out"))
        .is(2)
        .reports("include/default: cannot be exported");
  }

  @Test
  void takesAnUntidyPackageAndSaysWhatItPassesOver() throws IOException {
    wrongOn("submissions/slow_accepted/odd.sh", "3");
    files(
        "=== submissions/accepted/other.hs\nmain = pure ()\n=== submissions/stray.sh\ntrue\n=== problem.yaml\noldkey: 1\n");
    contest("verify", folder)
        .is(0)
        .reports(
            "slow_accepted: the format has no such verdict",
            "other.hs: skipped",
            "stray.sh: skipped",
            "'oldkey' is not supported");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      problem.yaml            | type: static                     | type: static
      problem.yaml            | problem_format_version: 2031-01  | found '2031-01'
      problem.yaml            | validation: custom               | takes one output validator
      static_validator/a.sh   | true                             | a static validator is not supported
      data/secret/9.in        | 9                                | has no .ans file
      data/testdata.yaml      | grader_flags: median             | no flag 'median'
      data/testdata.yaml      | grading: custom                  | one program in graders/
      """)
  void refusesByName(String file, String text, String complaint) throws IOException {
    write(folder.resolve(file), text + "\n");
    contest("verify", folder).is(2).reports(complaint);
  }

  @Test
  void ourOwnStandardsDrawOnlyWarnings() throws IOException {
    FileTrees.remove(folder.resolve("data/secret"));
    files(
        "=== generators/any.sh\necho 7; echo $RANDOM$RANDOM\n=== generators/generators.yaml\ndata: {secret: {data: {a: any.sh}}}\n");
    contest("verify", folder).is(0).reports("is not repeatable", "accepts damaged copies");
    contest(
            "generate",
            folder,
            "--seed",
            "some secret words, and enough of them",
            "--out",
            temp.resolve("made"))
        .is(0)
        .reports("the seed has no effect");
  }

  @Test
  void aGeneratorThatIsAListOfFilesMayImportThem() throws IOException {
    Machine.requireLanguageOf("a.py");
    FileTrees.remove(folder.resolve("data/secret"));
    files(
"""
=== generators/main.py
import lucky
print(lucky.number)
=== generators/lucky.py
number = 7
=== generators/generators.yaml
generators: {both: [main.py, lucky.py]}
data: {secret: {data: {a: both}}}
""");
    contest("generate", folder, "--out", temp.resolve("made")).is(0);
    assertThat(temp.resolve("made/double/secret/a.in")).hasContent("7");
  }

  @Test
  void noticesAChangedTest() throws IOException {
    String source = failingOn("5", "echo 0");
    assertThat(outcomeOf(judged("a.sh", source))).isEqualTo("AC");
    files("=== data/secret/3.in\n5\n=== data/secret/3.ans\n10\n");
    assertThat(outcomeOf(judged("a.sh", source))).isEqualTo("WA");
  }

  /** The seeds are worked out from its rule; OtherToolsPackagesIT compares with the tool itself. */
  @Test
  void generatesWhatIsNotStoredAsBapctoolsDoes() throws IOException {
    FileTrees.remove(folder.resolve("data/secret"));
    files(
        """
        === input_validators/range.sh
        exit 42
        === generators/say.sh
        echo "$1"
        === generators/both.sh
        echo 5 >"$1.in"; echo ten >"$1.ans"
        === generators/manual/kept.in
        6
        === generators/generators.yaml
        solution: /submissions/accepted/right.sh
        colour: red
        data:
          secret:
            data:
              - small:
                  data:
                    - seeded: say.sh {seed}
                    - salted: {generate: "say.sh {seed:1}", random_salt: x, count: 2}
                    - counted: {generate: "say.sh {count}", count: 9..=10}
              - rest:
                  include: [seeded]
                  data:
                    files: both.sh {name}
                    copied: {copy: manual/kept}
                    written: {in: "7"}
        """);
    contest("generate", folder, "--out", temp.resolve("made")).is(0, "10 tests");
    Path secret = temp.resolve("made/double/secret");
    assertThat(secret.resolve("1-small/1-seeded.in")).hasContent("1940288092");
    assertThat(secret.resolve("2-rest/1-seeded.in")).hasContent("1940288092");
    assertThat(secret.resolve("1-small/3-salted-2.in")).hasContent("1283249983");
    assertThat(secret.resolve("1-small/4-counted-09.ans")).hasContent("18");
    assertThat(secret.resolve("2-rest/files.ans")).hasContent("ten");
    assertThat(secret.resolve("2-rest/copied.ans")).hasContent("12");
    assertThat(secret.resolve("2-rest/written.in")).content().isEqualTo("7\n");
    contest("verify", folder).is(1).reports("line 2, column 9: the key 'colour' is not supported");
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class PolygonPackageTest extends PackageTestBase {
  private static final String LEGEND = "Double $n$, \\textit{quickly}. % as agreed\n";

  /** A standard package: it has no answers, and its script makes two of the tests. */
  @BeforeEach
  void writePackage() throws IOException {
    files(
        """
        === problem.xml
        <?xml version="1.0" encoding="utf-8"?>
        <problem short-name="double-it">
          <names><name language="english" value="Double It"/></names>
          <judging input-file="" output-file="">
            <testset name="tests">
              <time-limit>1000</time-limit>
              <memory-limit>268435456</memory-limit>
              <test-count>3</test-count>
              <input-path-pattern>tests/%02d</input-path-pattern>
              <answer-path-pattern>tests/%02d.a</answer-path-pattern>
              <tests>
                <test method="manual" sample="true" group="0" points="0"/>
                <test method="generated" cmd="say 5" group="1" points="30"/>
                <test method="generated" cmd="say 7 3" from-file="3" group="2" points="70"/>
              </tests>
              <groups>
                <group name="0" points-policy="complete-group"/>
                <group name="1" points-policy="complete-group"/>
                <group name="2" points-policy="complete-group"><dependencies><dependency group="1"/></dependencies></group>
              </groups>
            </testset>
          </judging>
          <files><executables><executable><source path="files/say.sh"/></executable></executables></files>
          <assets>
            <checker name="std::ncmp.cpp" type="testlib"/>
            <validators><validator><source path="files/digit.sh"/></validator></validators>
            <solutions>
              <solution tag="main"><source path="solutions/right.sh"/></solution>
              <solution tag="wrong-answer"><source path="solutions/five.sh"/></solution>
              <solution tag="rejected"><source path="solutions/seven.sh"/></solution>
            </solutions>
          </assets>
        </problem>
        === files/say.sh
        if [ -n "$2" ]; then echo "$1" >"$2"; else echo "$1"; fi
        === files/digit.sh
        read n && [[ $n =~ ^[1-9]$ ]] && [[ $* = *--group* || $n = 2 ]]
        === solutions/right.sh
        read n; echo $((2 * n))
        """);
    write(folder.resolve("tests/01"), "2\r\n");
    write(folder.resolve("statement-sections/english/legend.tex"), LEGEND);
    wrongOn("solutions/five.sh", "5");
    write(folder.resolve("solutions/seven.sh"), failingOn("7", "exit 1"));
  }

  @Test
  void makesTheTestsOfTheScriptAndScoresItsGroups() throws IOException {
    assertThat(outcomes(folder, 0))
        .isEqualTo(Map.of("right", "AC 100", "five", "WA 0", "seven", "RTE 30"));
    assertThat(contest("verify", folder, "--json").json().findValuesAsText("file"))
        .contains("five.sh");
  }

  @Test
  void holdsASolutionToItsTag() throws IOException {
    change("problem.xml", "rejected", "wrong-answer");
    contest("verify", folder).is(1, "seven.sh should get WA, but gets RTE on secret/03");
    change("problem.xml", "wrong-answer", "do-not-run");
    contest("verify", folder).is(0).reports("solutions/seven.sh is not run");
  }

  @Test
  void getsANewTestInItsLastGroup() throws IOException {
    String before = Files.readString(folder.resolve("problem.xml"));
    Path wrong = candidate("<nine>.sh", failingOn("9", "echo 0"));
    contest("harden", folder, wrong, "--time", 60, "--max-tests", 1, "--write")
        .is(0, "added secret/04");
    assertThat(folder.resolve("tests/04")).hasContent("9");
    assertThat(Files.readString(folder.resolve("problem.xml")))
        .isEqualTo(
            before
                .replace("count>3", "count>4")
                .replace(
                    "\"70\"/>",
                    "\"70\"/>\n        <test description=\"Kills &lt;nine&gt;.sh (WA).\" group=\"2\" method=\"manual\" points=\"0.0\"/>"));
    assertThat(outcomeOf(contest("judge", folder, wrong, "--json").is(1).json().get(0)))
        .isEqualTo("WA 30");
  }

  @Test
  void givesASolutionItsFiles() throws IOException {
    change(
        "problem.xml",
        "input-file=\"\" output-file=\"\"",
        "input-file=\"a.in\" output-file=\"a.out\"");
    files("=== solutions/right.sh\nread n <a.in; echo $((2 * n)) >a.out\n");
    assertThat(outcomeOf(judged("a.sh", "read n <a.in; echo $((n + n)) >a.out\n")))
        .isEqualTo("AC 100");
    assertThat(outcomeOf(judged("b.sh", "read n <a.in; echo $((n + n))\n"))).isEqualTo("PE 0");
    contest("export", folder, "--format", "icpc", "--out", temp.resolve("out"))
        .is(2)
        .reports("input or output through files");
    assertThat(exported(folder, "cms").resolve("task.yaml")).content().contains("infile: \"a.in\"");
  }

  @Test
  void takesPointsFromAChecker() throws IOException {
    change(
        "problem.xml",
        "<checker name=\"std::ncmp.cpp\" type=\"testlib\"/>",
        "<checker><source path=\"files/check.sh\"/></checker>");
    files(
        "=== files/check.sh\ncmp -s $2 $3 && exit 0; grep -q some $2 || exit 1; echo 'points 10' >&2; exit 7\n");
    assertThat(outcomeOf(judged("a.sh", failingOn("7", "echo some")))).isEqualTo("AC 40");
    change("problem.xml", "<judging", "<judging treat-points-from-checker-as-percent=\"true\"");
    assertThat(outcomeOf(judged("a.sh", failingOn("7", "echo some")))).isEqualTo("AC 37");
    write(folder.resolve("solutions/seven.sh"), failingOn("7", "echo some"));
    contest("verify", folder);
    change("problem.xml", "as-percent=\"true\"", "as-percent=\"false\"");
    assertThat(
            contest("verify", folder, "--incremental", "--json")
                .json()
                .findValuesAsText("reusedRuns"))
        .containsOnly("0");
    contest("export", folder, "--format", "icpc", "--out", temp.resolve("out"))
        .is(2)
        .reports("the points that check.sh awards");
  }

  @Test
  void aChangedTestOfTheValidatorIsNoticed() throws IOException {
    change(
        "problem.xml",
        "</validator>",
        "<testset><input-path-pattern>trials/%02d</input-path-pattern><tests><test verdict=\"invalid\"/></tests></testset></validator>");
    write(folder.resolve("trials/01"), "x\n");
    contest("verify", folder).is(0);
    write(folder.resolve("trials/01"), "2\n");
    contest("verify", folder, "--incremental").is(1, "should be invalid");
  }

  @Test
  void becomesAnIcpcPackageWithItsStatementUnchanged() throws IOException {
    Path icpc = exported(folder, "icpc");
    assertThat(icpc).hasFileName("doubleit");
    assertThat(icpc.resolve("problem_statement/problem.en.tex")).content().contains(LEGEND);
    assertThat(outcomes(icpc, 0)).containsEntry("seven", "AC 30").containsEntry("right", "AC 100");
    assertThat(icpc.resolve("submissions/partially_accepted/seven.sh")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <judging          | <judging run-count="2"  | line 4: a run-count above 1
      <executables>     | <resources><file path="g.cpp"><assets><asset name="solution"/></assets></file></resources><executables> | line 23: its file is missing
      cmd="say 5"       | cmd="tell 5"            | line 13: no executable is named 'tell'
      rejected          | flaky                   | the tag 'flaky' is not supported
      >1000<            | >1s<                    | line 6: expected an integer
      </assets>         | </asset>                | line 32
      <test-count>3     | <test-count>4           | it lists 3 tests
      dependency group="1" | dependency group="2" | and so itself
      """)
  void refusesByName(String from, String to, String complaint) throws IOException {
    change("problem.xml", from, to);
    contest("verify", folder).is(2).reports("problem.xml", complaint);
  }
}

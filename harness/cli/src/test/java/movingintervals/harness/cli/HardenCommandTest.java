package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.algorithms.Result;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The problem is to double a number, and its tests are too few. */
@Tag("long")
class HardenCommandTest extends PackageTestBase {
  private static final String OWN =
      """
      === problem.yaml
      format: 1
      title: Double
      limits: {time_ms: 1000, memory_mib: 256}
      validator: validate.sh
      reference: accepted/right.sh
      === tests.yaml
      format: 1
      tests:
        - {name: low, generator: gen.sh, args: "{long_seed} 10"}  # mine
      groups:
        - {name: all, points: 100}
      === validate.sh
      read n && [[ $n =~ ^[1-9][0-9]?$ ]] && ! read rest && [ -z "$rest" ]
      === gen.sh
      echo $(($1 % 29 + $2))
      === samples/1.in
      2
      === samples/1.ans
      4
      === submissions/accepted/right.sh
      read n; echo $((2 * n))
      """;

  /** A run ends once nothing is left to hunt, so the time is only there for a busy machine. */
  private Result harden(Object... more) {
    return hardenFor(60, more);
  }

  private Result hardenFor(int seconds, Object... more) {
    return contest(
        ArrayUtils.addAll(
            new Object[] {"harden", folder, "--time", seconds, "--max-tests", 8}, more));
  }

  /** Adds the numbers from 50 to 69, so that the set is not thin, and gets tests only for holes. */
  private void addTwentyTests() throws IOException {
    change(
        "tests.yaml",
        "tests:\n",
        IntStream.range(50, 70)
            .mapToObj(n -> "  - {name: n" + n + ", input: \"" + n + "\\n\"}\n")
            .collect(Collectors.joining("", "tests:\n", "")));
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    for (Path file : FileTrees.filesBelow(folder)) {
      contents.put(folder.relativize(file), Files.readString(file));
    }
    return contents;
  }

  @Test
  void writesOnlyWhenAskedAndThenKeepsThePlanAndItsDigests() throws IOException {
    files(OWN);
    contest("verify", folder, "--update-digests").is(0);
    Path wrong = candidate("late.sh", failingOn("9?", "echo 0"));
    Path right = candidate("sum.sh", "read n; echo $((n + n))");
    Map<Path, String> before = contents();
    JsonNode found = hardenFor(12, wrong, right, "--json").is(1).json();
    assertThat(found.get("holes"))
        .singleElement()
        .matches(
            hole ->
                hole.get("program").asText().equals(wrong.toString())
                    && hole.get("verdict").asText().equals("WA")
                    && hole.get("input").asText().matches("9\\d\n"));
    assertThat(found.get("unresolved").findValuesAsText("program"))
        .containsExactly(right.toString());
    assertThat(found.get("added")).isEmpty();
    assertThat(contents()).isEqualTo(before);

    harden(wrong, "--write").is(0, "added secret/hardened-", "score: 100%");
    assertThat(folder.resolve("tests.yaml"))
        .content()
        .contains("# mine\n  - name: ", "Kills late.sh (WA).")
        .endsWith("groups:\n  - {name: all, points: 100}\n");
    contest("judge", folder, wrong).is(1, "WA on secret/hardened-");
    contest("report", folder, "--out", temp.resolve("report")).is(0);
    assertThat(temp.resolve("report/index.html")).content().contains("100%, 1 of 1");
  }

  @Test
  void prefersACallThatKillsUnderEverySeed() throws IOException {
    files(OWN);
    // The search turns the large number down, and only then are the inputs small.
    files("=== samples/1.in\n99\n=== samples/1.ans\n198\n");
    change("tests.yaml", "{long_seed} 10", "{long_seed} 70");
    addTwentyTests();
    Path wrong = candidate("early.sh", failingOn("?|[1-4]?", "echo 0"));
    contest("verify", folder, "--update-digests").is(0);
    harden(wrong, "--write", "--seed", "other words").is(0, "a generator call");
    assertThat(folder.resolve("tests.yaml"))
        .content()
        .contains("generator: \"gen.sh\"", "args: [\"{long_seed}\", ");
    contest("verify", folder).is(0);
    contest("judge", folder, wrong, "--seed", "yet another").is(1, "WA on secret/hardened-");
  }

  @Test
  void makesNoTestOfAnInputOnWhichAcceptedSolutionsDisagree() throws IOException {
    files(OWN);
    addTwentyTests();
    wrongOn("submissions/accepted/second.sh", "9?");
    JsonNode found =
        hardenFor(12, candidate("late.sh", failingOn("9?", "echo 1")), "--write", "--json")
            .is(1)
            .json();
    assertThat(found.get("holes"))
        .singleElement()
        .matches(
            hole ->
                hole.get("program").asText().equals("accepted/second.sh")
                    && hole.get("kind").asText().equals("disputed"));
    assertThat(found.get("added")).isEmpty();
  }

  @Test
  void mutantsAloneLeadToATestThatAnUnseenSolutionFails() throws IOException {
    Machine.requireLanguageOf("a.c");
    files(
        """
        === problem.yaml
        limits: {time_limit: 1}
        === input_validators/range.sh
        read n; [ "$n" -ge 1 ] && [ "$n" -le 2000000000 ] && exit 42
        === submissions/accepted/right.c
        #include <stdio.h>
        int main() { long long n; scanf("%lld", &n); long long m = 2 * n; printf("%lld", m); }
        """);
    tests("sample", 3);
    contest("harden", folder, "--time", 20, "--write").is(0, "HOLE: accepted/right.c:2:");
    contest("judge", folder, candidate("int.sh", "read n; echo $((2 * n << 32 >> 32))"))
        .is(1, "WA on secret/hardened-");
    assertThat(FileTrees.list(folder.resolve("data/secret")))
        .anyMatch(file -> file.toString().endsWith(".desc"));
  }

  @Test
  void listsATestForBapctoolsInTheWidestGroupOrTheNamedOne() throws IOException {
    files(
        DOUBLING
            + """
        === problem.yaml
        problem_format_version: 2025-09
        limits: {time_limit: 1}
        === generators/generators.yaml
        data:
          secret:
            data:
              - small:
                  test_group.yaml: {input_validator_args: ["9"]}
                  data:
                    one: {in: "1"}
              # The last is the widest.
              - wide:
                  data:
                    - fifty: {in: "50"}
          sample: {data: {a: {in: "2"}}}
        """);
    wrongOn("submissions/wrong_answer/late.sh", "9?");
    assertThat(harden("--write", "--json").is(0).json().get("added"))
        .isNotEmpty()
        .allMatch(name -> name.asText().matches("secret/2-wide/\\d+-hardened-.*"));
    hardenFor(
            10,
            candidate("seven.sh", failingOn("7|??", "echo $((n == 7 ? 0 : 2 * n))")),
            "--write",
            "--group",
            "1-small")
        .is(0, "added secret/1-small/hardened-");
    assertThat(folder.resolve("data")).doesNotExist();
    contest("verify", folder).is(0);
    harden("--group", "other").is(2).reports("has no group 'other'");
  }

  @Test
  void climbsToAnInputThatIsTooSlowOnlyIfItIsLongAndSorted() throws IOException {
    Machine.requireLanguageOf("a.c");
    files(
        """
        === problem.yaml
        limits: {time_limit: 0.2}
        === data/sample/1.in
        3
        5 9 2
        === data/sample/1.ans
        3
        === input_validators/list.c
        #include <stdio.h>
        int main() { int n, a; if (scanf("%d", &n) < 1 || n < 1 || n > 100000) return 43;
          while (n--) if (scanf("%d", &a) < 1 || a < 1 || a > 1000000000) return 43;
          return scanf("%d", &a) == EOF ? 42 : 43; }
        === submissions/accepted/first.sh
        read n; echo $n
        """);
    Path tree =
        candidate(
            "tree.c",
            """
        #include <stdio.h>
        int key[100001], below[100001][2], n;
        int main() { scanf("%d", &n);
          for (int i = 1; i <= n; i++) { scanf("%d", key + i);
            for (int at = 1; at < i && key[at] != key[i];) { int *next = &below[at][key[i] > key[at]]; at = *next = *next ? *next : i; } }
          printf("%d", n + below[0][0]); }
        """);
    contest("harden", folder, tree, "--time", 90).is(1, "tree.c, but it gets TLE");
  }

  @Test
  void keepsWhatItHasFoundWhenInterrupted() throws Exception {
    files(OWN);
    files("=== submissions/accepted/a.py\nn = int(input())\nprint(2 * n if n < 60 else n + n)\n");
    Machine.requireLanguageOf("a.py");
    Path wrong = candidate("late.sh", failingOn("9?", "echo 0"));
    Process run =
        process(List.of(), "harden", folder, wrong, "--time", 600, "--write")
            .redirectErrorStream(true)
            .start();
    try (BufferedReader lines = run.inputReader()) {
      // The suspect has had its turn by then.
      assertThat(lines.lines().anyMatch(line -> line.contains("searching for failures"))).isTrue();
      run.toHandle().destroy();
      assertThat(lines.lines().toList())
          .anyMatch(line -> line.startsWith("added secret/hardened-"));
    } finally {
      run.destroyForcibly();
    }
    contest("judge", folder, wrong).is(1, "WA on secret/hardened-");
  }

  @Test
  void refusesAtOnce() throws IOException {
    files(OWN);
    contest("harden", folder, "--max-tests", 0).is(2).reports("--max-tests must be more than 0");
    harden(candidate("broken.sh", "if")).is(2).reports("broken.sh: does not compile");
    files("=== tests.yaml\nformat: 1\ntests: [{name: a, input: \"1\\n\"}]\n");
    harden("--write").is(2).reports("tests.yaml: line 2", "lines of its own");
    files("=== statement.md\nDouble it.\n");
    contest("harden", exported(folder, "icpc") + ".zip", "--write")
        .is(2)
        .reports("nothing is written into a zip");
  }

  @Test
  void aSubtasksHoleIsFoundThoughAnotherSubtaskStopsTheSuspect() throws IOException {
    files(
        DOUBLING
            +
"""
=== problem.yaml
limits: {time_limit: 1}
=== data/secret/group9/testdata.yaml
input_validator_flags: "9"
""");
    tests("secret/group9", 1);
    tests("secret/group10", 50);
    Path wrong = candidate("seven.sh", failingOn("7|50", "echo 0"));

    harden(wrong, "--write", "--group", "group9").is(0, "added secret/group9/hardened-");
    harden(candidate("late.sh", failingOn("9?", "echo 0")), "--write")
        .is(0, "added secret/group10/hardened-");
  }

  @Test
  void aCheckerThatGivesUpOnAnAcceptedSolutionShowsADispute() throws IOException {
    files(
        OWN
            +
"""
=== check.sh
read ours < "$2"; read theirs < "$3"
[ "$ours" = 0 ] && [ "$theirs" -ge 180 ] && echo "beats the jury" >&2 && exit 3
[ "$ours" = "$theirs" ]
""");
    change("problem.yaml", "validator:", "checker: check.sh\nvalidator:");
    wrongOn("submissions/accepted/second.sh", "9?");

    hardenFor(12, "--write").is(1, "DISPUTED: accepted/second.sh").reports("beats the jury");
  }

  @Test
  void aTimeOutDoesNotCountIfItsTestWouldRaiseAnInferredLimit() throws IOException {
    Machine.requireLanguageOf("a.c");
    String busy =
        "#include <stdio.h>\n#include <time.h>\nint main() { int n; scanf(\"%d\", &n); while (n > 89 && clock() < MS * 1000); printf(\"%d\", 2 * n); }";
    files(
        DOUBLING
            + "=== problem.yaml\nname: Double\n=== submissions/accepted/slow.c\n"
            + busy.replace("MS", "600"));
    tests("secret", 1);

    JsonNode found =
        contest(
                "harden",
                folder,
                candidate("slower.c", busy.replace("MS", "2200")),
                "--time",
                10,
                "--json")
            .json();
    assertThat(found.get("unresolved")).hasSize(1);
  }

  @Test
  void refusesToPutGeneratedTestsOutOfUse() throws IOException {
    files(
        DOUBLING
            +
"""
=== problem.yaml
limits: {time_limit: 1}
=== generators/generators.yaml
data:
  secret:
    data:
      a: {data: {one: {in: "1"}}}
      b: {include: [one]}
""");
    harden("--write").is(2).reports("generators.yaml: it lists no tests of secret/b");

    FileTrees.remove(folder.resolve("input_validators"));
    harden().is(2).reports("no new input can be made");
  }

  @Test
  void whereNoGroupHasTestsTheLastOneGetsThem() throws IOException {
    files(
        DOUBLING
            + """
        === problem.yaml
        name: Double
        === domjudge-problem.ini
        timelimit = 1
        === data/secret/testdata.yaml
        input_validator_flags: "0"
        === data/secret/g1/testdata.yaml
        input_validator_flags: "9"
        === data/secret/g2/testdata.yaml
        input_validator_flags: "99"
        """);
    tests("sample", 2);
    harden(candidate("late.sh", failingOn("9?", "echo 0")), "--write")
        .is(0, "added secret/g2/hardened-");
  }
}

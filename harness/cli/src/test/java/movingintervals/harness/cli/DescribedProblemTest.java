package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.ShippedProblems;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A problem with a description, and with neither a validator nor a generator. */
@Tag("long")
class DescribedProblemTest extends CommandTestBase {
  private static final String READ =
      "var in = new java.util.Scanner(System.in); int n = in.nextInt(); long[] a = new long[n]; for (int i = 0; i < n; i++) a[i] = in.nextLong();";

  /** Random lists are almost never sorted. */
  private static final String IS_SORTED =
      READ
          + "boolean yes = true; for (int i = 1; i < n; i++) yes &= a[i - 1] <= a[i]; System.out.println(yes ? \"YES\" : \"NO\");";

  @BeforeEach
  void describe() throws IOException {
    problem = home.resolve("problems/sorted");
    write(
        problem.resolve("problem.yaml"),
        """
        format: 1
        title: Sorted
        limits: {time_ms: 5000, memory_mib: 256}
        reference: accepted/Scan.java
        bounds: {n: [1, 900]}
        input: |
          n
          a[n](-10^12..10^12)
        """);
    write(problem.resolve("samples/1.in"), "3\n1 5 4\n");
    write(problem.resolve("samples/1.ans"), "NO\n");
    submission("accepted/Scan.java", java(IS_SORTED));
  }

  @Test
  void isReadyWithoutAPlanAndKeepsItsTestsWhenOneIsAdded() throws IOException {
    submission("wrong_answer/Strict.java", java(IS_SORTED.replace("<=", "<")));
    int tests =
        contest("verify", "sorted", "--json", "--no-skip")
            .is(0)
            .reports("contest plan --write")
            .json()
            .get(0)
            .get("tests")
            .asInt();
    assertThat(problem.resolve("tests.yaml")).doesNotExist();
    Path wrong = candidate("Odd.java", java(IS_SORTED.replace("yes = true", "yes = a[0] != 777")));
    contest("stress", "sorted", wrong, "--keep", "found", "--out", temp.resolve("out"))
        .is(1, "  1\n  777\n");
    assertThat(ShippedProblems.open(problem.toString()).readPlan()).hasSize(tests + 1);
  }

  @Test
  void planVariesTheAnswersAndLeavesTheAuthorsEntriesAlone() throws IOException {
    String own = "format: 1\r\n# mine\r\ntests:\r\n- {name: small-1, input: \"2\\n7 7\\n\"}\r\n";
    Path plan = write(problem.resolve("tests.yaml"), own);
    write(problem.resolve("SHA256SUMS"), "");
    contest("verify", "sorted")
        .is(
            1,
            "no test reaches the bound n = 900; add a test with the shape 'n greatest'",
            "a = 1000000000000");
    contest("verify", "sorted", "--update-digests");
    String printed =
        contest("plan", "sorted", "--max-tests", 30)
            .is(0, "shape: \"all sizes greatest\"")
            .reports("nothing was changed")
            .out();
    assertThat(plan).hasContent(own);
    assertThat(contest("plan", "sorted", "--write", "--max-tests", 30, "--jobs", 1).is(0).out())
        .isEqualTo(printed);
    String first = Files.readString(plan);
    assertThat(first).startsWith(own).doesNotContainPattern("[^\r]\n");
    assertThat(first.lines().filter(line -> line.contains("purpose:")).count()).isBetween(25L, 30L);
    contest("verify", "sorted", "--no-skip").is(0, "is ready");

    contest(
            "generate",
            "sorted",
            "--seed",
            "a secret that plan has not seen",
            "--out",
            temp.resolve("made"))
        .is(0);
    for (String kind : List.of("full", "small")) {
      List<String> answers =
          FileTrees.filesBelow(temp.resolve("made")).stream()
              .filter(file -> FileTrees.name(file).matches(kind + "-\\d+\\.ans"))
              .map(file -> Failable.get(() -> Files.readString(file)))
              .toList();
      assertThat((double) Collections.frequency(answers, "YES\n") / answers.size())
          .as(kind)
          .isBetween(0.2, 0.8);
    }

    edit("tests.yaml", "shape: \"all sizes greatest\"", "shape: \"all sizes 77\"");
    edit("problem.yaml", "a[n]", "b[n]");
    contest("plan", "sorted", "--write", "--max-tests", 10).is(0);
    assertThat(Files.readString(plan))
        .startsWith(own)
        .contains("all sizes 77")
        .contains("least-1")
        .doesNotContain("least-3", "full-7");
  }

  @Test
  void groupsNarrowTheDescription() throws IOException {
    write(
        problem.resolve("tests.yaml"),
        """
        format: 1
        groups:
          - {name: tiny, points: 20, bounds: {n: [1, 5], a: [0, 3]}}
          - {name: different, points: 30, require: distinct(a)}
          - {name: all, points: 50}
        """);
    JsonNode plan = contest("plan", "sorted", "--write", "--json", "--max-tests", 15).is(0).json();
    assertThat(plan.findValuesAsText("group"))
        .hasSizeBetween(12, 15)
        .containsOnly("tiny", "different", "all");
    assertThat(contest("verify", "sorted", "--no-skip").is(0, "AC 100").err())
        .containsOnlyOnce("warning")
        .contains("no submission tells the subtasks tiny, different, all apart");
    plan("{name: twins, group: different, input: \"3\\n4 9 4\\n\"}");
    contest("verify", "sorted")
        .is(
            1,
            "under the rules of its group, line 2, column 5: expected distinct(a), found that item 3 repeats item 1");
    edit("tests.yaml", "require: distinct(a)", "require: n > 900");
    contest("verify", "sorted")
        .is(2)
        .reports("tests.yaml: line 4", "no input of the group different can meet 'n > 900'");
  }

  @Test
  void anEndThatNoInputCanReachIsNotDemanded() throws IOException {
    edit(
        "problem.yaml", "  a[n](-10^12..10^12)\n", "  a[n](-10^12..10^12)\n  require a % 3 == 0\n");
    write(problem.resolve("samples/1.in"), "2\n6 3\n");
    write(
        problem.resolve("tests.yaml"),
        "format: 1\ntests:\n  - {name: a, shape: n least}\n  - {name: b, shape: n greatest}\n");
    assertThat(contest("verify", "sorted").is(0).err()).doesNotContain("warning");
  }

  @Test
  void aMissedShapeDrawsAWarning() throws IOException {
    edit("problem.yaml", "  n\n", "  n\n  require n != 50\n");
    write(problem.resolve("tests.yaml"), "format: 1\ntests:\n  - {name: a, shape: n 50}\n");
    contest("verify", "sorted").reports("secret/a (", "has its shape only in part");
  }

  @Test
  void aValidatorMustAcceptToo() throws IOException {
    Machine.requireLanguageOf("a.py");
    write(
        problem.resolve("promise.py"), "input()\nassert sum(map(int, input().split())) % 2 == 0\n");
    edit("problem.yaml", "bounds:", "validator: promise.py\nbounds:");
    contest(
            "validate",
            "sorted",
            write(temp.resolve("odd.in"), "1\n3\n"),
            write(temp.resolve("long.in"), "1\n2 2\n"))
        .is(1, "promise.py says", "line 2, column 2: expected the end of the line");
    contest("plan", "sorted", "--write", "--max-tests", 7).is(0);
    contest("verify", "sorted", "--seed", "another").is(0);
    plan("{name: never, shape: \"n 1, a 3\"}");
    contest("verify", "sorted").is(3).reports("the validator refuses all 600 inputs");
    // One input in 64 is valid.
    write(
        problem.resolve("promise.py"),
        "n = int(input())\nassert n != 6 or all(int(a) % 2 for a in input().split())\n");
    plan("{name: seldom, shape: \"n 6, a 1..8\", count: 3}");
    contest("generate", "sorted", "--out", temp.resolve("seldom")).is(0);
  }

  @Test
  void mistakesArePlacedInTheFile() throws IOException {
    edit("problem.yaml", "a[n](", "a[m](");
    contest("verify", "sorted").is(2).reports("problem.yaml: line 8, column 5: unknown name 'm'");
    edit("problem.yaml", "a[m](-10^12..10^12)", "a[n](1..9)\n  require n > 9 and distinct(a)");
    contest("verify", "sorted").is(2).reports("problem.yaml: line 9, column 11: no input can meet");
    edit("problem.yaml", "input: |", "input: >");
    contest("verify", "sorted").is(2).reports("write 'input: |'");
  }

  @Test
  void aReferenceThatCrashesStopsThePlan() throws IOException {
    submission("accepted/Scan.java", java(IS_SORTED + "if (a[0] > 99) System.exit(7);"));
    contest("plan", "sorted", "--write", "--max-tests", 4)
        .is(3)
        .reports("exit code 7", "The validator accepts that input");
    assertThat(problem.resolve("tests.yaml")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"icpc", "polygon"})
  void anExportValidatesWithoutUsAndGivesTheDescriptionBack(String format) throws IOException {
    Machine.requireLanguageOf("a.cpp");
    write(
        problem.resolve("statement.md"),
        "Is it sorted?\n\n## Input\n\n{{constraints}}\n\n## Output\n\nYES or NO.\n");
    write(
        problem.resolve("tests.yaml"),
        "format: 1\ntests:\n  - {name: a, shape: \"n 9, rising\"}\n");
    contest("export", "sorted", "--format", format, "--out", temp.resolve("out")).is(0);
    Path export = temp.resolve("out/sorted");
    assertThat(FileTrees.filesBelow(export))
        .filteredOn(file -> FileTrees.name(file).matches("problem.*\\.tex"))
        .anySatisfy(file -> assertThat(file).content().contains("\\le a_i \\le {10}^{12}"));
    contest(
            "validate",
            export,
            write(temp.resolve("big.in"), "1\n1000000000001\n"),
            problem.resolve("samples/1.in"))
        .is(1, "line 2, column 1: expected a", "1.in: valid");
    String described = contest("describe", export).is(0).out();
    assertThat(described).isEqualTo("n(1..900)\na[n](-10^12..10^12)\n");

    contest(
            "plan",
            export,
            "--describe",
            write(temp.resolve("input.txt"), described),
            "--write",
            "--max-tests",
            10)
        .is(0)
        .reports("tests are added as data");
    assertThat(contest("verify", export, "--json").is(0).json().get(0).get("tests").asInt())
        .isGreaterThan(9);
  }

  @Test
  void aContestantStressesWithTwoLinesOfText() throws IOException {
    Path description = write(temp.resolve("input.txt"), "\uFEFFn(1..50)\r\na[n](-10^12..10^12)");
    Path brute = problem.resolve("submissions/accepted/Scan.java");
    Path narrow =
        candidate(
            "Narrow.java",
            java(IS_SORTED.replace("a[i - 1] <= a[i]", "(int) a[i - 1] <= (int) a[i]")));
    JsonNode failure =
        contest(
                "stress",
                narrow,
                "--brute",
                brute,
                "--describe",
                description,
                "--json",
                "--out",
                temp.resolve("out"))
            .is(1)
            .json()
            .get("failure");
    assertThat(failure.get("input").asText()).matches("2\n\\S+ \\S+\n");
    assertThat(failure.get("replay").asText()).contains("--describe=");
    contest("stress", brute, "--brute", brute, "--describe", description, "--runs", 200).is(0);
    contest("plan", "--describe", description, "--out", temp.resolve("inputs"), "--max-tests", 9)
        .is(0);
    contest("validate", "sorted", temp.resolve("inputs")).is(0, "full-1.in: valid");
  }

  @Test
  void aLooseInputIsNormalized() throws IOException {
    stdin = "3\r\n+1  02\r\n\r\n2".getBytes(UTF_8);
    contest("run", "sorted", "Scan.java", "--input", "-").is(0, "  3\n  1 2 2\n", "YES");
  }
}

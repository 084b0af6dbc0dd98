package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The problem is to sum a list, and it has only a sample and a validator. */
@Tag("long")
class GuidedHardenTest extends PackageTestBase {
  private static final String SUM =
      """
      #include <stdio.h>
      int main(void) {
        int n; long long sum = 0, a; scanf("%d", &n);
        for (int i = 0; i < n; i++) { scanf("%lld", &a); sum += a; }
        if (sum == 7919LL * 7907 + n)
          sum = -1;
        if (n < 0)
          puts("never");
        printf("%lld\\n", sum);
      }
      """;

  @BeforeEach
  void writeProblem() throws IOException {
    Machine.requireLanguageOf("a.c");
    files(
        """
        === problem.yaml
        format: 1
        title: Sum
        limits: {time_ms: 300, memory_mib: 256}
        validator: validate.c
        reference: accepted/sum.c
        === tests.yaml
        format: 1
        tests:
          - {name: one, input: "1\\n5\\n"}
        === samples/1.in
        3
        5 9 2
        === samples/1.ans
        16
        === validate.c
        #include <stdio.h>
        int main(void) { int n, a; if (scanf("%d", &n) < 1 || n < 1 || n > 100000) return 1;
          while (n--) if (scanf("%d", &a) < 1 || a < 1 || a > 1000000000) return 1;
          return scanf("%d", &a) != EOF; }
        === submissions/accepted/sum.c
        """
            + SUM);
  }

  @Test
  void aThinSetGetsHiddenShapesAndTheInputThatOnlyAComparisonLeadsTo() throws IOException {
    Path plain = candidate("plain.c", SUM.replace("sum = -1;", ";"));
    JsonNode result =
        contest("harden", folder, plain, "--time=50", "--max-tests=20", "--write", "--json").json();

    assertThat(result.get("thin").asBoolean()).isTrue();
    assertThat(result.get("unresolved")).isEmpty();
    assertThat(result.get("unreached").findValuesAsText("text"))
        .containsExactly("puts(\"never\");");
    assertThat(result.get("tests"))
        .filteredOn(test -> !test.get("public").asBoolean())
        .hasSizeGreaterThan(6);
    assertThat(folder.resolve("tests.yaml")).content().contains("shape: ", "describe: kept/input-");

    // The shapes need no description in problem.yaml, and work under any seed.
    Path narrow = candidate("narrow.c", SUM.replace("%lld\\n\", sum", "%d\\n\", (int) sum"));
    contest("judge", folder, plain, "--seed=another").is(1, "WA on secret/hardened-");
    contest("judge", folder, narrow, "--seed=another").is(1, "WA on secret/hardened-");
  }

  @Test
  void stressFindsTheShapeOnWhichStepsGrowFastest() throws IOException {
    Path pairs =
        candidate(
            "pairs.c",
            SUM.replace(
                "sum += a; }",
                """
        sum += a; static long long last; static int run; run = a == last ? run + 1 : 0; last = a;
        for (volatile int j = 0; j < run; j++); }"""));
    contest("stress", folder, pairs, "--scales=slowest", "--time=40", "--out", temp.resolve("out"))
        .is(1, "TLE");
  }

  @Test
  void aSubtaskIsLearntThoughItHasOnlyLargeTestsAndTheSampleIsNotOfIt() throws IOException {
    change("problem.yaml", "validator:", "bounds: {a: [1, 1000000000]}\nvalidator:");
    change("validate.c", "a > 1000000000", "a > {{a.max}}");
    files(
        """
      === tests.yaml
      format: 1
      groups:
        - {name: two, points: 30, bounds: {a: [1, 2]}}
        - {name: all, points: 70}
      tests:
        - {name: long, group: two, generator: gen.sh, args: "{long_seed} 20000"}
        - {name: one, input: "1\\n5\\n"}
      === gen.sh
      RANDOM=$1; echo $2; for ((i = 1; i < $2; i++)); do echo -n "$((RANDOM % 2 + 1)) "; done; echo 1
      """);
    contest("describe", folder, "--group=two").is(0, "n(1..10^5)", "2)");
  }

  @Test
  void describeNamesARuleThatOnlyTheTestsKeep() throws IOException {
    write(folder.resolve("samples/1.in"), "3\n2 5 9\n");
    write(
        folder.resolve("tests.yaml"),
        "format: 1\ntests:\n"
            + IntStream.rangeClosed(1, 6)
                .mapToObj(
                    i -> "  - {name: t" + i + ", input: \"4\\n" + i + " 7 7 " + 9 * i + "\\n\"}\n")
                .collect(Collectors.joining()));
    contest("describe", folder).is(0, "require sorted(a)").reports("all tests keep 'sorted(a)'");
  }

  @Test
  void aRuleThatRandomInputsBreakStillGetsATestOfFullSize() throws IOException {
    // Neighbours differ by at most 7, which no description can guess.
    change("validate.c", "int n, a;", "int n, a, last = 0;");
    change(
        "validate.c",
        "a > 1000000000) return 1;",
        "a > 1000000000 || (last && (a > last + 7 || a < last - 7))) return 1; else last = a;");
    Path capped = candidate("capped.c", SUM.replace("i < n;", "i < n && i < 50000;"));
    contest("harden", folder, "--time=25", "--max-tests=32", "--write");
    contest("judge", folder, capped).is(1, "WA on secret/hardened-");
  }
}

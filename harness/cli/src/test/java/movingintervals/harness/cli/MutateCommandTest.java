package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import movingintervals.harness.Machine;
import movingintervals.harness.Toy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class MutateCommandTest extends CommandTestBase {
  @BeforeEach
  void useSoundGenerators() throws IOException {
    edit("problem.yaml", "$BrokenGenerators", "");
  }

  private void reference(String body) throws IOException {
    submission("accepted/Half.java", java("\n" + READ_N + "\n" + body + "\n"));
  }

  @Test
  void aHoleIsShownWithItsInputUntilATestClosesIt() throws IOException {
    // The tests have n = 1, 4 and 9, so none depends on where the special case lies.
    reference("System.out.println(n == 6 ? 3 : n / 2);");
    contest("mutate", "toy", "--runs", 100)
        .is(
            1,
            "HOLE",
            "accepted/Half.java:3",
            "-> System.out.println(n == 6 ? 4 : n / 2);",
            "7 7 7 7 7 7");

    plan("{name: five, purpose: p, generator: any, args: {n: 5}}");
    plan("{name: six, purpose: p, generator: any, args: {n: 6}}");
    JsonNode result = contest("mutate", "toy", "--runs", 100, "--json").is(0).json();
    assertThat(result.get("holes")).isEmpty();
    assertThat(result.get("killed").findValuesAsText("test")).contains("secret/five", "secret/six");
    assertThat(result.get("notToldApart").findValuesAsText("after"))
        .containsExactlyInAnyOrder(
            "System.out.println(n / 2);",
            "System.out.println(n == 7 ? 3 : n / 2);",
            "System.out.println(n == 6 ? 3 : (int) ((float) (n) / 2));");
    assertThat(result.get("mutants").asInt()).isEqualTo(result.get("killed").size() + 3);
  }

  @Test
  void anEndlessMutantIsKilledByTheTimeLimit() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1500");
    reference(
        "var left = new java.util.ArrayDeque<>(java.util.List.of(n));\n"
            + "while (!left.isEmpty()) left.pop();\n"
            + PRINT_HALF);
    JsonNode result = contest("mutate", "toy", "--runs", 10, "--json").is(0).json();
    assertThat(result.get("killed").findValuesAsText("verdict")).contains("TLE", "WA");
  }

  @Test
  void aWrongReferenceIsTheJurysFault() throws IOException {
    reference("System.out.println(n / 3);");
    contest("mutate", "toy").is(3).reports("the reference itself gets WA on sample/1");
    reference("System.out.println(n == 6 ? 0 : n / 2);");
    contest("mutate", "toy", "--runs", 100)
        .is(3)
        .reports("the reference itself gets WA on generator any {n: 6}");
  }

  @Test
  void badUsage() throws IOException {
    contest("mutate", "toy", "--runs", 0).is(2).reports("--runs must be between");
    submission("accepted/half.sh", "read n; echo $((n / 2))");
    edit("problem.yaml", "Half.java", "half.sh");
    contest("mutate", "toy").is(2).reports("half.sh: only C, C++, Java and Python");
  }

  /** The compiler refuses some mutations of the first two, and the last reads its arguments. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      a.c   @ #include <stdio.h>|#define rep(i, n) for (int i = 0; i < n; i++)|int main() { int n, half = 0; scanf("%d", &n); char *p = "a" + 1;|rep(i, n - 1) { half += 1 - i % 2; }|printf("%d", n == 6 ? 3 : half); }
      a.cpp @ #include <cstdio>|#include <array>|int main() { const int k = 2; std::array<int, k> a; scanf("%d", &a[0]); int n = *(a.begin() + 0);|auto f = [&] { return n == 6 ? 3 : n / k; };|printf("%d", f()); }
      a.py  @ from __future__ import annotations|n = int(input())|if n < 1: raise Exception|else: a = 2; b = 1|while b: b -= 1|print(3 if n == 6 else n // a)
      b.py  @ import os|n = int(input())|print(3 if n == 6 else n // 2, "!" * open("/proc/self/cmdline").read().endswith("0\\0"))
      """)
  void mutatesEveryAcceptedSolutionIfAsked(String file, String lines) throws IOException {
    Machine.requireLanguageOf(file);
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    submission("accepted/" + file, lines.replace('|', '\n') + "\n");
    JsonNode result = contest("mutate", "toy", "--all", "--runs", 50, "--json").is(1).json();
    assertThat(result.get("killed").findValuesAsText("program"))
        .contains("accepted/Half.java", "accepted/" + file);
    assertThat(result.get("holes"))
        .anyMatch(
            hole ->
                hole.get("after").asText().matches(".*(\\? 4 :|4 if).*")
                    && hole.get("input").asText().equals(Toy.input(6)));
    assertThat(result.get("notToldApart").findValuesAsText("after"))
        .anyMatch(line -> line.contains("n == 7"));
  }

  @Test
  void aMutantThatTimesOutOnceIsRepeatedAlone() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 2000");
    // With the constant flipped it is a little too slow twice, as on a busy core: at the first
    // look, and then under the judge.
    reference(
        PRINT_HALF
            + "\nvar stalls = java.util.Map.of(\"false\", \"ab\").getOrDefault(String.valueOf(true), \"\");\n"
            + "var stalled = stalls.chars().filter(c -> new java.io.File(\""
            + temp
            + "\", Character.toString(c)).mkdir())"
            + ".findFirst().stream().mapToObj(c -> java.util.stream.LongStream.generate("
            + "java.lang.management.ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime)"
            + ".mapToObj(Long::toString).anyMatch(nanos -> nanos.matches(\"[2-9].{9}\"))).toList();");
    JsonNode result = contest("mutate", "toy", "--runs", 10, "--sandbox=off", "--json").json();
    assertThat(temp.resolve("b")).exists();
    assertThat(result.get("notToldApart").findValuesAsText("after"))
        .anyMatch(line -> line.contains("valueOf(false)"));
  }
}

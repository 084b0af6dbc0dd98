package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
            "System.out.println(n / 2);", "System.out.println(n == 7 ? 3 : n / 2);");
    assertThat(result.get("mutants").asInt()).isEqualTo(result.get("killed").size() + 2);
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
    contest("mutate", "toy").is(3, "the reference itself gets WA on sample/1");
    reference("System.out.println(n == 6 ? 0 : n / 2);");
    contest("mutate", "toy", "--runs", 100)
        .is(3, "the reference itself gets WA on generator any {n: 6}");
  }

  @Test
  void badUsage() throws IOException {
    contest("mutate", "toy", "--runs", 0).is(2, "--runs must be between");
    submission("accepted/half.py", "print(int(input()) // 2)");
    edit("problem.yaml", "Half.java", "half.py");
    contest("mutate", "toy").is(2, "half.py: only a reference in Java");
  }

  @Test
  void aMutantThatTimesOutOnceIsRepeatedAlone() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    // With the constant flipped it stalls twice, as on a busy core: on the fast path, and then
    // under the real judge.
    reference(
        PRINT_HALF
            + "\nvar stalls = java.util.Map.of(\"false\", \"ab\").getOrDefault(String.valueOf(true), \"\");\n"
            + "var stalled = stalls.chars().filter(c -> new java.io.File(\""
            + temp
            + "\", Character.toString(c)).mkdir())"
            + ".findFirst().stream().mapToObj(c -> new java.util.concurrent.CompletableFuture<>().join()).toList();");
    JsonNode result = contest("mutate", "toy", "--runs", 10, "--sandbox=off", "--json").json();
    assertThat(temp.resolve("b")).exists();
    assertThat(result.get("notToldApart").findValuesAsText("after"))
        .anyMatch(line -> line.contains("valueOf(false)"));
  }
}

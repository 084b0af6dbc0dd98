package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import movingintervals.harness.Toy;
import org.junit.jupiter.api.Test;

/** Each test breaks a sound problem in one way. */
class VerifyCommandTest extends CommandTestBase {
  private static final String ROUNDS_UP = java(READ_N + "System.out.println((n + 1) / 2);");

  private Result verify() {
    return contest("verify", "--update-digests");
  }

  /** Java that spins until its process has used this much CPU time. */
  private static String burn(int millis) {
    return "while (ProcessHandle.current().info().totalCpuDuration().get().toMillis() < "
        + millis
        + ") {}";
  }

  @Test
  void aSoundProblemIsReady() throws IOException {
    submission("wrong_answer/Up.java", ROUNDS_UP);
    submission("run_time_error/Div.java", java(READ_N + "int q = 1 / (n - 9);" + PRINT_HALF));
    submission("memory_limit_exceeded/Big.java", java("long[] all = new long[1 << 27];"));
    verify().is(0, "toy is ready", "3 tests, 3 of them confirmed by brute force");
    JsonNode result = contest("verify", "toy", "--json").is(0).json().get(0);
    assertThat(result.get("submissions"))
        .extracting(row -> row.get("verdict").asText() + " " + row.get("test").asText())
        .contains("WA secret/least", "MLE sample/1", "RTE secret/most");
  }

  @Test
  void aCrashingGenerator() throws IOException {
    plan("{name: boom, purpose: p, generator: crash}");
    verify().is(3).reports("tests.yaml: line 5", "the generator 'crash' crashed on secret/boom");
  }

  @Test
  void anInvalidTest() throws IOException {
    plan("{name: loose, purpose: p, generator: sloppy}");
    verify().is(1, "secret/loose", "is invalid: line 2, column 3", "found a space", "NOT ready");
    assertThat(problem.resolve("SHA256SUMS")).doesNotExist();
  }

  @Test
  void aBoundThatNoTestReaches() throws IOException {
    edit("tests.yaml", "n: max", "n: max-1");
    verify().is(1, "n = 1 (1)  n = 9 (0)", "no test reaches the bound n = 9", "NOT ready");
    JsonNode bounds = contest("verify", "--json").is(1).json().at("/0/bounds");
    assertThat(bounds.get("n = 1").toString()).isEqualTo("[\"secret/least\"]");
    assertThat(bounds.get("n = 9")).isEmpty();
  }

  @Test
  void aDuplicateTest() throws IOException {
    plan("{name: again, purpose: p, generator: any, args: {n: 4}}");
    verify().is(1, "secret/again", "is a duplicate of sample/1");
  }

  @Test
  void aGeneratorThatMissesItsAim() throws IOException {
    plan("{name: aim, purpose: p, generator: boastful}");
    verify().is(1, "secret/aim", "the solver says '3', but its generator promises '1'");
  }

  @Test
  void aWrongSampleAnswer() throws IOException {
    write(problem.resolve("samples/1.ans"), "3\n");
    verify().is(1, "sample/1", "the solver says '2', but its .ans file says '3'");
  }

  @Test
  void aSolverThatDisagreesWithTheBruteForce() throws IOException {
    edit("problem.yaml", "solver: " + TOY, "solver: " + TOY + "$WrongSolver");
    verify().is(1, "secret/least", "the solver says '1', but the brute force finds '0'");
  }

  @Test
  void aWrongReference() throws IOException {
    submission("accepted/Half.java", ROUNDS_UP);
    verify().is(1, "accepted/Half.java disagrees", "WA on secret/least (expected 0, found 1)");
  }

  @Test
  void aWrongSolutionThatPasses() throws IOException {
    submission("wrong_answer/Fine.java", java(READ_N + PRINT_HALF));
    verify().is(1, "wrong_answer/Fine.java survives: it should get WA");
  }

  @Test
  void aSolutionThatFailsInAnotherWay() throws IOException {
    submission("time_limit_exceeded/Up.java", ROUNDS_UP);
    submission("wrong_answer/Broken.java", "class {");
    verify().is(1, "should get TLE, but gets WA on secret/least", "Broken.java does not compile");
  }

  @Test
  void missedMargins() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 800");
    String hog = "byte[] all = new byte[140 << 20]; java.util.Arrays.fill(all, (byte) 1);";
    submission(
        "accepted/Half.java", java(READ_N + "if (n == 9) {" + hog + burn(450) + "}" + PRINT_HALF));
    submission(
        "time_limit_exceeded/Late.java", java(READ_N + "if (n == 9)" + burn(900) + PRINT_HALF));
    verify()
        .is(1, "should take at most 400 ms", "at most 128 MiB", "should take over 1600 ms")
        .is(1, "Half.java misses its margin", "Late.java misses its margin");
  }

  @Test
  void aSlowSolutionMustStillBeRight() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 800");
    submission("time_limit_exceeded/Late.java", java(burn(900) + "System.out.println(0);"));
    verify().is(1, "Late.java should get TLE, but gets WA on sample/1");
  }

  @Test
  void changedDigestsMatterOnlyForTheDefaultSeed() throws IOException {
    contest("verify").is(1, "no digest is recorded for sample/1.ans", "--update-digests");
    verify().is(0);
    edit("tests.yaml", "name: least", "name: one");
    edit("samples/1.in", "4\n7 7 7 7", "5\n7 7 7 7 7");
    contest("verify")
        .is(1, "the digest has changed for sample/1.in;", "no test is planned, for secret/least");
    contest("verify", "--seed", "another one").is(0);
    contest("verify", "--seed", "another one", "--update-digests").is(2).reports("default seed");
  }

  @Test
  void aMissingCompilerSkipsItsSubmissions() throws IOException {
    submission("accepted/half.cpp", "int main() {}");
    pathWithOnly();
    verify()
        .is(
            0,
            "skipped",
            "C++ is missing; install g++",
            "SKIPPED submissions",
            "toy is NOT fully checked");
    contest("verify", "--no-skip").is(1, "accepted/half.cpp cannot be skipped");
  }

  @Test
  void aMisplacedSubmission() throws IOException {
    submission("wrong-answer/Up.java", ROUNDS_UP);
    verify().is(2).reports("wrong-answer: submissions belong in one of accepted, wrong_answer");
  }

  @Test
  void warnsOfABrokenStatementAndOfTestsOutsideThePlan() throws IOException {
    write(problem.resolve("statement.md"), "Halve $n.\n");
    write(problem.resolve("data/secret/mine.in"), Toy.input(3));
    write(problem.resolve("tests/planned.in"), Toy.input(5));
    plan("{name: planned, purpose: p, file: tests/planned.in}");
    Result result =
        verify()
            .is(0)
            .reports("statement.md: line 1, column 7", "mine.in is not a test until tests.yaml");
    assertThat(result.err()).doesNotContain("planned.in");
  }

  @Test
  void aBoundThatTheValidatorNeverReads() throws IOException {
    edit("problem.yaml", "  x: [7, 7]", "  x: [7, 7]\n  k: [0, 5]");
    verify().is(1, "the validator never reads the bound k", "NOT ready");
  }
}

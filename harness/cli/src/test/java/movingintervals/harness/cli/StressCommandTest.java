package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.Toy;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class StressCommandTest extends CommandTestBase {
  private static final String RIGHT = java(READ_N + PRINT_HALF);
  private static final String WRONG_FROM_20 = java(READ_N + "if (n >= 20) n = 0;" + PRINT_HALF);

  private Path out;

  @BeforeEach
  void useSoundGenerators() throws IOException {
    out = temp.resolve("found");
    edit("problem.yaml", "$BrokenGenerators", "");
    edit("problem.yaml", "[1, 9]", "[1, 20000]");
  }

  private Result stress(Path file, Object... options) {
    return contest(ArrayUtils.addAll(new Object[] {"stress", "toy", file, "--out", out}, options));
  }

  private JsonNode small(String name, String source, int exitCode) throws IOException {
    return stress(candidate(name, source), "--scales", "small", "--runs", 60, "--json")
        .is(exitCode)
        .json();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          warm  | static int runs; MAIN { READ n += 2 * runs++; PRINT }
          warm  | static final int[] RUNS = {0}; MAIN { READ n += 2 * RUNS[0]++; PRINT }
          warm  | MAIN { READ try { PRINT System.exit(0); } finally { System.out.println(9); } }
          warm  | MAIN { READ PRINT java.util.function.IntConsumer end = System::exit; end.accept(0); }
          warm  | MAIN { READ new Thread(() -> { PRINT Runtime.getRuntime().halt(0); }).start(); }
          warm  | MAIN { READ new Thread(() -> { LockSupport.parkNanos(999999); PRINT }).start(); }
          warm  | MAIN { READ PRINT System.in.close(); System.out.close(); System.err.println(1); }
          warm  | MAIN { System.setIn(new FileInputStream(FileDescriptor.in)); READ PRINT }
          warm  | MAIN { READ try (var o = new PrintStream(new FileOutputStream(FileDescriptor.out))) { o.print(n / 2); } }
          warm  | MAIN { READ if (new File("seen").createNewFile()) PRINT }
          fresh | MAIN { System.setIn(new FileInputStream("/dev/stdin")); READ PRINT }
          fresh | MAIN { READ Runtime.getRuntime().addShutdownHook(new Thread(() -> { PRINT })); }
          fresh | MAIN { READ PRINT new java.util.Timer(true); }
          fresh | MAIN { READ System.out.print(new Error().getStackTrace().length > 1 ? -1 : n / 2); }
          warm  | MAIN { READ PRINT try { System.exit(0); } catch (Throwable t) { System.out.println(9); } }
          """)
  void rightJavaIsNeverAccusedWhateverItsHabits(String method, String members) throws IOException {
    String source =
        ("import java.io.*; import java.util.concurrent.locks.*; class Main {" + members + "}")
            .replace("MAIN", "public static void main(String[] a) throws Exception")
            .replace("READ", READ_N)
            .replace("PRINT", PRINT_HALF);
    JsonNode result = small("A.java", source, 0);
    assertThat(result.get("runs").asInt()).isEqualTo(60);
    assertThat(result.get("failure").isNull()).isTrue();
    assertThat(result.get("method").asText()).contains(method);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WA  | n = 0;
          PE  | { System.out.write('2'); return; }
          RTE | throw new IllegalStateException();
          RTE | { System.out.println(n / 2); System.exit(1); }
          """)
  void findsAndShrinksAFailure(String verdict, String fault) throws IOException {
    String source = java(READ_N + "if (n >= 20) " + fault + PRINT_HALF);
    JsonNode failure = small("A.java", source, 1).get("failure");
    assertThat(failure.get("verdict").asText()).isEqualTo(verdict);
    assertThat(failure.get("input").asText()).isEqualTo(Toy.input(20));
    assertThat(failure.get("expected").asText()).isEqualTo("10");
  }

  @Test
  void shrinkingKeepsTheKindOfFailure() throws IOException {
    String source =
        java(READ_N + "if (n > 999) throw new Error(); if (n < 900) n = -2;" + PRINT_HALF);
    JsonNode failure =
        stress(candidate("A.java", source), "--scales", "plan", "--json")
            .is(1)
            .json()
            .get("failure");
    assertThat(failure.get("verdict").asText()).isEqualTo("RTE");
    assertThat(failure.get("input").asText()).isEqualTo(Toy.input(1000));
  }

  @Test
  void nativeAndPythonCandidatesRunFromAResidentWorker() throws IOException {
    String c =
        "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n); printf(\"%d\", n < 20 ? n / 2 : 0); }";
    for (JsonNode result :
        List.of(
            small("a.c", c, 1), small("a.py", "n = int(input()); print(n // 2 * (n < 20))", 1))) {
      assertThat(result.get("method").asText()).contains("resident worker");
      assertThat(result.at("/failure/input").asText()).isEqualTo(Toy.input(20));
    }
  }

  @Test
  void aLoopOrAHogIsReportedWithItsGeneratorCall() throws IOException {
    stress(
            candidate(
                "B.java",
                java(READ_N + "var all = new long[n > 9999 ? 1 << 28 : 1];" + PRINT_HALF)),
            "--scales=full")
        .is(1, "MLE", "found by  generator any {n: ");
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    JsonNode failure =
        small("A.java", java(READ_N + "while (n > 20) {}" + PRINT_HALF), 1).get("failure");
    assertThat(failure.get("verdict").asText()).isEqualTo("TLE");
    assertThat(Path.of(failure.get("saved").asText())).hasContent(failure.get("input").asText());
  }

  @Test
  void saysWhenAFailureIsIntermittent() throws IOException {
    String everyOtherRun =
        "var flag = new java.io.File(\""
            + temp
            + "/flag\"); if (!flag.delete() && flag.createNewFile()) n = -2;";
    Path file = candidate("A.java", java(READ_N + everyOtherRun + PRINT_HALF));
    stress(file, "--sandbox=off", "--jobs=1", "--shrink-time=0").is(1, "only some of the time");
  }

  @Test
  void savesWithoutOverwritingAndReplays() throws Exception {
    Path file = candidate("it's mine.java", WRONG_FROM_20);
    Path earlier = write(out.resolve("toy-1/case.in"), "earlier");
    String replay = stress(file, "--json").is(1).json().at("/failure/replay").asText();
    assertThat(earlier).hasContent("earlier");
    assertThat(out.resolve("toy-2/case.in")).hasContent(Toy.input(20));
    writeLauncher();
    finish(shell(replay)).is(1, "WA", "expected 10, found 0");
  }

  @Test
  void keepsARegressionTestThatVerifyAccepts() throws IOException {
    Path plan = problem.resolve("tests.yaml");
    String written = Files.readString(plan).replace("\n", "\r\n") + "# mine";
    Files.writeString(plan, written, UTF_16);
    contest("verify", "--update-digests").is(0);
    Path wrong = candidate("A \"\\.java", java(READ_N + "if (n == 20) n = 0;" + PRINT_HALF));
    stress(wrong, "--keep", "twenty").is(1).reports("kept as the test secret/twenty");
    stress(wrong, "--keep", "again").is(1).reports("it is already the test secret/twenty");
    stress(wrong, "--keep", "twenty").is(2).reports("already a test named 'twenty'");
    stress(wrong, "--keep", "../up").is(2).reports("lower-case letters");
    stress(candidate("B.java", WRONG_FROM_20.replace("20", "500")), "--keep", "long")
        .is(1)
        .reports("kept as");
    assertThat(problem.resolve("kept/long.in")).hasContent(Toy.input(500));
    assertThat(Files.readString(plan, UTF_16)).startsWith(written + "\r\n");
    contest("judge", "toy", wrong).is(1, "WA on secret/twenty");
    contest("verify").is(0, "5 tests");
  }

  @Test
  void theSameSeedAndRunsGiveTheSameCasesOnAnyNumberOfCores() throws IOException {
    Path file = candidate("A.java", RIGHT);
    JsonNode one = stress(file, "--runs", 2000, "--jobs", 1, "--json").is(0).json();
    JsonNode three = stress(file, "--runs", 2000, "--jobs", 3, "--json").is(0).json();
    JsonNode other = stress(file, "--runs", 2000, "--seed", "other", "--json").is(0).json();
    assertThat(one.get("checksum"))
        .isEqualTo(three.get("checksum"))
        .isNotEqualTo(other.get("checksum"));
    assertThat(one.get("scales").findValues("runs"))
        .hasSizeGreaterThan(4)
        .filteredOn(runs -> runs.asInt() > 0)
        .hasSizeGreaterThan(4);
  }

  @Test
  void shardsUnderGnuParallelSplitTheCasesExactly() throws Exception {
    Machine.requireTool("parallel");
    writeLauncher();
    write(home.resolve("My.java"), RIGHT);
    // The command of the manual, with a smaller count.
    String manual = Files.readString(Machine.CHECKOUT.resolve("docs/stress.md"));
    String command =
        manual.lines().filter(line -> line.startsWith("parallel ")).findFirst().orElseThrow();
    command = command.replace("puppy", "toy").replaceAll("--runs \\d+", "--runs 900 --json");
    String printed = finish(shell(command).directory(home.toFile())).is(0).out();
    List<JsonNode> shards =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(printed).readAll();
    JsonNode whole = stress(home.resolve("My.java"), "--runs", 900, "--json").json();
    assertThat(shards).hasSize(4);
    for (String total : List.of("runs", "checksum")) {
      assertThat(shards.stream().mapToLong(shard -> shard.get(total).asLong()).sum())
          .isEqualTo(whole.get(total).asLong());
    }
  }

  @Test
  void anInterruptPrintsTheSummary() throws Exception {
    ProcessBuilder builder =
        process(
            List.of("-Dcontest.terminal=true"),
            "stress",
            "toy",
            candidate("A.java", RIGHT),
            "--time",
            60);
    Process stress = builder.start();
    StringBuilder status = new StringBuilder();
    for (int next = 0; next >= 0 && status.indexOf("a second") < 0; status.append((char) next)) {
      next = stress.getErrorStream().read();
    }
    stress.toHandle().destroy();
    assertThat(new String(stress.getInputStream().readAllBytes()))
        .contains("no failure found", "cases in");
    assertThat(status).contains("cases in");
  }

  @Test
  void aFaultOfTheJuryIsNotACounterexample() throws IOException {
    Path file = candidate("A.java", RIGHT);
    edit("problem.yaml", "solver: " + TOY, "solver: " + TOY + "$WrongSolver");
    stress(file).is(3).reports("but the brute force finds");
    assertThat(out).doesNotExist();
  }

  @Test
  void badUsageAndCompileErrors() throws IOException {
    Path file = candidate("A.java", "class {");
    stress(file).is(1, "A.java:1: error", ": CE");
    assertThat(stress(file, "--json").json().at("/failure/verdict").asText()).isEqualTo("CE");
    stress(file, "--shard", "3/2").is(2).reports("I from 1 to N");
    stress(file, "--runs", 0).is(2).reports("at least 1");
    stress(file, "--time", -1).is(2).reports("a number of seconds");
    stress(file, "--scales", "huge").is(2).reports("there are tiny, small, full, plan");
  }

  @Test
  void shrinksARealWrongIdeaToAFewNumbers() throws IOException {
    home = Machine.CHECKOUT;
    Path wrong = home.resolve("problems/puppy/submissions/wrong_answer/OneGrid.java");
    String report = contest("stress", "puppy", wrong, "--scales", "wide", "--out", out).is(1).out();
    assertThat(Files.readString(out.resolve("puppy-1/case.in")))
        .matches("[23] \\d \\d\n[-\\d ]{3,8}\n");
    assertThat(report).contains("expected", "actual", "before", "after", "replay");
  }

  private void writeLauncher() throws IOException {
    String script =
        "#!/bin/sh\nexec " + Printable.command(process(List.of()).command()) + " \"$@\"\n";
    FileTrees.permit(write(home.resolve("contest"), script), "rwxr-xr-x");
  }

  private ProcessBuilder shell(String command) {
    return process(List.of()).command("sh", "-c", command);
  }

  @Test
  void saysWhenTheBudgetLeftKindsOfCaseUntried() throws IOException {
    contest("stress", "toy", candidate("Main.java", RIGHT), "--runs", 1, "--out", out)
        .is(0, "no failure found")
        .reports("never tried");
  }

  @Test
  void aFaultOfTheJuryWhileShrinkingDoesNotLoseTheFailure() throws IOException {
    edit("problem.yaml", "solver: " + TOY, "solver: " + TOY + "$WrongOnTwenty");
    edit("tests.yaml", "{n: max}", "{n: 40}");
    stress(candidate("A.java", WRONG_FROM_20), "--scales", "plan")
        .is(3, "WA")
        .reports("while shrinking", "but the brute force finds");
    assertThat(FileTrees.list(out)).hasSize(1);
    int n = Integer.parseInt(Files.readAllLines(out.resolve("toy-1/case.in")).get(0));
    assertThat(n).isBetween(21, 40);
    assertThat(out.resolve("toy-1/case.ans")).hasContent("" + n / 2);
  }

  @Test
  void triesThePlansFiles() throws IOException {
    write(problem.resolve("kept/odd.in"), Toy.input(777));
    plan("{name: odd, purpose: p, file: kept/odd.in}");
    stress(candidate("A.java", java(READ_N + "if (n == 777) n = 0;" + PRINT_HALF)), "--runs", 5)
        .is(1, "found by  secret/odd");
  }

  @Test
  void holdsTheSolverToAGeneratorsPromise() throws IOException {
    edit("problem.yaml", "generators: " + TOY, "generators: " + TOY + "$BrokenGenerators");
    edit("tests.yaml", "generator: any, args: {n: max}", "generator: boastful");
    stress(candidate("A.java", RIGHT), "--scales", "plan", "--runs", 5)
        .is(3)
        .reports("the solver says '3', but its generator promises '1'");
  }
}

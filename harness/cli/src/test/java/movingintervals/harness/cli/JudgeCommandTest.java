package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Toy;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class JudgeCommandTest extends CommandTestBase {
  private static final String RIGHT = java(READ_N + PRINT_HALF);
  private static final String ROUNDS_UP = java(READ_N + "System.out.println((n + 1) / 2);");

  @Test
  void stopsAtTheFirstFailureAndSaysWhereTheInputIs() throws IOException {
    Path file = candidate("Up.java", ROUNDS_UP);
    String out = contest("judge", "toy", file).is(1, "WA on secret/least; 1/3 tests passed").out();
    assertThat(out)
        .containsPattern("sample/1 +AC +\\d+ ms +\\d+ MiB")
        .doesNotContain("secret/most");
    assertThat(Path.of(out.split("input: +")[1].split("\n")[0])).hasContent(Toy.input(1));
    contest("judge", "toy", file, "--all").is(1, "expected 4, found 5");
  }

  @Test
  void aFilesFiguresAreTheMaximaOfItsTests() throws IOException {
    JsonNode judged = contest("judge", "toy", candidate("A.java", RIGHT), "--json").json().get(0);
    assertThat(judged.get("tests").findValuesAsText("name"))
        .containsExactly("sample/1", "secret/least", "secret/most");
    for (String figure : List.of("cpuMs", "wallMs", "peakKiB")) {
      long most =
          judged.get("tests").findValues(figure).stream()
              .mapToLong(JsonNode::asLong)
              .max()
              .orElse(0);
      assertThat(judged.get(figure).asLong()).isPositive().isEqualTo(most);
    }
  }

  @Test
  void selectsTestsByGlob() throws IOException {
    Path file = candidate("Up.java", ROUNDS_UP);
    contest("judge", "toy", file, "--tests", "sample").is(0, "1/1");
    contest("judge", "toy", file, "--tests", "*most").is(1, "WA on secret/most");
    contest("judge", "toy", file, "--tests", "nothing*").is(2).reports("no test matches");
    contest("judge", "toy", file, "--tests", "[").is(2).reports("is not a glob");
  }

  @Test
  void aFolderGivesATable() throws IOException {
    candidate("ann/A.java", RIGHT);
    candidate("bob/A.java", ROUNDS_UP);
    candidate("cy.java", "class {");
    candidate("notes.txt", "");
    contest("judge", "toy", temp.resolve("mine"))
        .is(1, "3 files: 1 AC, 1 WA, 1 CE", "expected 0, found 1")
        .reports("notes.txt: left out");
  }

  @Test
  void aFaultOfTheJuryIsNeverAVerdict() throws IOException {
    Path file = candidate("Up.java", ROUNDS_UP);
    edit("problem.yaml", "movingintervals.checkers.MoveCountChecker", TOY + "$FragileChecker");
    contest("judge", "toy", file).is(3).reports("the checker of toy failed", "unprepared");
    plan("{name: loose, purpose: p, generator: sloppy}");
    contest("judge", "toy", file).is(3).reports("secret/loose", "is invalid");
  }

  @Test
  void aProgramThatCannotStartIsTheToolsFault() throws IOException {
    write(
        home.resolve("languages.yaml"),
        "format: 1\nlanguages:\n  x: {extensions: [x], tool: [sh], source: a.x, run: [/gone/vm]}");
    contest("judge", "toy", candidate("a.x", "")).is(3).reports("cannot execute /gone/vm");
  }

  @Test
  void aProgramNeedNotReadItsInput() throws IOException {
    edit("problem.yaml", "[1, 9]", "[1, 1000000]");
    Path file = candidate("A.java", java("System.out.print(500000);"));
    contest("judge", "toy", file, "--tests", "most").is(0, ": AC");
  }

  @Test
  void cachedTestsAreMadeAgainWhenAnythingChanges() throws IOException {
    Path file = candidate("A.java", RIGHT);
    Path input =
        Path.of(contest("judge", "toy", file, "--json").json().at("/0/tests/0/input").asText());
    assertThat(contest("judge", "toy", file).is(0).err()).doesNotContain("making");
    write(input, Toy.input(8));
    contest("judge", "toy", file).is(0).reports("making 3 tests");
    edit("tests.yaml", "{n: max}", "{n: 7}");
    contest("judge", "toy", file).is(0).reports("making 3 tests");
    edit("problem.yaml", "solver: " + TOY, "solver: " + TOY + "$WrongSolver");
    contest("judge", "toy", file).is(3).reports("the brute force finds");
  }

  @Test
  void cachedTestsAreMadeAgainWhenTheCodeChanges() throws Exception {
    Path jar = write(temp.resolve("more-classes/version"), "1");
    ProcessBuilder judge = process(List.of(), "judge", "toy", candidate("A.java", RIGHT));
    int classPath = judge.command().indexOf("-cp") + 1;
    judge.command().set(classPath, judge.command().get(classPath) + ":" + jar.getParent());
    finish(judge).is(0).reports("making");
    assertThat(finish(judge).is(0).err()).doesNotContain("making");
    write(jar, "22");
    finish(judge).is(0).reports("making");
  }

  @Test
  void compilesOnceForEachContent() throws IOException {
    environment.put("CONTEST_CACHE", temp.resolve("cache").toString());
    contest("judge", "toy", candidate("A.java", RIGHT), candidate("B.java", RIGHT)).is(0);
    assertThat(FileTrees.list(temp.resolve("cache/programs"))).hasSize(1);
    contest("judge", "toy", candidate("A.java", ROUNDS_UP)).is(1);
    assertThat(FileTrees.list(temp.resolve("cache/programs"))).hasSize(2);
  }

  @Test
  void aRunOverTheLimitIsRepeatedAloneBeforeItCounts() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    String slowOnce =
        "if (new java.io.File(\""
            + temp
            + "/ran\").createNewFile()) for (;;) {}"
            + READ_N
            + PRINT_HALF;
    contest("judge", "toy", candidate("A.java", java(slowOnce)), "--sandbox=off", "--tests", "1")
        .is(0, ": AC");
    assertThat(temp.resolve("ran")).exists();
  }

  @Test
  void timeScaleStretchesTheLimit() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 100");
    Path file = candidate("A.java", java("for (;;) {}"));
    contest("judge", "toy", file, "--time-scale", "2.5").is(1, "more than 250 ms");
    contest("judge", "toy", file, "--time-scale", "NaN")
        .is(2)
        .reports("--time-scale must be between");
  }

  @Test
  void theCallersStackLimitDoesNotMatterUnlessItIsHard() throws Exception {
    String deep =
        "#include <cstdio>\nint f(int k) { volatile int p[24] = {}; return k ? f(k - 1) + p[1] : 2; }"
            + "int main() { printf(\"%d\", f(1000000)); }";
    ProcessBuilder judge =
        process(List.of(), "judge", "toy", candidate("a.cpp", deep), "--tests", "1");
    judge.command().addAll(0, List.of("sh", "-c", "ulimit -S -s 2048; exec \"$@\"", "sh"));
    assertThat(finish(judge).is(0).err()).doesNotContain("stack");
    judge.command().set(2, "ulimit -s 8192; exec \"$@\"");
    finish(judge).is(3).reports("a program crashed", "hard stack limit of 8192 KiB");
  }

  @Test
  void pathsWithSpacesAndGreekLetters() throws Exception {
    String greek = "\u03B1 \u03B2'$x";
    home = Files.move(home, temp.resolve(greek));
    environment.put("CONTEST_CACHE", home.resolve("cache").toString());
    String source = RIGHT.replace("class Main", "public class \u0393");
    contest("judge", "toy", candidate(greek + ".java", source)).is(0, greek + ".java: AC");
  }

  @Test
  void doctorDescribesTheMachine() throws IOException {
    String warnsFirst = "#!/bin/sh\necho 'VM warning: an old option'\necho 'version 9.9'\n";
    FileTrees.permit(write(pathWithOnly().resolve("gcc"), warnsFirst), "rwxr-xr-x");
    contest("doctor", "--sandbox=off")
        .is(
            0,
            "javac",
            "MISSING: install g++",
            "sandbox",
            "NONE",
            "measuring",
            "fixed workload",
            "gcc  version 9.9");
  }

  @Test
  void judgesOnAFolderOfInputs() throws IOException {
    Path down = candidate("Down.java", java(READ_N + "if (n == 5) n = 0;" + PRINT_HALF));
    Path inputs = temp.resolve("inputs");
    write(inputs.resolve("a.in"), Toy.input(2));
    write(inputs.resolve("a.ans"), "1\n");
    write(inputs.resolve("more/a.in"), Toy.input(5));
    contest("judge", "toy", down, "--input", inputs).is(1, "WA on input/more/a.in; 1/2 tests");
    contest("judge", "toy", down, "--input", down.getParent()).is(2).reports("holds no .in file");
  }

  @Test
  void aTableNamesTheFolderOfAllTests() throws IOException {
    Path half = problem.resolve("submissions/accepted/Half.java");
    String out = contest("judge", "toy", half, half).is(0).out();
    assertThat(Path.of(out.split("The tests are in ")[1].strip(), "sample/1.in")).exists();
  }
}

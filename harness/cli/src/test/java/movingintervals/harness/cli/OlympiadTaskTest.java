package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import movingintervals.algorithms.Result;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each kind of olympiad task gives the same score in each subtask, in our format and in every
 * export that takes it.
 */
@Tag("long")
class OlympiadTaskTest extends OlympiadTestBase {
  @Test
  void gradersInFourLanguages() throws IOException {
    files(GRADERS);
    Map<String, List<Double>> expected =
        Map.of("c", ALL, "cpp", ALL, "java", ALL, "py", ALL, "low", List.of(30.0, 0.0));
    contest("verify", folder).is(0, "small (30)", "AC 30       WA 0");
    assertThat(scores(folder)).isEqualTo(expected);
    for (String format : List.of("cms", "icpc", "icpc-2025", "polygon")) {
      Path export = exported(folder, format);
      assertThat(scores(export)).as(format).isEqualTo(expected);
      if (format.startsWith("icpc")) {
        assertThat(scores(exportedAgain(export, "cms"))).isEqualTo(expected);
      }
    }
    assertThat(temp.resolve("out-cms/twice/input").toFile().list()).hasSize(4);
    contest("judge", folder, candidate("a.sh", "echo 2\n")).is(1, "no grader for Shell");
  }

  @Test
  void contestantsGetNoSecretOfTheGraderAndCanCompile() throws Exception {
    files(GRADERS);
    Result export = contest("export", folder, "--format=cms", "--out", temp.resolve("out")).is(0);
    export.reports("contestants do not get grader.java", "twice.cpp: is missing");
    Path handouts = temp.resolve("out/twice/att");
    assertThat(handouts.toFile().list())
        .containsExactlyInAnyOrder(
            "compile_c.sh",
            "compile_cpp.sh",
            "grader.c",
            "grader.cpp",
            "twice.c",
            "twice.h",
            "input0.txt",
            "output0.txt");
    assertThat(handouts.resolve("grader.c")).content().doesNotContain("password");
    assertThat(handouts.resolve("grader.cpp")).content().contains("public");
    finish(
            new ProcessBuilder("sh", "-c", "sh compile_c.sh && ./twice <input0.txt")
                .directory(handouts.toFile()))
        .is(0, "\n1\n");

    change("attachments/twice.c", "int twice", "int other");
    contest("verify", folder).is(1, "twice.c does not compile with the public grader");
  }

  /** The grader's own constant would give mutants that no test kills, and the solution has few. */
  @ParameterizedTest
  @CsvSource({
    "c.c, ''",
    "java.java, ''",
    "py.py, ''",
    "py/twice.py, icpc-2025",
    "java/twice.java, icpc"
  })
  void onlyTheSolutionIsMutated(String reference, String format) throws IOException {
    files(GRADERS);
    for (Path other : FileTrees.list(folder.resolve("submissions/accepted"))) {
      if (!FileTrees.name(other).startsWith(reference.split("[./]")[0] + ".")) {
        Files.delete(other);
      }
    }
    change("problem.yaml", "accepted/c.c", "accepted/" + reference.replaceFirst("/twice", ""));
    JsonNode result =
        contest("mutate", format.isEmpty() ? folder : exported(folder, format), "--json").json();
    assertThat(result.get("mutants").asInt()).isBetween(2, 12);
    assertThat(result.get("killed")).isNotEmpty();
  }

  @Test
  void stressAndHardenCallTheSolutionThroughTheGrader() throws IOException {
    files(GRADERS);
    Stream.of("cpp.cpp", "java.java", "py.py")
        .forEach(name -> FileTrees.remove(folder.resolve("submissions/accepted/" + name)));
    Path wrong = candidate("wrong.py", "def twice(n):\n    return 2 * n + (40 < n < 60)\n");
    contest("stress", folder, wrong, "--out", temp.resolve("found")).is(1, "WA");
    contest("run", folder, wrong, "most").is(0, "198");
    contest("harden", folder, wrong, "--time=8", "--max-tests=8", "--write");
    contest("judge", folder, wrong).is(1, "WA on secret/hardened-");
  }

  @Test
  void aManagerTalksToCopiesThatShareNothing() throws IOException {
    files(MANAGER);
    Map<String, List<Double>> expected =
        Map.of("right", ALL, "long", List.of(15.0, 35.0), "file", List.of(0.0, 0.0));
    assertThat(scores(folder)).isEqualTo(expected);
    assertThat(scores(exported(folder, "cms"))).isEqualTo(expected);
    contest("run", folder, "right.sh", "most").is(0, "< [0] 99", "> [1] 99");
    for (String format : List.of("icpc", "icpc-2025", "polygon", "dmoj")) {
      contest("export", folder, "--format", format, "--out", temp.resolve("no"))
          .endsWith(2, "no way to express a manager");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exit 3                                       | RTE
      [ $1 = 0 ] && exit 3; read n; echo $n        | RTE
      read n; [ $1 = 1 ] && exit 3; echo $n        | RTE
      read n; echo 0; [ $1 = 0 ] && exit 3; exit 0 | WA
      exit 0                                       | WA
      read n; read more                            | TLE
      read n; echo $n; sleep 9                     | TLE
      """)
  void theVerdictOfSeveralCopiesDoesNotDependOnWhichEndsFirst(String solution, String verdict)
      throws IOException {
    files(MANAGER);
    change("problem.yaml", "time_ms: 2000", "time_ms: 200");
    assertThat(
            contest("run", folder, candidate("a.sh", solution), "--json")
                .json()
                .get("verdict")
                .asText())
        .isEqualTo(verdict);
  }

  @Test
  void theTimeLimitIsForAllCopiesTogether() throws IOException {
    files(MANAGER);
    change("problem.yaml", "time_ms: 2000", "time_ms: 400");
    Path busy =
        candidate(
            "a.c",
            "#include <stdio.h>\n#include <time.h>\nint main() { int n; scanf(\"%d\", &n); while (clock() < 0.3 * CLOCKS_PER_SEC); printf(\"%d\\n\", n); }");
    contest("run", folder, busy).is(1, "TLE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"talk.py", "talk.cpp"})
  void anInteractorRunsTheSolutionTwice(String interactor) throws IOException {
    files(TWO_PASSES);
    change("problem.yaml", "talk.py", interactor);
    Map<String, List<Double>> expected =
        Map.of("right", ALL, "long", List.of(15.0, 35.0), "file", List.of(0.0, 0.0));
    assertThat(scores(folder)).isEqualTo(expected);
    for (String format :
        interactor.endsWith("py") ? List.of("cms", "icpc", "icpc-2025") : List.of("cms")) {
      assertThat(scores(exported(folder, format))).as(format).isEqualTo(expected);
    }
    contest("export", folder, "--format=dmoj", "--out", temp.resolve("no"))
        .endsWith(2, "several passes");
    contest("export", folder, "--format=polygon", "--out", temp.resolve("no"))
        .endsWith(2, "gets the least of the checker's points");
    if (interactor.endsWith("py")) {
      change("tests.yaml", "0}", "0, scoring: each}");
      assertThat(scores(exported(folder, "polygon"))).isEqualTo(expected);
    }
  }

  @Test
  void aCheckerAfterTheInteractorBecomesPartOfTheManager() throws IOException {
    files(TWO_PASSES);
    change("problem.yaml", "talk.py", "talk.cpp\nchecker: check.cpp");
    files(
        """
      === check.cpp
      #include <fstream>
      #define word first
      int out;
      int main(int, char** argv) {
        std::string n, word, reply, rest;
        std::ifstream(argv[1]) >> n >> word;
        std::ifstream(argv[2]) >> n >> reply;
        return n != reply || word == "00099";
      }
      """);
    change("problem.yaml", "large: 35", "large: WA");
    assertThat(scores(exported(folder, "cms")))
        .isEqualTo(scores(folder))
        .containsEntry("long", List.of(15.0, 0.0));
  }

  @Test
  void outputsAreScoredByTheCheckerAndTheInputsHandedOut() throws IOException {
    files(OUTPUTS);
    Map<String, List<Double>> expected =
        Map.of("best", ALL, "program", ALL, "half", List.of(22.5, 0.0));
    assertThat(scores(folder)).isEqualTo(expected);
    for (String format : List.of("cms", "icpc-2025")) {
      assertThat(scores(exported(folder, format))).as(format).isEqualTo(expected);
    }
    assertThat(temp.resolve("out-icpc-2025/twice/attachments/02-most.in")).hasContent("99");
    assertThat(temp.resolve("out-cms/twice/sol/accepted/best/output_002.txt")).hasContent("198");
    for (String format : List.of("icpc", "polygon", "dmoj")) {
      contest("export", folder, "--format", format, "--out", temp.resolve("no"))
          .endsWith(2, "an output-only task");
    }
    Path mine = write(temp.resolve("mine/least.out"), "\uFEFF2\r\n").getParent();
    contest("judge", folder, mine).is(1, "score 15", "there is no file nine.out");
    contest("judge", folder, folder.resolve("submissions")).is(1, "3 files");
    contest("run", folder, mine, "--input", write(temp.resolve("own.in"), "5\n"))
        .endsWith(3, "the reference has no output for");
    change("problem.yaml", "accepted/best", "accepted/program.sh");
    contest("run", folder, mine, "--input", temp.resolve("own.in"))
        .endsWith(2, "only on the problem's own tests");
  }

  @Test
  void pointsOfACheckerReachEveryFormatWithScores() throws IOException {
    files(POINTS);
    Map<String, List<Double>> expected = Map.of("program", ALL, "half", List.of(22.5, 0.0));
    for (String format : List.of("cms", "icpc", "icpc-2025")) {
      assertThat(scores(exported(folder, format))).as(format).isEqualTo(expected);
    }
    change("tests.yaml", "points: 70", "points: 70, scoring: each");
    assertThat(scores(exported(folder, "polygon")))
        .isEqualTo(scores(folder))
        .containsEntry("half", List.of(22.5, 17.5));
  }
}

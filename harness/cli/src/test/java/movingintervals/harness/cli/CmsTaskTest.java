package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders with task.yaml, as CMS and task-maker keep them. The task is to double a number. */
@Tag("long")
class CmsTaskTest extends PackageTestBase {
  private static final String LIMITS =
      "name: twice\ntitle: Twice\ntime_limit: 1.5\nmemory_limit: 64\n";
  private static final String STDIO = LIMITS + "infile: ''\noutfile: ''\n";

  private static final String GENERATED =
      """
      === gen/GEN
      # A comment
      #ST: 0
      #COPY: statement/input0.txt

      #ST: 30
      #STNAME: small
      1
      9 # the greatest
      # ST: 70
      #STNAME: large
      #STDEP: small
      50
      99
      === statement/input0.txt
      4
      === gen/generator.sh
      echo $1
      === gen/validator.sh
      [ $(cat $1) -le $([ $2 = 2 ] && echo 9 || echo 99) ]
      === sol/solution.sh
      read n; echo $((2 * n))
      """;

  private void stored(String keys, int... numbers) throws IOException {
    write(folder.resolve("task.yaml"), keys);
    for (int i = 0; i < numbers.length; i++) {
      write(folder.resolve("input/input" + i + ".txt"), numbers[i] + "\n");
      write(folder.resolve("output/output" + i + ".txt"), 2 * numbers[i] + "\n");
    }
  }

  private double scoreIfWrongOn(String numbers) throws IOException {
    return judged("a.sh", failingOn(numbers, "echo 0")).get("score").asDouble();
  }

  @Test
  void genMakesTheTestsAndASubtaskHasThoseOfItsDependencies() throws IOException {
    files("=== task.yaml\n" + STDIO + GENERATED);
    assertThat(judged("a.sh", failingOn("99", "echo 0")).get("tests").findValuesAsText("name"))
        .containsExactly("sample/000", "secret/001", "secret/002", "secret/003", "secret/004");
    assertThat(List.of(scoreIfWrongOn("99"), scoreIfWrongOn("1"), scoreIfWrongOn("4")))
        .containsExactly(30.0, 0.0, 100.0);
    change("gen/GEN", "9 #", "10 #");
    contest("verify", folder).is(1, "secret/002", "GEN: line 8) is invalid");
  }

  @Test
  void checksInCommentsAreHeldToTheirSubtasks() throws IOException {
    files("=== task.yaml\n" + STDIO + GENERATED);
    write(
        folder.resolve("sol/low.sh"),
        "# @check-accepted: s*\n# @check-wrong-answer: large\n" + failingOn("99", "echo 0"));
    contest("verify", folder).is(0, "WA 30");
    change("sol/low.sh", "wrong-answer", "runtime-error");
    contest("verify", folder).is(1, "should get RTE on the subtask large");
  }

  @Test
  void aFoundTestGoesToTheEndOfGen() throws IOException {
    files("=== task.yaml\n" + STDIO + GENERATED);
    Path wrong = candidate("wrong.sh", failingOn("7", "echo 0"));
    contest(
            "stress",
            folder,
            wrong,
            "--input",
            write(temp.resolve("seven.in"), "7\n"),
            "--shrink-time=0",
            "--keep=seven",
            "--out",
            temp.resolve("found"))
        .is(1);
    assertThat(folder.resolve("gen/GEN")).content().endsWith("99\n#COPY: gen/seven.txt\n");
    assertThat(scoreIfWrongOn("7")).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      total_value: 60                                                                  ; 45
      n_input: 2                                                                       ; 50
      {score_type: Sum, score_type_parameters: 5}                                      ; 15
      {score_type: GroupMin, score_type_parameters: [[40, 2], [60, 2]]}                ; 60
      {score_type: GroupMul, score_type_parameters: [[10, '000'], [90, '00[0-3]']]}    ; 10
      {score_type: GroupMin, score_type_parameters: [{max_score: 7, testcases: ['003']}]} ; 7
      """)
  void scoresAsCmsDoes(String keys, double score) throws IOException {
    stored(
        STDIO
            + (keys.startsWith("{")
                ? keys.substring(1, keys.length() - 1).replaceFirst(", ", "\n") + "\nn_input: 4"
                : keys),
        1,
        2,
        3,
        4);
    assertThat(scoreIfWrongOn("2")).isEqualTo(score);
  }

  @Test
  void solutionsUseFilesByDefaultAndLinesCount() throws IOException {
    stored(LIMITS, 1);
    write(folder.resolve("output/output0.txt"), "1 2\n3\n");
    Map<String, String> verdicts = new TreeMap<>();
    for (String output :
        List.of(" 1  2 \\r\\n3\\n\\n \\n", "1 2\\n3", "1 2 3", "1 2\\n\\n3", "\\n1 2\\n3")) {
      verdicts.put(
          output,
          judged("a.sh", "[ $(cat input.txt) = 1 ] && printf '" + output + "' >output.txt\n")
              .get("verdict")
              .asText());
    }
    assertThat(verdicts)
        .containsEntry(" 1  2 \\r\\n3\\n\\n \\n", "AC")
        .containsEntry("1 2\\n3", "AC")
        .containsEntry("1 2 3", "PE")
        .containsEntry("1 2\\n\\n3", "PE")
        .containsEntry("\\n1 2\\n3", "PE");
    Machine.requireLanguageOf("a.cpp");
    write(folder.resolve("task.yaml"), STDIO);
    write(folder.resolve("sol/solution.sh"), "printf '1 2\\n3\\n'\n");
    for (String format : List.of("icpc-2025", "polygon")) {
      Path export = exported(folder, format);
      for (Map.Entry<String, String> output : verdicts.entrySet()) {
        write(temp.resolve("lines.sh"), "printf '" + output.getKey() + "'\n");
        contest("judge", export, temp.resolve("lines.sh"))
            .is(output.getValue().equals("AC") ? 0 : 1);
      }
    }
  }

  @Test
  void aCheckerAwardsSharesHereAndInAnIcpcExport() throws IOException {
    stored(STDIO, 1, 2);
    files(
        """
        === check/checker.sh
        cmp -s $2 $3 && echo 1.0 || { echo 0.25; echo translate:partial >&2; }
        === sol/solution.sh
        read n; echo $((2 * n))
        """);
    assertThat(scoreIfWrongOn("2")).isEqualTo(62.5);
    contest("judge", exported(folder, "icpc-2025"), temp.resolve("mine/a.sh")).is(0, "score 62.5");
    change("check/checker.sh", "0.25", "1.5");
    contest("judge", folder, temp.resolve("mine/a.sh")).endsWith(3, "not a number from 0 to 1");
  }

  @Test
  void aStubTalksThroughNamedPipesThatItMayNeverOpen() throws IOException {
    Machine.requireLanguageOf("a.c");
    stored(LIMITS + "num_processes: 2\n", 21);
    files(
        """
        === check/manager.sh
        exec 4>"$2" 3<"$1" 6>"$4" 5<"$3"
        cat input.txt >&4; exec 4>&-; cat <&3 >&6; exec 6>&-
        [ "$(cat <&5)" = 43 ] && echo 1 || echo 0
        === sol/stub.c
        #include <stdio.h>
        void start(void); int step(int copy, int n);
        int main(int argc, char** argv) {
          start();
          FILE *in = fopen(argv[1], "r"), *out = fopen(argv[2], "w");
          for (int n; fscanf(in, "%d", &n) == 1;) fprintf(out, "%d\\n", step(argv[3][0] - '0', n));
        }
        """);
    String solution =
        "#include <stdlib.h>\nvoid start(void) { %s }\nint step(int copy, int n) { return copy ? n + 1 : 2 * n; }\n";
    assertThat(judged("a.c", solution.formatted("")).get("score").asInt()).isEqualTo(100);
    assertThat(judged("a.c", solution.formatted("exit(0);")).get("verdict").asText())
        .isEqualTo("WA");
    assertThat(judged("a.c", solution.formatted("abort();")).get("verdict").asText())
        .isEqualTo("RTE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gen/GEN             | 1\\n#ST: 100\\n2       | line 1: this test comes before the first #ST:
      gen/GEN             | \\#ST: ten\\n2         | line 1: expected a whole number of points
      gen/GEN             | \\#ST: 100\\n#STDEP: x\\n2 | depends on 'x'
      gen/GEN             | \\#ST: 5\\n#ST: 95\\n2  | line 1: the subtask has no tests
      gen/GEN             | \\#COPY: ../../outside | outside the package
      gen/cases.gen       | 1                    | cases.gen: is not supported
      check/controller.sh | true                 | a controller is not supported
      gen/generator.py    | pass                 | has the same role
      """)
  void whatCannotBeReadIsNamed(String file, String text, String message) throws IOException {
    files("=== task.yaml\n" + STDIO + GENERATED);
    write(temp.resolve("outside"), "1\n");
    write(folder.resolve(file), text.replace("\\n", "\n").replace("\\#", "#"));
    contest("verify", folder).endsWith(2, message);
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class InteractionTest extends PackageTestBase {
  /** Says a number, wants its double, and then the end of the output. */
  private static final String INTERACTIVE =
      DOUBLING
          + """
      === problem.yaml
      {problem_format_version: 2025-09, type: interactive, limits: {time_limit: 0.3}}
      === output_validator/ask.py
      import sys
      def reject(why):
          open(sys.argv[3] + "judgemessage.txt", "w").write(why)
          sys.exit(43)
      n = int(open(sys.argv[1]).read())
      print(n, flush=True)
      said = sys.stdin.readline().strip()
      if said != str(2 * n):
          reject("got " + repr(said))
      if sys.stdin.read():
          reject("it goes on")
      sys.exit(42)
      """;

  @BeforeEach
  void writePackage() throws IOException {
    Machine.requireLanguageOf("ask.py");
    files(INTERACTIVE);
    tests("secret", 4);
  }

  /** The pauses put either side's end first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      AC  | read n; echo 8
      WA  | read n; echo 9; exit 1
      WA  | read n; echo 9; sleep 0.3; exit 1
      WA  | read n; echo 9; while :; do :; done
      WA  | read n; exit 0
      WA  | yes
      RTE | exit 1
      RTE | read n; exec >&-; sleep 0.3; exit 1
      RTE | read n; echo 8; exit 1
      TLE | read n; read more
      TLE | read n; echo 8; while :; do :; done
      """)
  void theCauseDecidesAndNotTheOrderOfTheEnds(String verdict, String solution) throws IOException {
    assertThat(outcomeOf(judged("a.sh", solution + "\n"))).isEqualTo(verdict);
  }

  @Test
  void aSlowInteractorStillHasTheFirstWord() throws IOException {
    change("output_validator/ask.py", "said = ", "sum(range(10**8))\nsaid = ");
    assertThat(outcomeOf(judged("a.sh", "echo 9; exit 1\n"))).isEqualTo("WA");
  }

  @Test
  void aFailureShowsTheEndOfTheDialogue() throws IOException {
    contest("judge", folder, candidate("a.sh", "read n; echo 9\n"))
        .is(1, "got '9'", "< 4\n", "> 9\n");
    contest(
            "check",
            folder,
            folder.resolve("data/secret/4.in"),
            folder.resolve("data/secret/4.ans"))
        .is(3)
        .reports("is interactive");
  }

  @Test
  void anInteractorThatCrashesOrHangsIsTheJurysFault() throws IOException {
    Path right = folder.resolve("submissions/accepted/right.sh");
    change("output_validator/ask.py", "sys.exit(42)", "1 // 0");
    contest("judge", folder, right).is(3).reports("ZeroDivisionError");
    change("output_validator/ask.py", "1 // 0", "while True: pass");
    change("problem.yaml", "0.3", "0.3, validation_time: 1");
    contest("judge", folder, right).is(3).reports("the output validator was stopped");
  }

  @Test
  void eachPassGetsItsOwnInputAndNothingOfTheLast() throws IOException {
    files(
        """
        === problem.yaml
        {problem_format_version: 2025-09, type: multi-pass, limits: {time_limit: 1}}
        === output_validator/ask.py
        import os, sys
        n, feedback = int(open(sys.argv[1]).read()), sys.argv[3]
        if int(input()) != 2 * n:
            sys.exit(43)
        if not os.path.exists(feedback + "seen"):
            open(feedback + "seen", "w").close()
            with open(feedback + "nextpass.in", "w") as then:
                print(n + 1, file=then)
        sys.exit(42)
        """);
    assertThat(
            outcomeOf(judged("a.sh", "[ -e note ] && exit 1; : >note; read n; echo $((2 * n))\n")))
        .isEqualTo("AC");
    assertThat(outcomeOf(judged("b.sh", "echo 8\n"))).isEqualTo("WA");
    contest("export", folder, "--format", "polygon", "--out", temp.resolve("out"))
        .is(2)
        .reports("several passes");
    change("output_validator/ask.py", "not os.path.exists(feedback + \"seen\")", "True");
    contest("judge", folder, folder.resolve("submissions/accepted/right.sh"))
        .is(3)
        .reports("than the limit of 2");
  }

  @Test
  void anInteractorKeepsItsVerdictsThroughBothAdapters() throws IOException {
    Machine.requireLanguageOf("check.cpp");
    wrongOn("submissions/wrong_answer/zero.sh", "*");
    Map<String, String> verdicts = Map.of("right", "AC", "zero", "WA");
    Path polygon = exported(folder, "polygon");
    assertThat(outcomes(polygon, 0)).isEqualTo(verdicts);
    assertThat(outcomes(exported(polygon, "icpc"), 0)).isEqualTo(verdicts);
    contest("export", polygon, "--format", "cms", "--out", temp.resolve("out"))
        .is(2)
        .reports("a checker after the interactor, unless both are in C++");
  }

  @Test
  void ourFormatTakesATestlibInteractor() throws IOException {
    folder = temp.resolve("ours");
    files(
        """
        === problem.yaml
        format: 1
        title: Double
        limits: {time_ms: 1000, memory_mib: 256}
        validator: digit.sh
        interactor: ask.sh
        reference: accepted/right.sh
        === digit.sh
        read n && [[ $n =~ ^[1-9]$ ]] && ! read more
        === ask.sh
        read n <"$1"; echo "$n"; read said
        [ "$said" = $((2 * n)) ] || { echo "got $said" >&2; exit 1; }
        === tests.yaml
        format: 1
        tests: [{name: four, input: "4\\n"}]
        === submissions/accepted/right.sh
        read n; echo $((2 * n))
        === submissions/run_time_error/crash.sh
        exit 1
        """);
    wrongOn("submissions/wrong_answer/zero.sh", "*");
    assertThat(outcomes(folder, 0)).isEqualTo(Map.of("right", "AC", "zero", "WA", "crash", "RTE"));
    wrongOn("submissions/accepted/right.sh", "*");
    contest("verify", folder).is(3).reports("gets WA from the interactor", "> 0");
  }
}

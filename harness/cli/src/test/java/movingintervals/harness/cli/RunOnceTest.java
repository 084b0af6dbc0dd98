package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What verify does once, or without a process, and what it must still do again. */
@Tag("long")
class RunOnceTest extends PackageTestBase {
  private Path log;

  @BeforeEach
  void makeIt() throws IOException {
    log = temp.resolve("log");
    files(
        DOUBLING
            + "=== problem.yaml\nproblem_format_version: 2023-07-draft\nlimits: {time_limit: 0.3}\n");
    tests("secret", 2);
  }

  private List<String> logged() throws IOException {
    contest("verify", folder, "--sandbox=off").is(0);
    return Files.readAllLines(log);
  }

  @ParameterizedTest
  @CsvSource({"1, sleep 20", "2, while :; do :; done"})
  void aTimeOutIsRepeatedOnlyIfBusyCoresCouldHaveCausedIt(int runs, String stall)
      throws IOException {
    write(
        folder.resolve("submissions/time_limit_exceeded/slow.sh"),
        "echo run >>'" + log + "'\n" + stall + "\n");
    assertThat(logged()).hasSize(runs);
  }

  @Test
  void theCheckerSeesEachOutputOfATestOnce() throws IOException {
    files(
        "=== submissions/accepted/also.sh\necho 4\n=== submissions/wrong_answer/off.sh\necho 5\n=== submissions/wrong_answer/too.sh\necho 5\n");
    write(
        folder.resolve("output_validator/same.sh"),
        "read said; echo \"$said\" >>'"
            + log
            + "'; [ \"$said\" = 4 ] && ! read more && exit 42; exit 43\n");
    contest("verify", folder, "--sandbox=off", "--jobs=1").is(0);
    assertThat(Files.readAllLines(log, ISO_8859_1)).containsOnlyOnce("5");
  }

  @Test
  void anOutputPastTheDecidingTestCannotBringTheCheckerDown() throws IOException {
    Machine.requireLanguageOf("a.py");
    tests("secret", 21, 22, 23, 24, 25, 26, 27, 28, 29);
    files(
        """
        === problem.yaml
        {validation: custom, limits: {time_limit: 1}}
        === submissions/wrong_answer/odd.py
        print(5 if int(input()) == 2 else "boom")
        === output_validators/same.sh
        said=$(cat); [ "$said" = boom ] && exit 1; [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
        """);
    contest("verify", folder, "--jobs=1").is(0, "odd.py");
  }

  @Test
  void aValidatorGetsAProcessForEveryInput() throws IOException {
    tests("secret", 3, 4, 50);
    validator(
        """
        import os, sys
        text = sys.stdin.read()
        if not os.path.isfile("/dev/stdout"):
            with open("%s", "a") as log:
                log.write(text)
        if text not in ["2\\n", "3\\n", "4\\n"]:
            sys.exit("too large")
        sys.exit(42)
        """
            .formatted(log));
    contest("verify", folder, "--sandbox=off", "--jobs=1").is(1, "secret/50", "too large");
    assertThat(Files.readAllLines(log)).contains("2", "3", "4", "50");
  }

  private void validator(String source) throws IOException {
    Machine.requireLanguageOf("a.py");
    Files.delete(folder.resolve("input_validators/range.sh"));
    write(folder.resolve("input_validators/range.py"), source);
  }

  @Test
  void aValidatorThatFailsInAWorkerAloneDoesNotSeemStrict() throws IOException {
    validator(
        """
        import os, sys
        sys.exit(43 if os.path.isfile("/dev/stdout") or b"?" in sys.stdin.buffer.read() else 42)
        """);
    contest("verify", folder, "--sandbox=off")
        .is(0)
        .reports("control characters for its last token");
  }

  @Test
  void aValidatorsWorkerHasTheInterpreterOfItsProcess() throws IOException {
    tests("secret", 3, 4);
    validator(
        """
        import sys
        with open("%s", "a") as log:
            print(sys.implementation.name, file=log)
        sys.exit(42 if sys.stdin.buffer.read() in [b"2\\n", b"3\\n", b"4\\n"] else 43)
        """
            .formatted(log));
    assertThat(logged().stream().distinct()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"1, ''", "2, checker.group()"})
  void twoGroupsShareARunUnlessTheCheckerAsksForTheGroup(int runs, String comment)
      throws IOException {
    folder = temp.resolve("own");
    files(
        """
        === problem.yaml
        {format: 1, title: T, limits: {time_ms: 1000, memory_mib: 256}, validator: ok.sh, checker: same.sh, reference: accepted/a.sh}
        === tests.yaml
        format: 1
        groups: [{name: a, points: 40}, {name: b, points: 60}]
        tests: [{name: one, input: "1\\n", group: a}, {name: two, input: "1\\n", group: b}]
        === ok.sh
        exit 0
        === submissions/accepted/a.sh
        cat
        === same.sh
        cmp -s "$2" "$3" # \
        """
            + comment
            + "\n");
    assertThat(
            contest("verify", folder, "--json")
                .is(1, "is a duplicate of")
                .json()
                .at("/0/submissions/0/newRuns")
                .asInt())
        .isEqualTo(runs);
  }
}

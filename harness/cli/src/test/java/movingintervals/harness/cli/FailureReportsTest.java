package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure is neither lost nor invented, and its report says what the program said. */
@Tag("long")
class FailureReportsTest extends CommandTestBase {
  private Result judge(Path file, Object... options) {
    return contest(ArrayUtils.addAll(new Object[] {"judge", "toy", file, "--tests", "1"}, options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      first | n += 2;         | WA
      first | return 1;       | RTE
      later | n += 2;         | WA
      """)
  void aFailureStandsWhateverItsRepeatDoes(String failingRun, String fault, String verdict)
      throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    String source =
        """
        #include <fcntl.h>
        #include <stdio.h>
        #include <time.h>
        int main(void) {
          int n = 4, first = open("FLAG", O_CREAT | O_EXCL, 0600) >= 0, later = !first;
          while (clock() < (first ? 910 : FAILING ? 940 : 0) * 1000L) {}
          if (FAILING) FAULT
          printf("%d", n / 2);
        }
        """
            .replace("FLAG", temp + "/ran")
            .replace("FAILING", failingRun)
            .replace("FAULT", fault);
    JsonNode test =
        judge(candidate("a.c", source), "--sandbox=off", "--json").json().at("/0/tests/0");
    assertThat(test.get("verdict").asText()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "main(args);",
        "long a = args.length, b = a * a; main(args); System.out.print(a + b);"
      })
  void endlessRecursionInJavaIsAStackOverflow(String body) throws IOException {
    edit("problem.yaml", "memory_mib: 256", "memory_mib: 64");
    judge(candidate("A.java", java(body)))
        .is(1, ": RTE", "java.lang.StackOverflowError", " times]");
  }

  @Test
  void theEndOfStderrIsShownAndSaved() throws IOException {
    Path file =
        candidate(
            "a.py",
            "import sys\nfor i in range(99): print('step', i, file=sys.stderr)\nsys.stderr.write('gave up \\033[2J')\nsys.exit(2)\n");
    assertThat(judge(file).is(1, "exit code 2", "step 98\n", "gave up").out())
        .doesNotContain("step 3\n", "\033");
    assertThat(judge(file, "--json").json().at("/0/tests/0/stderr").asText())
        .contains("step 98\ngave up");

    edit("problem.yaml", "$BrokenGenerators", "");
    contest("stress", "toy", file, "--out", temp.resolve("found"), "--shrink-time=0")
        .is(1, "gave up");
    assertThat(temp.resolve("found/toy-1/case.err")).content().contains("gave up");

    submission("accepted/quits.py", Files.readString(file));
    contest("verify", "--update-digests").is(1, "gave up");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.c    | #include <stdio.h>NLint main() {NL#ifndef ONLINE_JUDGENLfreopen("out", "w", stdout);NL#endifNLputs("2"); }
      a.cpp  | #ifndef ONLINE_JUDGENL#include "debug.h"NL#endifNL#include <cstdio>NLint main() { puts("2"); }
      A.java | class A { public static void main(String[] a) { if (Boolean.getBoolean("ONLINE_JUDGE")) System.out.print(2); } }
      a.py   | import osNLif not os.environ.get("ONLINE_JUDGE"): open("input.txt")NLprint(2)
      """)
  void onlineJudgeIsDefinedWithANote(String name, String source) throws IOException {
    judge(candidate(name, source.replace("NL#", "\n#").replaceAll("(?<!O)NL", "\n")))
        .is(0, ": AC")
        .reports("DOMjudge does not define it");
  }

  @Test
  void pythonThatPyPyCannotCompileRunsOnCPython() throws IOException {
    Machine.requireTool("pypy3");
    // This stands in for a syntax that PyPy lacks, whichever release of it the machine has.
    Path bin = Files.createDirectories(temp.resolve("old/bin"));
    FileTrees.permit(
        write(
            bin.resolve("pypy3"),
            """
        #!/bin/sh
        case $* in
          *sys.executable*) echo "$0" ;;
          *py_compile*) ! grep -q '^match' solution.py && exec PYPY "$@" ;;
          *) exec PYPY "$@" ;;
        esac
        """
                .replace("PYPY", Machine.TOOLS.find("pypy3").orElseThrow().toString())),
        "rwxr-xr-x");
    environment.put("PATH", bin + ":" + System.getenv("PATH"));
    String match = "#!/usr/bin/python3\nmatch int(input()):\n    case 4: print(2)\n";
    judge(candidate("a.py", match))
        .is(0, ": AC")
        .reports("pypy3 cannot compile it, so it runs on python3");
    judge(candidate("b.py", match + "1 / 0\n")).is(1, "ZeroDivisionError", "run by python3");
    judge(candidate("c.py", "1 / 0\n")).is(1, "ZeroDivisionError", "run by pypy3");
    judge(candidate("d.py", match + "1 +\n")).is(1, ": CE", "line 4", "from python3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | : AC                                     | p[3] = 1;
      0 | : AC                                     | for (int i = 0; i < 500; i++) { p = malloc(1 << 20); memset((int *) p, 1, 1 << 20); free((int *) p); }
      1 | AddressSanitizer: heap-buffer-overflow; exit code 1; at line 6 | p[n] = 1;
      1 | runtime error: signed integer overflow   | p[0] = n + 2147483647;
      """)
  void sanitizersWorkInTheSandbox(int exitCode, String message, String code) throws IOException {
    write(
        home.resolve("languages.yaml"),
        """
        format: 1
        languages:
          c:
            extensions: [c]
            tool: [gcc]
            source: a.c
            compile: ["{tool}", -g, "-fsanitize=address,undefined", a.c]
            run: ["{dir}/a.out"]
        """);
    String source =
        "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\nint main() { int n; scanf(\"%d\", &n);\nvolatile int *p = malloc(16);\n"
            + code
            + "\np = 0; puts(\"2\"); }";
    judge(candidate("a.c", source)).is(exitCode, message);
  }

  @Test
  void aTimeOutOnASlowMachineSuggestsATimeScale() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 100");
    // Java that burns a second before it starts makes this machine a slow one.
    write(
        home.resolve("languages.yaml"),
        """
        format: 1
        languages:
          java:
            extensions: [java]
            tool: ["{java_home}/bin/javac"]
            source: Main.java
            compile: ["{tool}", -d, classes, "{source}"]
            run: [/bin/sh, -c, '(ulimit -t 1; while :; do :; done); true']
        """);
    Path endless = candidate("a.c", "int main() { for (;;) {} }");
    judge(endless).is(1, ": TLE").reports("times slower than the limits assume; try --time-scale");
    assertThat(judge(endless, "--time-scale=4").is(1, ": TLE").err()).doesNotContain("slower");
    assertThat(judge(candidate("b.c", "int main() {}")).is(1, ": PE").err())
        .doesNotContain("slower");
  }

  @Test
  void aFailedTestShowsItsPurpose() throws IOException {
    edit("tests.yaml", "least, purpose: p", "least, purpose: Nothing to pair");
    Path file = submission("accepted/Up.java", java(READ_N + "System.out.println((n + 1) / 2);"));
    contest("judge", "toy", file).is(1, "purpose: Nothing to pair");
    contest("verify", "--update-digests").is(1, "purpose: Nothing to pair");
  }
}

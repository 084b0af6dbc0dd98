package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every run of verify has its own process, also on a small test. */
@Tag("long")
class ProcessPerRunTest extends CommandTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PE  | System.out.println(0);",
        "RTE | System.exit(1);",
        "RTE | throw new IllegalStateException();",
        "MLE | System.err.print(new long[40 << 20].length);",
        "TLE | Thread.sleep(60_000);",
        "OLE | System.out.print(\" \".repeat(9 << 20));"
      })
  void aFaultAfterTheRightAnswerToASmallTest(String verdict, String fault) throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    submission("accepted/Other.java", java(READ_N + PRINT_HALF + "if (n == 9) {" + fault + "}"));
    contest("verify", "--update-digests").is(1, "Other.java", verdict + " on secret/most");
  }

  @Test
  void javaStartsOnceForEachTest() throws IOException {
    plan("{name: middle, purpose: p, generator: any, args: {n: 5}}");
    Path log = temp.resolve("runs");
    String signIn =
        "try (var log = new java.io.FileWriter(\""
            + log
            + "\", true)) {"
            + "if (System.getProperty(\"sun.java.command\").equals(\"Main\")) log.write(n + \"\\n\"); }";

    submission("accepted/Other.java", java(READ_N + signIn + PRINT_HALF));

    contest("verify", "--update-digests", "--sandbox=off").is(0);
    assertThat(Files.readAllLines(log)).containsExactlyInAnyOrder("4", "1", "9", "5");
  }

  @Test
  void aJavaReferenceMissesItsMemoryMarginOnAQuickSmallTest() throws IOException {
    plan("{name: middle, purpose: p, generator: any, args: {n: 5}}");
    String hoard = "if (n == 9) java.util.Arrays.fill(new long[18 << 20], 1);";

    submission("accepted/Half.java", java(READ_N + hoard + PRINT_HALF));
    contest("verify", "--update-digests").is(1, "Half.java", "at most 128 MiB");
  }

  /** In a process of its own stdout is a pipe, and in a worker it is a file. */
  private static String halving(String extension, String inAProcess, String always) {
    return extension.equals("c")
        ? """
          #include <stdio.h>
          #include <stdlib.h>
          #include <unistd.h>
          int main(void) {
            int n, half;
            if (scanf("%%d", &n) != 1) return 1;
            half = n / 2;
            if (lseek(1, 0, SEEK_CUR) < 0) { %s }
            %s
            printf("%%d\\n", half);
          }
          """
            .formatted(inAProcess, always)
        : """
          import os, sys
          n = int(input())
          half = n // 2
          if not os.path.isfile("/dev/stdout"): %s
          %s
          print(half)
          """
            .formatted(inAProcess, always);
  }

  private void planEveryInput() throws IOException {
    for (int n : List.of(2, 3, 5, 6, 7, 8)) {
      plan("{name: n" + n + ", generator: any, args: {n: " + n + "}}");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c  | FILE* log = fopen(\"LOG\", \"a\"); fprintf(log, \"%d \", n); fclose(log);",
        "py | log = open(\"LOG\", \"a\"); log.write(\"%d \" % n); log.close()"
      })
  void otherLanguagesStartOnceForEachTest(String extension, String signIn) throws IOException {
    Machine.requireLanguageOf("a." + extension);
    planEveryInput();
    Path log = temp.resolve("runs");
    submission(
        "accepted/other." + extension,
        halving(extension, signIn.replace("LOG", log.toString()), ""));
    contest("verify", "--update-digests", "--sandbox=off").is(0);
    assertThat(Files.readString(log).split(" "))
        .containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6", "7", "8", "9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WA  | c  | half += n == 7;",
        "RTE | c  | if (n == 7) { printf(\"3\"); return 1; }",
        "MLE | c  | volatile char* all = malloc(70 << 20); for (int i = 0; n == 7 && i < 70 << 20; i += 4096) all[i] = 1;",
        "RTE | py | if n == 7: print(half); sys.exit(1)"
      })
  void aFaultOnOneSmallTest(String verdict, String extension, String fault) throws IOException {
    Machine.requireLanguageOf("a." + extension);
    planEveryInput();
    edit(
        "problem.yaml",
        "memory_mib: 256",
        verdict.equals("MLE") ? "memory_mib: 64" : "memory_mib: 256");
    submission("accepted/other." + extension, halving(extension, "half = half;", fault));
    contest("verify", "--update-digests").is(1, "other." + extension, verdict + " on secret/n7");
  }

  @Test
  void anAcceptedSolutionThatPassesOnlyInAWorkerIsNotReady() throws IOException {
    Machine.requireLanguageOf("a.c");
    planEveryInput();
    submission("accepted/other.c", halving("c", "half += n == 7;", "if (n == 5) usleep(300000);"));
    contest("verify", "--update-digests").is(1, "other.c", "WA on secret/n7");
  }

  @Test
  void aWrongSolutionThatPassesOnlyInAWorkerGetsItsVerdict() throws IOException {
    Machine.requireLanguageOf("a.c");
    planEveryInput();
    submission("wrong_answer/other.c", halving("c", "half += n == 7;", ""));
    contest("verify", "--update-digests").is(0, "secret/n7");
  }
}

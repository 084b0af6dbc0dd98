package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Real programs that earn every verdict in every language, and the awkward ways to earn one. */
@Tag("long")
class VerdictsTest extends CommandTestBase {
  /** Each has n read, and runs the row's code before printing the right answer. */
  private static final Map<String, String> TEMPLATES =
      Map.of(
          "java",
          """
          import java.util.*;
          public class Main {
            static int deep(int k) { return k == 0 ? 0 : deep(k - 1) + 1; }
            public static void main(String[] args) throws Exception {
              int n = new Scanner(System.in).nextInt();
              CODE
              System.out.println(n / 2);
            }
          }
          """,
          "c",
          """
          #include <assert.h>
          #include <pthread.h>
          #include <signal.h>
          #include <stdio.h>
          #include <stdlib.h>
          #include <string.h>
          #include <sys/wait.h>
          #include <unistd.h>
          volatile int zero;
          char *volatile kept;
          void hog(long mib) { kept = malloc(mib << 20); memset(kept, 1, mib << 20); }
          void spin(void) { while (!zero) {} }
          void *hog_later(void *unused) { usleep(50000); for (;;) hog(8); }
          int main(void) {
            int n;
            scanf("%d", &n);
            CODE
            printf("%d\\n", n / 2);
          }
          """,
          "cpp",
          """
          #include <cstdio>
          #include <vector>
          int deep(int k) { volatile int pad[24] = {k}; return k ? deep(k - 1) + !pad[1] : 0; }
          volatile long zero;
          int main() {
            int n;
            scanf("%d", &n);
            CODE
            printf("%d\\n", n / 2);
          }
          """,
          "py",
          """
          import os, sys, time
          n = int(input())
          CODE
          print(n // 2)
          """,
          "kt",
          """
          fun deep(k: Int): Int = if (k == 0) 0 else deep(k - 1) + 1
          fun main() {
            var n = readLine()!!.toInt()
            CODE
            println(n / 2)
          }
          """,
          "rs",
          """
          fn main() {
            let mut line = String::new();
            std::io::stdin().read_line(&mut line).unwrap();
            let mut n: usize = line.trim().parse().unwrap();
            CODE
            println!("{}", n / 2);
          }
          """,
          "go",
          """
          package main
          import "fmt"
          func main() {
            var n int
            fmt.Scan(&n)
            CODE
            fmt.Println(n / 2)
          }
          """);

  @ParameterizedTest(name = "{0} {1}: {3}")
  @CsvFileSource(resources = "verdicts.txt", delimiterString = " | ", quoteCharacter = '`')
  void verdict(String language, String verdict, String reason, String code) throws IOException {
    // Only a time-out needs a tight limit; elsewhere one would make the test depend on the machine.
    if (verdict.equals("TLE")) {
      edit("problem.yaml", "time_ms: 5000", "time_ms: 300");
    }
    String source = TEMPLATES.get(language).replace("CODE", code.replace("; then ", "\n"));
    JsonNode judged =
        contest("judge", "toy", candidate("my." + language, source), "--tests", "1", "--json")
            .is(verdict.equals("AC") ? 0 : 1)
            .json()
            .get(0);
    String message = judged.at(verdict.equals("CE") ? "/message" : "/tests/0/message").asText();
    assertThat(judged.get("verdict").asText()).as(message).isEqualTo(verdict);
    assertThat(message).contains(reason);
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.support.Data;
import movingintervals.harness.trace.Trace;
import movingintervals.harness.trace.Tracer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("long")
class TracerTest extends PackageTestBase {
  /** In each, line 4 needs n = 1000, line 6 is never reached, and the loops take n^2 steps. */
  static Stream<Arguments> programs() {
    String body =
        """
          int hit = 0;
          if (n == 1000)
            hit = 1;
          if (n < 0)
            hit = 2;
          for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) hit += j;
        """;
    return Stream.of(
        Arguments.of(
            "a.c",
            "int scanf(const char *, ...); int main(void) { int n; scanf(\"%d\", &n);\n"
                + body
                + "}\n"),
        Arguments.of(
            "a.cpp",
            "extern \"C\" int scanf(const char *, ...); int main() { int n; scanf(\"%d\", &n);\n"
                + body
                + "}\n"),
        Arguments.of(
            "A.java",
            "public class A { public static void main(String[] args) { "
                + READ_N
                + "\n"
                + body
                + "System.exit(0); }}\n"),
        Arguments.of(
            "a.py",
            """
            n = int(input())
            hit = 0
            if n == 1000:
                hit = 1
            if n < 0:
                hit = 2
            hit += sum(j for i in range(n) for j in range(n))
            """));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void tellsLinesComparisonsAndSteps(String name, String source) throws IOException {
    Path file = candidate(name, source);
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    Host host = new Host(InputStream.nullInputStream(), silent, silent, environment, home, false);
    try (Workspace workspace = new Workspace(Path.of(environment.get("CONTEST_CACHE")))) {
      JudgingMachine machine = new RunOptions().open(host, event -> {}, workspace, List.of());
      Tracer tracer = Tracer.of(machine, new Source(file, machine.languages()), 256).orElseThrow();
      Trace small = tracer.trace(Data.of("100\n")).orElseThrow();
      Trace large = tracer.trace(Data.of("1000\n")).orElseThrow();

      assertThat(tracer.lines()).contains(3, 4, 5, 6, 7);
      assertThat(tracer.linesReachedIn(small)).contains(3, 5, 7).doesNotContain(4, 6);
      assertThat(tracer.linesReachedIn(large)).contains(4).doesNotContain(6);
      assertThat(small.differences().values()).anyMatch(difference -> Math.abs(difference) == 900);
      assertThat((double) large.steps() / small.steps()).isBetween(90.0, 101.0);
      assertThat(tracer.trace(Data.of("100\n"))).contains(small);
      assertThat(tracer.trace(Data.of("1000000\n")).orElseThrow().isCut()).isTrue();
    }
  }
}

package movingintervals.harness.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** A problem in our format, all in shell: print the number n. */
abstract class EchoTestBase extends PackageTestBase {
  static final String SECRET_SEED = "--seed=9f3a1c77be0245d6a8e1f0c3b4d5e6f7";

  @BeforeEach
  void writeProblem() throws IOException {
    folder = temp.resolve("set/echo");
    files(
        """
        === problem.yaml
        format: 1
        title: Echo
        limits: {time_ms: 5000, memory_mib: 256}
        bounds: {n: [1, 1000]}
        validator: validate.sh
        reference: accepted/echo.sh
        === tests.yaml
        format: 1
        tests:
          - {name: least, input: "1\\n"}
          - {name: most, input: "1000\\n"}
        === validate.sh
        text=$(tr '\\0' '?'; echo .); n=${text%$'\\n.'}
        [[ $n =~ ^[1-9][0-9]{0,6}$ ]] && ((n >= {{n.min}} && n <= {{n.max}}))
        === samples/1.in
        4
        === samples/1.ans
        4
        === statement.md
        Print $n$.
        === submissions/accepted/echo.sh
        read n; echo $n
        """);
  }

  void declare(String line) throws IOException {
    change("problem.yaml", "title: Echo\n", "title: Echo\n" + line + "\n");
  }

  /** Replaces the plan by two groups, of which the first has these inputs and n up to 100. */
  void groups(int... small) throws IOException {
    files(
        """
        === tests.yaml
        format: 1
        groups:
          - {name: small, points: 30, bounds: {n: [1, 100]}}
          - {name: full, points: 70}
        tests:
        """
            + IntStream.of(small)
                .mapToObj(n -> "  - {name: n" + n + ", group: small, input: \"" + n + "\\n\"}\n")
                .collect(Collectors.joining())
            + "  - {name: most, input: \"1000\\n\"}\n");
  }

  /** The named check of a run of verify that ends with this exit code. */
  JsonNode check(String name, int exitCode) throws IOException {
    for (JsonNode check : contest("verify", folder, "--json").is(exitCode).json().at("/0/checks")) {
      if (check.get("name").asText().equals(name)) {
        return check;
      }
    }
    throw new AssertionError("there is no check " + name);
  }

  /** A C program that uses so much CPU time, which may depend on n, and then prints n. */
  static String spinning(String ms) {
    return "#include <stdio.h>\n#include <time.h>\nint main(void) { int n; scanf(\"%d\", &n); while (clock() < ("
        + ms
        + ") * 1000L) for (volatile int i = 0; i < 9999; i++); printf(\"%d\\n\", n); }\n";
  }
}

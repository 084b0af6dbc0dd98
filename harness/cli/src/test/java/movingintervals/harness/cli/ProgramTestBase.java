package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import movingintervals.harness.Machine;
import movingintervals.harness.Toy;
import org.junit.jupiter.api.BeforeEach;

/** Replaces the toy's classes by programs in its folder, which lies outside the package. */
abstract class ProgramTestBase extends DocumentTestBase {
  static final String VALIDATOR =
      """
      import re, sys
      lines = sys.stdin.buffer.read().split(b"\\n")
      assert len(lines) == 3 and lines[2] == b"" and re.fullmatch(rb"[1-9]\\d*", lines[0])
      assert {{n.min}} <= int(lines[0]) <= {{n.max}}, "n is out of bounds"
      assert lines[1] == b" ".join([b"7"] * int(lines[0])), "not sevens"
      """;
  static final String GENERATOR =
      """
      import random, sys
      random.seed(int(sys.argv[1]))
      n = random.randint(int(sys.argv[2]), int(sys.argv[3]))
      print(n)
      print(*[7] * n)
      """;

  @BeforeEach
  void usePrograms() throws IOException {
    Machine.requireTool("python3");
    String statement = Files.readString(problem.resolve("statement.md"));
    problem = temp.resolve("my set/halve");
    statement(statement);
    file(
        "problem.yaml",
        """
        format: 1
        title: Halve
        limits: {time_ms: 5000, memory_mib: 256}
        bounds: {n: [1, 1000]}
        validator: validate.py
        reference: accepted/half.py
        """);
    file(
        "tests.yaml",
        """
        format: 1
        tests:
          - {name: least, input: "1\\n7\\n"}
          - {name: most, generator: gen.py, args: "0 {n.max} {n.max}"}
          - {name: any, generator: gen.py, args: "{seed} 5 999"}
        """);
    file("validate.py", VALIDATOR);
    file("gen.py", GENERATOR);
    file("samples/1.in", Toy.input(4));
    file("samples/1.ans", "2\n");
    submission("accepted/half.py", "print(int(input()) // 2)\n");
  }

  Path file(String path, String text) throws IOException {
    return write(problem.resolve(path), text);
  }

  void declare(String line) throws IOException {
    edit("problem.yaml", "title: Halve\n", "title: Halve\n" + line + "\n");
  }

  Result verify() {
    return contest("verify", problem);
  }

  Result generate() {
    return contest("generate", problem, "--out", out);
  }
}

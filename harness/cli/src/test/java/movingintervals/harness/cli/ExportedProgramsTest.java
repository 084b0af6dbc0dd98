package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import movingintervals.harness.Machine;
import movingintervals.harness.Toy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A jury's programs, run from an export as the judge would run them. */
@Tag("long")
class ExportedProgramsTest extends ProgramTestBase {
  private Path export(String format) {
    contest("export", problem, "--format", format, "--out", out.resolve(format)).is(0);
    return out.resolve(format).resolve("halve");
  }

  private void useACheckerWithAHelper() throws IOException {
    declare("checker: check.py");
    file(
        "check.py",
        "import sys\nfrom lib.words import of\nassert of(sys.argv[2]) != ['boom']\nsys.exit(0 if of(sys.argv[2]) == of(sys.argv[3]) else 1)\n");
    file("lib/words.py", "def of(name):\n    return open(name).read().split()  # \\ \"\n");
  }

  @Test
  void icpcProgramsSpeakItsProtocol() throws Exception {
    useACheckerWithAHelper();
    Path folder = export("icpc");
    Path validator = folder.resolve("input_validators/validator");
    run(temp, "", validator.resolve("build")).is(0);
    run(temp, Toy.input(3), validator.resolve("run")).is(42);
    run(temp, Toy.input(1001), validator.resolve("run")).is(43);
    Files.createDirectory(folder.resolve("feedback"));
    for (Map.Entry<String, Integer> output : Map.of("2", 42, "3", 43, "boom", 1).entrySet()) {
      run(
              folder,
              output.getKey(),
              folder.resolve("output_validators/checker/run"),
              "data/sample/1.in",
              "data/sample/1.ans",
              "feedback/")
          .is(output.getValue());
    }
    assertThat(filesIn(folder.resolve("feedback"))).containsExactly("judgemessage.txt");
  }

  @Test
  void aToleranceReachesEveryJudge() throws Exception {
    Machine.requireTool("g++");
    declare("tolerance: 0.01");
    assertThat(export("icpc").resolve("problem.yaml"))
        .content()
        .contains("case_sensitive float_tolerance 0.01");
    assertThat(export("polygon").resolve("problem.xml")).content().doesNotContain("wcmp");
    Path cms = export("cms");
    assertThat(checkOnCms(cms, "2.015")).isEqualTo("1.0\n");
    assertThat(checkOnCms(cms, "2.03")).isEqualTo("0.0\n");
  }

  @Test
  void cmsGetsOneExecutable() throws Exception {
    useACheckerWithAHelper();
    Path cms = export("cms");
    assertThat(checkOnCms(cms, "2")).isEqualTo("1.0\n");
    assertThat(checkOnCms(cms, "3")).isEqualTo("0.0\n");
  }

  private String checkOnCms(Path task, String output) throws Exception {
    Path alone =
        Files.copy(
            task.resolve("check/checker"), Files.createTempDirectory(temp, "").resolve("checker"));
    return run(
            task,
            "",
            alone,
            "input/input0.txt",
            "output/output0.txt",
            write(temp.resolve("output"), output))
        .is(0)
        .out();
  }

  @Test
  void aSolutionsHeadersAndAValidatorsCodeSuitPolygon() throws Exception {
    Machine.requireTool("g++");
    submission(
        "accepted/common.h",
        "#pragma once\n#include <cstdio>\nint half(int n) { return n / 2; }\n");
    submission(
        "accepted/both.cpp",
        "#include \"common.h\"\n#include \"common.h\"\nint main() { int n; scanf(\"%d\", &n); printf(\"%d\", half(n)); }\n");
    edit("problem.yaml", "validate.py", "validate.cpp");
    file(
        "validate.cpp",
        "#include <cstdio>\n// int main() { is below\nint main() { int n; scanf(\"%d\", &n); if (n > '}') return n > {{n.max}} ? 43 : 42; }\n");
    Path folder = export("polygon");
    run(folder, "", "g++", "-o", temp.resolve("both"), "solutions/both.cpp").is(0);
    assertThat(run(folder, Toy.input(9), temp.resolve("both")).out()).isEqualTo("4");
    run(folder, "", "g++", "-O2", "-o", temp.resolve("valid"), "files/validator.cpp").is(0);
    run(folder, "5", temp.resolve("valid")).is(0);
    run(folder, "500", temp.resolve("valid")).is(0);
    run(folder, "5000", temp.resolve("valid")).is(43);
  }
}

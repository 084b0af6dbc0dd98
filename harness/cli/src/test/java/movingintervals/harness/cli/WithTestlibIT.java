package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import movingintervals.harness.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Programs on the real testlib.h, unchanged. */
@Tag("long")
class WithTestlibIT extends ProgramTestBase {
  @BeforeEach
  void splitANumberInAnyWay() throws IOException {
    Files.copy(Outside.testlib(), problem.resolve("testlib.h"));
    file(
        "problem.yaml",
        """
        format: 1
        title: Split
        limits: {time_ms: 2000, memory_mib: 256}
        bounds: {n: [1, 1000], a: [2, 99]}
        validator: validate.cpp
        checker: check.cpp
        reference: accepted/half.py
        """);
    file(
        "tests.yaml",
        """
        format: 1
        tests:
          - {name: least, input: "1\\n2\\n"}
          - {name: drawn, generator: gen.cpp, args: "-n 1000 {long_seed}", count: 2}
        """);
    file("samples/1.in", "2\n5 7\n");
    file("samples/1.ans", "4 1\n1 6\n");
    file(
        "gen.cpp",
        """
        #include "testlib.h"
        int main(int argc, char* argv[]) {
          registerGen(argc, argv, 1);
          int n = opt<int>("n");
          std::vector<int> a(n);
          for (int& one : a) one = rnd.next(2, 99);
          println(n);
          println(a);
        }
        """);
    file(
        "validate.cpp",
        """
        #include "testlib.h"
        int main(int argc, char* argv[]) {
          registerValidation(argc, argv);
          int n = inf.readInt(1, 1000, "n");
          inf.readEoln();
          inf.readInts(n, 2, 99, "a");
          inf.readEoln();
          inf.readEof();
        }
        """);
    file(
        "check.cpp",
        """
        #include "testlib.h"
        int main(int argc, char* argv[]) {
          registerTestlibCmd(argc, argv);
          for (int n = inf.readInt(); n > 0; n--) {
            int a = inf.readInt();
            int sum = ouf.readInt(1, a) + ouf.readInt(1, a);
            if (sum != a) quitf(_wa, "the parts of %d make %d", a, sum);
          }
          quitf(_ok, "split");
        }
        """);
    String each = "input()\nfor a in map(int, input().split()): print(PARTS)\n";
    submission("accepted/half.py", each.replace("PARTS", "a // 2, a - a // 2"));
    submission("accepted/one.py", each.replace("PARTS", "1, a - 1"));
    submission("wrong_answer/even.py", each.replace("PARTS", "a // 2, a // 2"));
  }

  @Test
  void verifiesTypesetsAndExports() throws Exception {
    assertThat(verify().is(0, "halve is ready", "a = 99 (2)", "n = 1 (1)").err())
        .doesNotContain("warning");
    contest("judge", problem, problem.resolve("submissions/wrong_answer/even.py"))
        .is(1, "the parts of 5 make 4");
    contest("statement", problem, "--out", out).is(0);
    assertThat(out.resolve("halve.html")).content().contains("4 1");
    for (String format : List.of("icpc", "icpc-2025", "polygon", "cms")) {
      contest("export", problem, "--format", format, "--out", out.resolve(format)).is(0);
    }
    Result theirs =
        run(
            temp,
            "",
            "verifyproblem",
            out.resolve("icpc/halve"),
            "-t",
            2,
            "-p",
            "config",
            "data",
            "validators",
            "submissions");
    theirs.is(0, "even.py (Python 3", "OK: WA", "0 errors");
  }

  /** A solution's first number chooses how the real library ends the checker. */
  @Test
  void everyEndingOfTestlibHasItsVerdict() throws IOException {
    edit(
        "check.cpp",
        "for (int n",
        """
     switch (ouf.seekEof() || ouf.curChar() != '-' ? 0 : -ouf.readInt()) {
       case 1: quitf(_wa, "no");
       case 2: quitf(_pe, "no");
       case 3: quitf(_ok, "with more to read");
       case 4: ouf.readInt();
       case 5: quitf(_pc(0), "no");
       case 6: quitf(_pc(3), "no");
       case 7: quitf(_fail, "no");
       case 8: quitp(1.5);
       case 9: quitpi("a");
       case 10: return 0;
     }
     for (int n""");
    Map<String, String> verdicts =
        Map.of("-1", "WA", "-2", "PE", "-3 more", "PE", "-4", "PE", "-5", "WA", "-6", "WA");
    for (Map.Entry<String, String> ending : verdicts.entrySet()) {
      Result result =
          contest("judge", problem, candidate("a.sh", "echo " + ending.getKey()), "--json");
      assertThat(result.is(1).json().get(0).get("verdict").asText())
          .as(ending.getKey())
          .isEqualTo(ending.getValue());
    }
    for (String fault : List.of("-7", "-8", "-9", "-10")) {
      contest("judge", problem, candidate("a.sh", "echo " + fault)).is(3);
    }
    contest(
            "stress",
            problem,
            candidate("a.sh", "echo -5"),
            "--time",
            5,
            "--out",
            temp.resolve("found"))
        .is(1, "partially correct");
  }

  @Test
  void boundsAreHeldToTheValidatorsOwn() throws IOException {
    edit("problem.yaml", "[1, 1000]", "[1, 999]");
    edit("tests.yaml", "-n 1000", "-n 999");
    verify()
        .is(
            1,
            "the validator lets n be 1000, beyond the bound n = 999",
            "no test reaches the bound n = 999");
  }
}

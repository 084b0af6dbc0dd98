package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import movingintervals.harness.Machine;
import movingintervals.harness.Toy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem whose generator, validator, checker and answers are programs in its folder. */
@Tag("long")
class JuryProgramsTest extends ProgramTestBase {
  @Test
  void everyCommandServesIt() throws IOException {
    Path wrong = submission("wrong_answer/up.py", "print((int(input()) + 1) // 2)\n");
    assertThat(verify().is(0, "halve is ready", "n = 1 (at least 1)  n = 1000 (at least 1)").err())
        .doesNotContain("warning");
    contest("judge", problem, wrong).is(1, "WA on secret/least", "expected 0, found 1");
    stdin = " 3\r\n7  7 7".getBytes(UTF_16);
    assertThat(contest("solve", problem).is(0).out()).isEqualTo("1\n");
    contest("validate", problem, file("x/bad.in", "2\n7 8\n"))
        .is(1, "validate.py says: AssertionError: not sevens; at line 5");
    contest("check", problem, problem.resolve("samples/1.in"), file("x/out", "3"))
        .is(1, "WA expected 2, found 3");
    contest("statement", problem, "--out", out).is(0);
    String replay =
        contest("stress", problem, wrong, "--out", out, "--json")
            .is(1)
            .json()
            .at("/failure/replay")
            .asText();
    assertThat(replay).contains("judge '" + problem + "'");
  }

  @Test
  void aSeedGivesTheSameTestsAndAnotherGivesOthers() throws IOException {
    edit("gen.py", "print(n)", "assert 0 <= int(sys.argv[1]) < 2 ** 31\nprint(n)");
    plan("{name: many, generator: gen.py, args: ['{seed}', '{index}', '{index}'], count: 2}");
    generate().is(0, "6 tests");
    String sums = Files.readString(out.resolve("halve/SHA256SUMS"));
    assertThat(out.resolve("halve/secret/many-2.in")).hasContent(Toy.input(2));
    generate().is(0);
    assertThat(out.resolve("halve/SHA256SUMS")).hasContent(sums);
    contest("generate", problem, "--out", out, "--seed", "another")
        .is(0)
        .reports("use {long_seed}");
    assertThat(out.resolve("halve/SHA256SUMS")).content().isNotEqualTo(sums);
  }

  @Test
  void handWrittenTestsComeInByAGlobAndNeedNoGenerator() throws IOException {
    file("tests.yaml", "format: 1\ntests:\n  - {file: \"manual/*.in\"}\n");
    file("manual/Just One.in", Toy.input(1));
    file("manual/full.in", Toy.input(1000));
    generate().is(0, "3 tests");
    assertThat(out.resolve("halve/secret/just-one.ans")).hasContent("0");
    file("manual/full.ans", "499\n");
    generate().is(3).reports("the reference says '500', but its .ans file says '499'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tests.yaml   | {seed} 5     | {sead} 5            | line 5, column 42: unknown placeholder {sead}
      tests.yaml   | {seed} 5     | '{seed} 5           | a quote is not closed
      tests.yaml   | any, generator: gen.py | any, generator: gone.py | unknown generator 'gone.py'
      tests.yaml   | name: least, input: "1\\n7\\n" | file: "none/*.in" | there is no such file
      problem.yaml | validate.py  | gone.py             | no such file in the problem's folder
      problem.yaml | half.py      | gone.py             | is not an accepted submission
      problem.yaml | title: Halve | `title: H\\ntolerance: tiny` | expected a number
      problem.yaml | title: Halve | `title: H\\nunique_answer: no` | needs a 'checker'
      """)
  void mistakes(String file, String from, String to, String message) throws IOException {
    edit(file, from, to.replace("\\n", "\n"));
    verify().is(2).reports(file, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gen.py      | raise ValueError('no luck') | gen.py: the generator crashed on secret/most
      gen.py      | while True: pass            | gen.py: the generator was stopped on secret/most
      gen.py      | while True: print('7' * 9999) | more than 64 MiB of output
      validate.py | while True: pass            | validate.py: the validator was stopped on sample/1
      validate.py | import os; os.kill(os.getpid(), 11) | the validator crashed on sample/1: killed by SIGSEGV
      check.py    | 1 / 0                       | check.py: the checker crashed on sample/1: ZeroDivisionError
      check.py    | sys.exit(43)                | testlib's codes are
      submissions/accepted/half.py | sys.exit(2) | half.py: the reference crashed on sample/1: exit code 2
      brute.py    | sys.exit(2)                 | brute.py: the brute force crashed on sample/1
      """)
  void aBrokenProgramIsAFaultOfTheJuryAndWritesNothing(String program, String code, String message)
      throws IOException {
    edit(
        "problem.yaml",
        "256}",
        "256, jury_time_ms: " + (code.contains("pass") ? 700 : 20_000) + "}");
    declare(
        Map.of("check.py", "checker: check.py", "brute.py", "brute: brute.py")
            .getOrDefault(program, ""));
    file(program, "import sys\nprint('last words', file=sys.stderr, flush=True)\n" + code + "\n");
    generate().is(3).reports(message, "last words");
    assertThat(out).doesNotExist();
  }

  @Test
  void programsSeeNeitherTheSeedNorTheUsersFiles() throws IOException {
    Path secret = write(temp.resolve("secret.txt"), "private");
    environment.put("CONTEST_SEED", "0123456789abcdef0123456789");
    edit(
        "gen.py",
        "print(n)",
        "import os\nassert 'CONTEST_SEED' not in os.environ and os.system('cat "
            + secret
            + " >&2')\nprint(n)");
    Result sandboxed = contest("generate", problem, "--out", out, "--sandbox=require");
    Machine.require(!sandboxed.err().contains("there is no sandbox"), "a sandbox");
    sandboxed.is(0);
    String err =
        contest("generate", problem, "--out", out, "--sandbox=off")
            .is(3)
            .reports("WITHOUT A SANDBOX")
            .err();
    assertThat(err.indexOf("WITHOUT")).isLessThan(err.indexOf("crashed"));
  }

  @Test
  void helpersAreFoundAndTheCacheNoticesThem() throws IOException {
    Machine.requireTool("g++");
    file(
        "gens/gen.cpp",
        "#include <cstdio>\n#include \"../lib/size.h\"\nint main() { printf(\"%d\\n7\", N); for (int i = 1; i < N; i++) printf(\" 7\"); puts(\"\"); }");
    file("lib/size.h", "#pragma once\n#include <base.h>\nconst int N = BASE + {{n.min}};\n");
    file("include/base.h", "#define BASE 5\n");
    file(
        "words.py", "from sevens import text\nprint(text(int(open('size.txt').read())), end='')\n");
    file(
        "sevens.py",
        "import random\ndef text(n): return f'{n}\\n' + ' '.join(['7'] * n) + '\\n'\n");
    file("random.py", "raise SystemExit('this must not hide the library')\n");
    file("size.txt", "8");
    plan("{name: native, generator: gens/gen.cpp}");
    plan("{name: worded, generator: words.py}");
    Path six = candidate("six.py", "n = int(input()); print(-1 if n in (7, 9) else n // 2)");
    contest("judge", problem, six, "--tests", "{native,worded}").is(0, "2/2");
    assertThat(contest("judge", problem, six, "--tests", "native").is(0).err())
        .doesNotContain("making");
    file("include/base.h", "#define BASE 6\n");
    file("size.txt", "9");
    contest("judge", problem, six, "--tests", "{native,worded}", "--all").is(1, "0/2");
  }

  @Test
  void aHelperMayNotLeadOutOfThePackageUnasked() throws IOException {
    Files.createSymbolicLink(
        problem.resolve("shared.py"), write(temp.resolve("elsewhere/shared.py"), ""));
    edit("gen.py", "import random", "import shared, random");
    generate().is(2).reports("shared.py: leads to", "--link-root");
    contest("generate", problem, "--out", out, "--link-root", temp.resolve("elsewhere")).is(0);
  }

  @Test
  void javaProgramsUseInputReaderAndTestlib4j() throws IOException {
    edit("problem.yaml", "validate.py", "jury/Sevens.java\nchecker: jury/check.java");
    file(
        "jury/Sevens.java",
        """
        import movingintervals.validators.*;
        public class Sevens implements Validator {
          public void read(InputReader in) {
            long n = in.integer("n");
            in.lineEnd();
            Row.read(in, n);
          }
        }
        """);
    file(
        "jury/Row.java",
        """
        class Row {
          static void read(movingintervals.validators.InputReader in, long n) {
            for (long i = 1; i <= n; i++) {
              in.word("x", "7", 1);
              if (i < n) in.space(); else in.lineEnd();
            }
          }
        }
        """);
    file(
        "jury/check.java",
        """
        import ru.ifmo.testlib.*;
        public class Same implements Checker {
          public Outcome test(InStream inf, InStream ouf, InStream ans) {
            return ouf.nextInt() == ans.nextInt() ? new Outcome(Outcome.Type.OK, "same") : new Outcome(Outcome.Type.WA, "differs");
          }
        }
        """);
    edit("problem.yaml", "1000]}", "1000], k: [0, 1]}");
    verify().is(1, "n = 1 (1)  n = 1000 (1)", "the validator never reads the bound k");
    contest("check", problem, problem.resolve("samples/1.in"), file("x/out", "3"))
        .is(1, "WA differs");
    contest("validate", problem, file("x/bad.in", "2\n7 8\n")).is(1, "line 2, column 3");
    contest("export", problem, "--format=icpc", "--out", out).is(0);
    assertThat(filesIn(out.resolve("halve/output_validators/checker")))
        .containsExactly("RunChecker.java", "build", "run");
  }

  @Test
  void aToleranceIsAbsoluteOrRelative() throws IOException {
    declare("tolerance: 1e-3");
    contest("judge", problem, candidate("near.py", "print((int(input()) // 2) * 1.0009 + 0.00004)"))
        .is(0);
    contest("judge", problem, candidate("far.py", "print((int(input()) // 2) * 1.002)"))
        .is(1, "WA on sample/1");
  }

  @Test
  void theBruteForceIsASecondOpinionWhereItIsFastEnough() throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    declare("brute: time_limit_exceeded/slow.py");
    Path brute =
        submission(
            "time_limit_exceeded/slow.py", "n = int(input())\nwhile n > 4: pass\nprint(n // 2)\n");
    contest("verify", problem).is(0, "2 of them confirmed by brute force");
    write(brute, "print((int(input()) + 1) // 2)");
    verify().is(1, "the reference says '0', but the brute force finds '1'");
  }

  @ParameterizedTest
  @CsvSource({"cpp, g++", "java, sh", "python, python3"})
  void aNewProblemIsReadyAtOnce(String language, String tool) throws IOException {
    Machine.requireTool(tool);
    contest("new", "fresh", "--language", language).is(0).reports("contest verify fresh");
    assertThat(
            contest("verify", "fresh", "--no-skip")
                .is(0, "fresh is ready", "a = -1000000000 (")
                .err())
        .doesNotContain("warning: fresh");
    contest("new", "fresh").is(2).reports("exists already");
    contest("new", "../up").is(2).reports("a problem's name");
  }
}

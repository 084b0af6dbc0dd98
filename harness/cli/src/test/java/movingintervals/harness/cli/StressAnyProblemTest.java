package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import movingintervals.harness.support.ShellWords;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The problem is to add up a list. */
@Tag("long")
class StressAnyProblemTest extends PackageTestBase {
  private static final String READ = "n = int(input())\na = list(map(int, input().split()))\n";
  private static final String RIGHT = READ + "print(sum(a))\n";
  private static final String FORGETS_TWINS = READ + "print(sum(set(a)))\n";

  private static final String VALIDATOR =
      """
      import re, sys
      text = sys.stdin.read()
      assert re.fullmatch(r"[1-9]\\d*\\n[1-9]\\d*( [1-9]\\d*)*\\n", text)
      n, *a = map(int, text.split())
      assert n == len(a) <= 1000 and max(a) <= int((sys.argv + [10**9])[1])
      sys.exit(42)
      """;

  private Path generator;
  private Path brute;

  @BeforeEach
  void writePrograms() throws IOException {
    generator =
        candidate(
            "my gen.py",
            "import random, sys\nrandom.seed(sys.argv[1])\nn = random.randint(5, 9)\nprint(n)\nprint(*random.choices(range(10, 30), k=n))\n");
    brute = candidate("slow.py", RIGHT);
    files(
        "=== problem.yaml\nname: Sum\n=== .timelimit\n2\n=== data/sample/1.in\n3\n1 2 4\n=== data/sample/1.ans\n7\n");
    write(folder.resolve("input_validators/check.py"), VALIDATOR);
    write(folder.resolve("submissions/accepted/a.py"), RIGHT);
  }

  private Result stress(Object... arguments) {
    return contest(
        Stream.concat(
                Stream.of("stress", "--out", temp.resolve("found"), "--json"), Stream.of(arguments))
            .toArray());
  }

  private Result alone(Path file, Object... more) {
    return stress(
        ArrayUtils.addAll(new Object[] {file, "--brute", brute, "--generator", generator}, more));
  }

  private static String inputOf(Result result) throws IOException {
    return result.is(1).json().get("failure").get("input").asText();
  }

  @Test
  void withoutAValidatorReportsTheSmallestThatTheGeneratorMade() throws IOException {
    JsonNode failure = alone(candidate("my.py", FORGETS_TWINS)).is(1).json().get("failure");
    assertThat(failure.get("input").asText()).matches("5\n\\d\\d( \\d\\d){4}\n");
    List<String> replay = ShellWords.split(failure.get("replay").asText()).orElseThrow();
    stress(replay.subList(2, replay.size()).toArray()).is(1);
  }

  @Test
  void withAValidatorShrinksBeyondTheGenerator() throws IOException {
    assertThat(
            inputOf(
                alone(
                    candidate("my.py", FORGETS_TWINS),
                    "--validator",
                    candidate("valid.py", VALIDATOR))))
        .isEqualTo("2\n1 1\n");
  }

  @Test
  void takesAToleranceOrAChecker() throws IOException {
    Path near = candidate("my.py", READ + "print(sum(a) + 1e-5)\n");
    alone(near, "--runs", 5, "--shrink-time", 0).is(1);
    alone(near, "--runs", 5, "--tolerance", "1e-6").is(0);
    alone(near, "--runs", 5, "--checker", candidate("any.sh", "[ -s $2 ]\n")).is(0);
    stress(near, "--generator", generator).is(2).reports("both --generator and --brute");
  }

  @Test
  void blamesABruteForceThatCrashes() throws IOException {
    brute = candidate("slow.py", READ + "print(sum(a) // (n - 7) * (n - 7) + sum(a) % (n - 7))\n");
    alone(candidate("my.py", RIGHT))
        .is(3)
        .reports("slow.py: the brute force crashed", "ZeroDivisionError");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.py  | print(sum(map(int, open(0).read().split()[1:])))
      a.py  | import sys, threading; threading.Thread(target=lambda: print(sum(map(int, sys.stdin.read().split()[1:])))).start()
      a.py  | import atexit, os; atexit.register(print, sum(map(int, os.read(0, os.fstat(0).st_size).split()[1:]))); exit()
      a.py  | import math; math.seen = getattr(math, "seen", 0) + sum(map(int, open(0).read().split()[1:])); print(math.seen)
      a.py  | out = open(1, "w"); out.write(str(sum(map(int, open(0).read().split()[1:]))))
      a.py  | from sys import stdin; print(sum(map(int, stdin.detach().read().split()[1:])))
      a.c   | int scanf(const char*, ...), printf(const char*, ...), s, x; int main() { for (scanf("%d", &x); scanf("%d", &x) == 1;) s += x; printf("%d", s); }
      a.c   | int scanf(const char*, ...), printf(const char*, ...), x; volatile int far[30000000], ones[30000] = {1}; int main() { for (scanf("%d", &x); scanf("%d", &x) == 1;) far[20000000] += x; printf("%d", far[20000000] * ones[0]++ + ones[29999]++); }
      a.c   | int scanf(const char*, ...), printf(const char*, ...), x; volatile int ones[3000000] = {1}; int main() { for (scanf("%d", &x); scanf("%d", &x) == 1;) ones[2000000] += x; printf("%d", ones[2000000] * ones[0]++); }
      a.c   | int scanf(const char*, ...), printf(const char*, ...), x; void* calloc(unsigned long, unsigned long); int main() { volatile int *big = calloc(1 << 22, 4), *small = 0; for (int i = 0; i < 99; i++) small = calloc(9999, 4); for (scanf("%d", &x); scanf("%d", &x) == 1;) *big += x; printf("%d", *big + small[5]++); }
      a.c   | int scanf(const char*, ...), printf(const char*, ...), x; int deep(int n) { volatile char room[999]; room[9] = 0; return n ? deep(n - 1) + room[9] : scanf("%d", &x) == 1 ? (n = x, n + deep(0)) : 0; } int main() { scanf("%d", &x); printf("%d", deep(5000)); }
      a.c   | int scanf(const char*, ...), printf(const char*, ...), pthread_create(), pthread_join(), s, x; void* add(void* a) { for (scanf("%d", &x); scanf("%d", &x) == 1;) s += x; return a; } int main() { long t; pthread_create(&t, 0, add, 0); pthread_join(t, 0); printf("%d", s); }
      a.c   | int scanf(const char*, ...), printf(const char*, ...), setenv(), x; char* getenv(); __thread int s; int main() { for (scanf("%d", &x); scanf("%d", &x) == 1;) s += x; printf("%d", s + !!getenv("SEEN")); setenv("SEEN", "1", 1); }
      """)
  void eachCaseStartsAfreshInAWarmProgram(String file, String source) throws IOException {
    JsonNode result = alone(candidate(file, source + "\n"), "--runs", 30).is(0).json();
    assertThat(result.get("method").asText()).contains("forks");
    assertThat(result.get("unconfirmed").asInt()).isZero();
  }

  @Test
  void stressesAPackageThatHasOnlyASample() throws IOException {
    assertThat(inputOf(stress(folder, candidate("my.py", FORGETS_TWINS)))).isEqualTo("2\n1 1\n");
    String overflow =
        inputOf(
            stress(
                folder, candidate("my.py", READ + "print(sum(a) % 2**31)\n"), "--shrink-time", 3));
    assertThat(overflow).startsWith("3\n");
  }

  @Test
  void keepsToASubtask() throws IOException {
    files(
        "=== data/secret/low/testdata.yaml\ninput_validator_flags: '9'\n=== data/secret/low/1.in\n1\n9\n=== data/secret/low/1.ans\n9\n");
    files("=== data/secret/whole/1.in\n1\n3\n=== data/secret/whole/1.ans\n3\n");
    Path partial = candidate("my.py", READ + "print(sum(x % 10 for x in a))\n");
    stress(folder, partial, "--group", "low", "--runs", 100).is(0);
    assertThat(inputOf(stress(folder, partial))).isEqualTo("1\n10\n");
  }

  @Test
  void shrinksAnInputOfTheUsersOwn() throws IOException {
    Path wrong = candidate("my.py", FORGETS_TWINS);
    assertThat(
            inputOf(
                stress(
                    folder,
                    wrong,
                    "--input",
                    write(temp.resolve("big.in"), "6\r\n70 8 900 4 70 11"))))
        .isEqualTo("2\n1 1\n");
    stress(folder, wrong, "--input", write(temp.resolve("fine.in"), "2\n1 2\n")).is(0);
    stress(folder, wrong, "--input", write(temp.resolve("bad.in"), "2\n1\n"))
        .is(1)
        .reports("bad.in");
  }

  @Test
  void saysWhichOfTheAcceptedSolutionsIsAtFault() throws IOException {
    write(folder.resolve("submissions/accepted/b.py"), RIGHT + "# another\n");
    Path odd = write(folder.resolve("submissions/accepted/c.py"), FORGETS_TWINS);
    stress(folder, odd, "--shrink-time", 0)
        .is(
            1,
            "Check first that the statement allows",
            "this submission is wrong: accepted/a.py, accepted/b.py agree");
    write(folder.resolve("submissions/accepted/a.py"), FORGETS_TWINS);
    write(odd, RIGHT);
    stress(folder, candidate("my.py", RIGHT), "--runs", 12)
        .is(3)
        .reports("The reference accepted/a.py is outvoted");
  }

  @Test
  void stressesAnInteractiveProblem() throws IOException {
    files(
        """
        === problem.yaml
        validation: custom interactive
        === output_validators/ask.py
        import sys
        text = open(sys.argv[1]).read()
        print(text, end="", flush=True)
        sys.exit(42 if sys.stdin.readline().strip() == str(sum(map(int, text.split()[1:]))) else 43)
        """);
    assertThat(inputOf(stress(folder, candidate("my.py", FORGETS_TWINS)))).isEqualTo("2\n1 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      s += *(volatile int*)(a.data() + n) & 0; | heap-buffer-overflow
      s += &a[n] - a.data() - n;                                       | Assertion
      volatile int big = 2147483647, sum = big + n; | signed integer overflow
      """)
  void sanitizersShowWhatARightAnswerHides(String mutation, String finding) throws IOException {
    Path file =
        candidate(
            "my.cpp",
            "#include <cstdio>\n#include <vector>\nint main() { int n, s = 0; scanf(\"%d\", &n); std::vector<int> a(n);\n"
                + mutation
                + "\nfor (int& x : a) scanf(\"%d\", &x), s += x; printf(\"%d\", s); }\n");
    assertThat(
            alone(file, "--sanitize", "--shrink-time", 0)
                .is(1)
                .json()
                .get("failure")
                .get("message")
                .asText())
        .contains(finding, "at line 4");
  }

  @Test
  void editsServeOurOwnProblemsToo() throws IOException {
    home = Machine.CHECKOUT;
    String reference =
        Files.readString(home.resolve("problems/torty/submissions/accepted/Reference.java"));
    Path file = candidate("Same.java", reference);
    JsonNode scales =
        stress("torty", file, "--scales", "edits,extremes", "--runs", 400)
            .is(0)
            .json()
            .get("scales");
    assertThat(scales.findValues("runs")).hasSize(2).allMatch(runs -> runs.asInt() > 150);
  }
}

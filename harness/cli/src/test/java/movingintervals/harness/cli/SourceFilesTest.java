package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Source files as people name and save them. */
@Tag("long")
class SourceFilesTest extends CommandTestBase {
  private static final String MAIN =
      "public static void main(String[] a) {" + READ_N + PRINT_HALF + "}";
  private static final String WRONG_MAIN = "public static void main(String[] a) {}";
  private static final String RUSSIAN = "\u043F\u0440\u0438\u0432\u0435\u0442";

  private Result judge(Path file) {
    return contest("judge", "toy", file, "--tests", "sample/*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sol.java            | public class Foo { RIGHT }
          -my solution (2).JAVA | public final class Foo { RIGHT }
          a.java              | package x.y; public class Foo { RIGHT }
          a.java              | class Helper { WRONG } @Deprecated final public class Foo { RIGHT }
          a.java              | class Helper {} class Other { RIGHT }
          Second.java         | class First { WRONG } class Second { RIGHT }
          a.java              | class A { WRONG } class Main { RIGHT }
          a.java              | /*NLpublic class Fake {}NL*/ class Real { RIGHT }
          a.java              | /*NLpublic class Fake {}NL*/ public enum Real { ONE; RIGHT }
          a.java              | public class Outer { static class Inner { RIGHT } }
          a.java              | class Base { RIGHT }NLpublic class Derived extends Base {}
          a.java              | class Aid { WRONG } class Base { RIGHT }NLpublic class Z extends Base {}
          Z.java              | class Aid { WRONG } class B { RIGHT } class C extends B {} class Z extends C {}
          a.java              | class Aid { WRONG } class B { RIGHT } class Main extends B {}
          a.java              | public class $_1 { RIGHT }
          """)
  void javaClassesUnderAnyFileName(String name, String source) throws IOException {
    String text = source.replace("RIGHT", MAIN).replace("WRONG", WRONG_MAIN).replace("NL", "\n");
    judge(candidate(name, text)).is(0, ": AC");
  }

  @Test
  void javaWithoutMainDoesNotCompile() throws IOException {
    judge(candidate("a.java", "class A {}")).is(1, "no class has 'public static void main", ": CE");
    judge(candidate("empty.java", "")).is(1, ": CE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A.Java | // TEXTNLclass A { public static void main(String[] a) { System.out.println(2); } }
          A.CPP  | #include <cstdio>NL#define TWO \\NL2NLint main() { printf("%d", TWO); } // TEXT
          a.c    | #include <stdio.h>NLint main() { int new = 2; printf("%d", new); } /* TEXT */
          A.Py   | `# TEXTNLprint(2)`
          """)
  void everyEncoding(String name, String template) throws IOException {
    String text = template.replace("NL", "\r\n").replace("TEXT", RUSSIAN);
    Path file = candidate(name, "");
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE),
            ("\uFEFF" + text).getBytes(UTF_16BE))) {
      judge(Files.write(file, saved)).is(0, ": AC");
    }
    judge(Files.write(file, text.getBytes(UTF_16LE))).is(1, "line 1: is not UTF-8", ": CE");
    Result legacy =
        judge(Files.write(file, (text + "\r\n").getBytes(Charset.forName("windows-1251"))));
    if (name.equals("A.CPP") || name.equals("a.c")) {
      legacy.is(0, ": AC");
    } else {
      // CPython notices a bad byte in a comment only when it runs the file.
      assertThat(legacy.is(1).out()).containsAnyOf("line 1: is not UTF-8", "Non-UTF-8 code");
    }
  }

  @Test
  void pythonKeepsTheEncodingThatItDeclares() throws IOException {
    String text = "# coding: cp1251\nprint(2 if ord('\u043F') == 0x43F else 0)\n";
    Path file = candidate("a.py", "");
    judge(Files.writeString(file, text, Charset.forName("windows-1251"))).is(0, ": AC");
    judge(Files.writeString(file, "\uFEFF" + text, UTF_8)).is(0, ": AC");
    judge(Files.writeString(file, "\uFEFF" + text.replace("cp1251", "utf-16"), UTF_16LE)).is(0);
  }

  @Test
  void whatCannotBeJudgedIsNamed() throws IOException {
    judge(temp.resolve("gone.cpp")).is(2).reports("gone.cpp: no such file");
    judge(candidate("a.cob", "")).is(2).reports("unknown language", ".cob", "Known are .java");
    judge(candidate("a", "")).is(2).reports("it has no extension");
    judge(candidate("big.java", " ".repeat(5 << 20)))
        .is(2)
        .reports("larger than the limit of 4 MiB");
    Path cpp = candidate("a.cpp", "");
    pathWithOnly();
    judge(cpp).is(3).reports("C++ is missing; install g++");
  }

  @Test
  void aCompileErrorNamesTheUsersFileAndStaysText() throws IOException {
    Path file = candidate("my $1 file.cpp", "#error \033[2Jcannot execute\n");
    assertThat(judge(file).is(1, file + ":1:2: error", ": CE").out())
        .doesNotContain("solution.cpp", "\033");
  }

  @Test
  void aLanguageFromTheConfigFile() throws IOException {
    Machine.requireTool("perl");
    // The example of the manual, as it is printed there.
    String manual = Files.readString(Machine.CHECKOUT.resolve("docs/languages.md"));
    write(home.resolve("languages.yaml"), manual.split("```yaml\n")[1].split("```")[0]);
    judge(candidate("a.pl", "print 2;")).is(0, ": AC");
    judge(candidate("b.pl", "die 'no idea';")).is(1, "RTE", "no idea");
    judge(candidate("c.pl", "print 2 +;")).is(1, ": CE");
  }

  @ParameterizedTest
  @CsvSource({"-DGIVEN, 0", "-lno-such-library, 1"})
  void optionalFlagsAreUsedOnlyIfTheyWork(String flag, int exitCode) throws IOException {
    write(
        home.resolve("languages.yaml"),
        "format: 1\nlanguages:\n  c: {extensions: [c], tool: [gcc], source: a.c, run: ['{dir}/a.out'],"
            + " compile: ['{tool}', a.c], optional_flags: ["
            + flag
            + "]}");
    judge(
            candidate(
                "a.c",
                "#include <stdio.h>\nint main() {\n#ifdef GIVEN\nputs(\"2\");\n#else\nputs(\"3\");\n#endif\n}"))
        .is(exitCode, exitCode == 0 ? ": AC" : "found 3");
  }

  @Test
  void aMistakeInTheConfigFile() throws IOException {
    Path config =
        write(
            temp.resolve("more.yaml"),
            "format: 1\nlanguages:\n  sh: {extensions: [sh], tool: [sh], source: a.sh, run: ['{tol}']}");
    contest("doctor", "--languages", config)
        .is(2)
        .reports("more.yaml: line 3", "placeholder {tol}");
  }

  @Test
  void aCapitalCIsCppAsInTheIcpcFormat() throws IOException {
    Machine.requireTool("g++");
    judge(candidate("a.C", "#include <iostream>\nint main() { std::cout << 2; }")).is(0, ": AC");
  }

  @Test
  void kotlinStartsWhicheverMainItHas() throws IOException {
    String source =
        "package a.b\nobject Solver { @JvmStatic fun main(a: Array<String>) { println(2) } }";
    judge(candidate("my solution.KT", source)).is(0, ": AC");
  }

  @ParameterizedTest
  @CsvSource({
    "a.kt, Kotlin is missing; install kotlinc",
    "a.rs, Rust is missing",
    "a.go, Go is missing"
  })
  void aMissingToolchainIsNoVerdict(String name, String message) throws IOException {
    Path file = write(temp.resolve(name), "");
    pathWithOnly();
    judge(file).is(3).reports(message);
  }
}

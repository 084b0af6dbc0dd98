package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.codec.digest.DigestUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

@Tag("long")
class ExportCommandTest extends DocumentTestBase {
  private static final String SEED = "a seed that nobody may see";

  /**
   * For the first sample of the problem with a checker: the jury's paving, and outputs to reject.
   */
  private static final String RIGHT = " 2\r\n0 2 6 8 5 10";

  private static final List<String> WRONG =
      List.of("", "-1\n", "2\n0 2 6 8 5 11\n", RIGHT + " 1", "\0\u0080");

  private Path export(String format) {
    contest("export", "--format", format, "--out", out, "--seed", SEED).is(0);
    return out.resolve(FileTrees.name(problem));
  }

  @ParameterizedTest
  @ValueSource(strings = {"icpc", "icpc-2025", "polygon", "cms", "dmoj"})
  void theZipIsTheFolderAndHoldsNoSecret(String format) throws IOException {
    Machine.requireTool("g++");
    borrow("tile");
    write(problem.resolve("notes.txt"), "private");
    Path folder = export(format);
    try (ZipFile zip = new ZipFile(out.resolve("tile.zip").toFile())) {
      List<? extends ZipEntry> files = zip.stream().filter(entry -> !entry.isDirectory()).toList();
      assertThat(files.stream().map(ZipEntry::getName))
          .containsExactlyInAnyOrderElementsOf(
              filesIn(folder).stream().filter(path -> !path.equals(".gitignore")).toList())
          .doesNotContain("notes.txt");
      for (ZipEntry entry : files) {
        byte[] content = zip.getInputStream(entry).readAllBytes();
        assertThat(folder.resolve(entry.getName())).hasBinaryContent(content);
        assertThat(new String(content, UTF_8)).doesNotContain(SEED, temp.toString());
      }
    }
  }

  @Test
  void anotherMachineWritesTheSameZip() throws Exception {
    borrow("tile");
    export("polygon");
    environment.put("CONTEST_CACHE", temp.resolve("empty cache").toString());
    List<String> elsewhere = List.of("-Duser.timezone=Pacific/Chatham", "-Duser.language=tr");
    finish(process(elsewhere, "export", "--format=polygon", "--out=again", "--seed", SEED)).is(0);
    assertThat(temp.resolve("again/tile.zip")).hasSameBinaryContentAs(out.resolve("tile.zip"));
  }

  @Test
  void icpcProgramsStandAlone() throws Exception {
    Machine.requireTool("g++");
    borrow("tile");
    Path folder = export("icpc");
    assertThat(folder.resolve("domjudge-problem.ini")).hasContent("timelimit = 2");
    assertThat(yaml(folder.resolve("problem.yaml"))).containsEntry("validation", "custom");
    Path input = folder.resolve("data/sample/1.in");
    Path answer = folder.resolve("data/sample/1.ans");
    String validator = built(folder.resolve("input_validators/validator"));
    run(temp, Files.readString(input), validator).is(42);
    run(temp, "1001 0\n", validator).is(43).reports("n between 1 and 1000");
    assertThat(filesIn(folder))
        .contains("problem.pdf")
        .doesNotContain("problem_statement/problem.pdf");
    assertThat(filesIn(folder.resolve("output_validators/checker"))).containsExactly("check.cpp");
    Path checker = temp.resolve("check");
    run(folder, "", "g++", "-o", checker, "output_validators/checker/check.cpp").is(0);
    run(temp, RIGHT, checker, input, answer, temp, "case_sensitive").is(42);
    for (String output : WRONG) {
      run(temp, output, checker, input, answer, temp + "/").is(43);
    }
    assertThat(temp.resolve("judgemessage.txt")).content().contains("expected an integer");
    run(temp, RIGHT, checker, input, write(temp.resolve("beaten"), "-1\n"), temp).is(1);
  }

  private String built(Path program) throws Exception {
    run(temp, "", program.resolve("build")).is(0);
    return program.resolve("run").toString();
  }

  @Test
  void theCmsCheckerIsOneFileAndTheReferenceHasTheTasksName() throws Exception {
    borrow("tile");
    Path folder = export("cms");
    assertThat(yaml(folder.resolve("task.yaml")))
        .containsEntry("infile", "")
        .containsEntry("n_input", 3)
        .containsEntry("score_type_parameters", List.of(List.of(100, 3)));
    Files.copy(folder.resolve("check/checker"), temp.resolve("checker"));
    Files.copy(folder.resolve("sol/accepted/Reference.java"), temp.resolve("tile.java"));
    run(temp, "", "javac", "tile.java").is(0);
    Path input = folder.resolve("input/input0.txt");
    Path answer = folder.resolve("output/output0.txt");
    Path output =
        write(temp.resolve("output"), run(temp, Files.readString(input), "java", "tile").out());
    assertThat(run(temp, "", "./checker", input, answer, output))
        .isEqualTo(new Result(0, "1.0\n", "translate:success\n"));
    for (String wrong : WRONG) {
      assertThat(run(temp, "", "./checker", input, answer, write(output, wrong)))
          .isEqualTo(new Result(0, "0.0\n", "translate:wrong\n"));
    }
  }

  @Test
  void thePolygonCheckerRunsOnTestlib4j() throws Exception {
    borrow("tile");
    Path folder = export("polygon");
    run(
            folder,
            "",
            "javac",
            "-cp",
            "files/testlib4j.jar",
            "-d",
            temp,
            "files/Check.java",
            "files/Validate.java")
        .is(0);
    String path = temp + ":files/testlib4j.jar";
    Path output = temp.resolve("output");
    run(folder, "", "java", "-cp", path, "Check", "tests/01", write(output, RIGHT), "tests/01.a")
        .is(0);
    run(folder, "", "java", "-cp", path, "Check", "tests/01", write(output, "-1"), "tests/01.a")
        .is(1);
    Path result = temp.resolve("result");
    run(
            folder,
            "",
            "java",
            "-cp",
            path,
            "ru.ifmo.testlib.CheckerFramework",
            "Check",
            "tests/01",
            write(output, "<"),
            "tests/01.a",
            result,
            "-appes")
        .is(0);
    assertThat(result).content().contains("presentation-error", "'&#60;'");
    assertThat(xml(folder).expectFirst("checker source").attr("path")).isEqualTo("files/check.cpp");
    write(temp.resolve("META-INF/MANIFEST.MF"), "Checker-Class: Check\n");
    run(
            folder,
            "",
            "java",
            "-cp",
            path,
            "ru.ifmo.testlib.CheckerFramework",
            "tests/01",
            write(output, "-1"),
            "tests/01.a")
        .is(1, "WA");
    run(folder, "1 0\n0 1\n", "java", "-cp", path, "Validate").is(0);
    run(folder, "1 0\n0 1", "java", "-cp", path, "Validate").is(3).reports("line 2");
  }

  @Test
  void aUniqueAnswerIsLeftToTheJudge() throws Exception {
    Machine.requireTool("g++");
    borrow("torty");
    assertThat(yaml(export("icpc").resolve("problem.yaml"))).containsEntry("validation", "default");
    assertThat(filesIn(export("icpc-2025")))
        .noneMatch(path -> path.matches("(output|answer)_valid.*|.*\\.ini"));
    assertThat(export("cms").resolve("check")).doesNotExist();
    Path folder = export("polygon");
    assertThat(xml(folder).expectFirst("checker").attr("name")).startsWith("std::");
    run(folder, "", "g++", "-o", temp.resolve("check"), "files/check.cpp").is(0);
    for (Map.Entry<String, Integer> output :
        Map.of("\n3 ", 0, "03", 1, "", 2, "3 3", 2).entrySet()) {
      run(
              folder,
              "",
              temp.resolve("check"),
              "tests/01",
              write(temp.resolve("output"), output.getKey()),
              "tests/01.a")
          .is(output.getValue());
    }
  }

  @Test
  void submissionsGetNamesThatJudgesCanStart() throws IOException {
    borrow("torty");
    submission("memory_limit_exceeded/a b+.java", java(""));
    submission("wrong_answer/a_b_.cpp", "\uFEFFint main() {}\r\n");
    Path submissions = export("icpc").resolve("submissions");
    assertThat(filesIn(submissions))
        .containsExactly(
            "accepted/Reference.java", "run_time_error/a_b_/Main.java", "wrong_answer/a_b_.cpp");
    assertThat(Files.readString(submissions.resolve("wrong_answer/a_b_.cpp")))
        .isEqualTo("int main() {}\n");
    Path folder = export("polygon");
    assertThat(xml(folder).select("solution").eachAttr("tag"))
        .containsExactly("main", "wrong-answer", "memory-limit-exceeded");
    assertThat(folder.resolve("solutions/a_b__2.java")).content().startsWith("class a_b__2 ");
  }

  @Test
  void renamingAClassLeavesTheProgramAsItWas() throws Exception {
    borrow("torty");
    submission(
        "wrong_answer/2.java",
        """
        public class B { static final String TEXT = "A \\" A"; } // it's A
        class A {
          public static void main(String[] args) {
            System.out.print(B.TEXT + 'A' + '"' + (new A() != null));
          }
        }
        """);
    assertThat(export("icpc").resolve("submissions/wrong_answer/S_2/A.java")).exists();
    for (Map.Entry<String, String> saved :
        Map.of("cms", "sol/wrong_answer/S_2.java", "polygon", "solutions/S_2.java").entrySet()) {
      String name = saved.getKey().equals("cms") ? "torty" : "S_2";
      Files.copy(export(saved.getKey()).resolve(saved.getValue()), temp.resolve(name + ".java"));
      run(temp, "", "javac", name + ".java").is(0);
      assertThat(run(temp, "", "java", name).out()).isEqualTo("A \" AA\"true");
    }
    Path folder = export("icpc").resolve("submissions/wrong_answer/S_2");
    run(folder, "", "javac", "-d", temp, "A.java").is(0);
  }

  @Test
  void cmsGetsOurCheckerWhereLineBreaksWouldMatter() throws IOException {
    borrow("tile");
    edit("problem.yaml", "reference:", "unique_answer: true\nreference:");
    write(
        problem.resolve("tests.yaml"),
        "format: 1\ntests:\n  - {name: a, purpose: p, input: \"1 0\\n0 1\\n\"}\n");
    FileTrees.remove(problem.resolve("samples"));
    assertThat(export("cms").resolve("check/checker")).exists();
  }

  @Test
  void warnsOfWhatSomeJudgeCannotDo() throws IOException {
    borrow("torty");
    edit("problem.yaml", "memory_mib: 256", "memory_mib: 128");
    edit("problem.yaml", "unique_answer: true\n", "");
    contest("export", "--format=polygon", "--out", out).is(0).reports("p2d cannot convert");
    contest("export", "--format=icpc", "--out", out)
        .is(0)
        .reports("DOMjudge cannot run Java", "in Java, and Kattis runs only");
    assertThat(out.resolve("torty/output_validators/checker/build"))
        .content()
        .contains("--release 17");
    contest("export", "--format=icpc-2025", "--out", out).is(0).reports("DOMjudge 9.0 imports");
    contest("export", "--format=cms", "--out", out)
        .is(0)
        .reports("garbage alone", "its checker is in Java");
    contest("export", "--format=dmoj", "--out", out).is(2).reports("the checker class");
  }

  @Test
  void aCacheThatLostFilesIsRebuilt() throws IOException {
    borrow("torty");
    edit("problem.yaml", "unique_answer: true\n", "");
    Path cache = temp.resolve("cache");
    environment.put("CONTEST_CACHE", cache.toString());
    byte[] whole = Files.readAllBytes(export("cms").resolve("check/checker"));
    for (Path file : FileTrees.filesBelow(cache)) {
      if (file.toString().endsWith(".class")) {
        Files.delete(file);
      }
    }
    assertThat(export("cms").resolve("check/checker")).hasBinaryContent(whole);
  }

  @Test
  void textStaysTextInYamlXmlAndLatex() throws IOException {
    borrow("torty");
    edit("problem.yaml", "Torty and Shields", "'" + MARKUP + "'");
    statement(
        "`\"NO\"` $n\\ $ \\input{a} 5% ~^\n\n```\n\\end{verbatim}\n```\n\n| a | b |\n|-|-|\n| [1] | & |\n");
    Path folder = export("icpc");
    assertThat(yaml(folder.resolve("problem.yaml"))).containsEntry("name", MARKUP);
    assertThat(folder.resolve("problem_statement/problem.en.tex"))
        .content()
        .contains("\\textbackslash{}input\\{x\\}\\%\\$\\#", "{[}1{]} & \\& \\\\")
        .contains("\\texttt{\\symbol{34}NO\\symbol{34}} $n\\ $")
        .doesNotContain("\\input", "\\end{verbatim}");
    assertThat(xml(export("polygon")).expectFirst("name").attr("value")).isEqualTo(MARKUP);
  }

  @Test
  void refusesAnInvalidTestAndAFailingReference() throws IOException {
    borrow("torty");
    submission("accepted/Reference.java", java(READ_N + "System.out.println(n == 3 ? 1 : 3);"));
    contest("export", "--format=cms", "--out", out)
        .is(3)
        .reports("the reference gets WA on secret/drawn");
    plan("{name: odd, purpose: p, input: \"1 1 1\\n00\\n\"}");
    contest("export", "--format=cms", "--out", out).is(3).reports("secret/odd", "is invalid");
    assertThat(out).doesNotExist();
  }

  @Test
  void refusesWhatNoJudgeCouldTake() throws IOException {
    contest("export", "--format=zip", "--out", out)
        .is(2)
        .reports("there are icpc, icpc-2025, polygon, cms, dmoj");
    contest("export", "--format=icpc", "--out", out).is(2).reports(TOY + " cannot be exported");
    write(
        problem.resolve("problem.yaml"),
        Files.readString(problem.resolve("problem.yaml")) + "credits: {license: cc0}\n");
    contest("export", "--format=icpc", "--out", out).is(2).reports("'cc0' needs a rights_owner");
    borrow("torty");
    Files.move(problem, problem.resolveSibling("My-Torty"));
    contest("export", "--format=icpc", "--out", out).is(2).reports("must match [a-z0-9]+");
  }

  @Test
  void replacesOnlyItsOwnFiles() throws IOException {
    borrow("torty");
    Path mine = write(export("icpc").resolve("data/mine.txt"), "mine");
    contest("export", "--format=cms", "--out", out)
        .is(0)
        .reports(
            "mine.txt is not part of the export", "public tests", "torty: replacing a different");
    assertThat(filesIn(out.resolve("torty/data"))).containsExactly("mine.txt");
    write(out.resolve("torty/task.yaml"), "edited");
    contest("export", "--format=cms", "--out", out)
        .is(2)
        .reports("task.yaml: was not written by this tool");
    write(
        out.resolve(".torty.exported"),
        DigestUtils.sha256Hex(Files.readAllBytes(mine)) + "  torty/../../mine.txt\n");
    contest("export", "--format=icpc", "--out", out)
        .is(2)
        .reports("line 1: expected a digest and a relative path");
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> yaml(Path file) throws IOException {
    return (Map<String, Object>)
        new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
  }

  private static Document xml(Path folder) throws IOException {
    return Jsoup.parse(Files.readString(folder.resolve("problem.xml")), Parser.xmlParser());
  }
}

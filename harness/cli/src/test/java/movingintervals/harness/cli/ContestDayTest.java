package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import movingintervals.harness.Machine;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A contest file, with a problem of ours and a foreign one. */
@Tag("long")
class ContestDayTest extends PackageTestBase {
  private Path file;
  private Path out;

  @BeforeEach
  void writeContest() throws IOException {
    files(
        DOUBLING
            + """
        === problem.yaml
        {problem_format_version: 2025-09, name: Twice, limits: {time_limit: 1}}
        === statement/problem.en.md
        Double $n$. {{nextsample}}
        === attachments/tool.py
        print(1)
        === ../ask/problem.yaml
        {format: 1, title: Ask, limits: {time_ms: 1000, memory_mib: 256}, validator: ok.sh, interactor: ask.sh, reference: accepted/right.sh}
        === ../ask/statement.md
        Answer me.
        === ../ask/attachments/tool.py~
        an earlier version
        === ../ask/ok.sh
        exit 0
        === ../ask/ask.sh
        read n hidden <"$1"; echo "$n"; read said; [ "$said" = $((2 * n)) ] && echo thanks
        === ../ask/tests.yaml
        {format: 1, tests: [{name: four, input: "4 1\\n"}]}
        === ../ask/samples/1.in
        21 9876
        === ../ask/samples/1.ans
        === ../ask/submissions/accepted/right.sh
        read n; echo $((2 * n)); read thanks
        === ../contest.yaml
        id: spring
        name: Spring <round>
        start_time: 2030-03-16 10:00:00+0100
        duration: 4:00:00
        penalty_time: 0:20:00
        rules: [No *phones*.]
        problems:
          - {id: twice, path: double, label: X, rgb: '#ff8000', color: orange}
          - ask
        """);
    tests("sample", 3);
    tests("secret", 4);
    file = folder.resolveSibling("contest.yaml");
    out = temp.resolve("out");
  }

  private List<String> pages(Path pdf) throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setSortByPosition(true);
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(document));
      }
    }
    return pages;
  }

  @Test
  void commandsFollowItFromWhereverItIsFound() throws Exception {
    for (Result listed :
        List.of(
            contest("list", "--contest", file),
            contest("list", "--problems", file.getParent()),
            finish(process(List.of(), "list").directory(file.getParent().toFile())))) {
      assertThat(listed.is(0).out()).containsPattern("\ntwice .*\nask .*\n$");
    }
    contest("judge", "twice", folder.resolve("submissions/accepted/right.sh"), "--contest", file)
        .is(0);
    write(file, "name: Unlisted\n");
    assertThat(contest("list", "--contest", file).is(0).out())
        .containsPattern("\nask .*\ndouble .*\n$");
    write(file.resolveSibling("problems.yaml"), "- {id: double, label: A, name: {en: Twice}}\n");
    assertThat(contest("list", "--contest", file).is(0).out()).doesNotContain("ask");
    write(
        file.resolveSibling("problems.yaml"),
        "problems: [{short-name: ask, ordinal: 2}, {id: double, ordinal: 1, memory_limit: 9}]\n");
    assertThat(contest("list", "--contest", file).is(0).out()).containsPattern("\ndouble .*\nask ");
    contest("statement", folder + "/", file.resolveSibling("ask"), "--contest", file, "--out", out)
        .is(0)
        .reports("'memory_limit' is not supported");
    assertThat(
            contest("list", "--contest", write(temp.resolve("alone/contest.yaml"), "name: Alone\n"))
                .is(0)
                .out())
        .contains("toy");
  }

  @Test
  void withoutOneThePapersTwoProblemsComeFirst() {
    home = Machine.CHECKOUT;
    assertThat(contest("list").out()).containsPattern("\ntorty .*\npuppy .*\npack ");
  }

  @Test
  void theBookletHasACoverHeadersDialoguesAndAZip() throws IOException {
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "png",
        file.resolveSibling("logo.png").toFile());
    contest("statement", "--contest", file, "--out", out, "--right-hand").is(0);
    List<String> pages = pages(out.resolve("booklet.pdf"));
    assertThat(pages).hasSize(5);
    assertThat(pages.get(0))
        .contains("Spring <round>", "16 March 2030", "orange", "page 3", "page 5", "No phones.");
    assertThat(pages.get(1)).contains("blank");
    assertThat(pages.get(2)).contains("Problem X: Twice", "Double").doesNotContain("nextsample");
    assertThat(pages.get(4)).contains("Problem B: Ask", "Interactive").doesNotContain("9876");
    Document page = Jsoup.parse(out.resolve("booklet.html"));
    assertThat(page.select("header img")).hasSize(1);
    assertThat(page.select(".dialogue td").stream().map(Element::text))
        .containsExactly("21", "", "", "42", "thanks", "");
    try (ZipFile zip = new ZipFile(out.resolve("samples.zip").toFile())) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .containsExactly(
              "B-ask/1.interaction", "X-twice/3.ans", "X-twice/3.in", "X-twice/tool.py");
      assertThat(zip.getInputStream(zip.getEntry("B-ask/1.interaction")))
          .hasContent("<21\n>42\n<thanks\n");
    }
  }

  @Test
  void aForeignPdfJoinsAsItIs() throws IOException {
    contest("statement", "--contest", file, "--out", out).is(0);
    Path pdf = Files.copy(out.resolve("ask.pdf"), folder.resolve("statement/problem.en.pdf"));
    contest("statement", "--contest", file, "--out", out).is(0);
    assertThat(pages(out.resolve("booklet.pdf")).get(1)).contains("Problem X: Twice", "Answer me.");
    write(pdf, "no PDF");
    contest("statement", "--contest", file, "--out", out)
        .is(0)
        .reports("damaged, so the source is typeset");
    Files.delete(folder.resolve("statement/problem.en.md"));
    contest("statement", "--contest", file, "--out", out)
        .is(2)
        .reports("problem.en.pdf: is not a readable PDF");
  }

  @Test
  void latexIsRunInTheSandbox() throws IOException {
    Machine.requireTool("pdflatex");
    Files.delete(folder.resolve("statement/problem.en.md"));
    Path tex =
        write(
            folder.resolve("statement/problem.en.tex"),
            "\\problemname{Twice}\nDouble it.\n\\begin{Input}One number.\\end{Input}\n");
    contest("statement", "--contest", file, "--out", out).is(0);
    assertThat(pages(out.resolve("booklet.pdf")).get(1))
        .contains("X. Twice", "Double it.", "One number.", "Sample");
    write(tex, "\\input{" + write(temp.resolve("private.tex"), "mine") + "}\n");
    assertThat(
            contest("statement", "--contest", file, "--out", out)
                .is(2)
                .reports("LaTeX cannot typeset")
                .err())
        .containsAnyOf("not found", "private.tex: Permission denied");
  }

  @Test
  void theExportHasWhatDomjudgeImports() throws IOException {
    contest("export", "--contest", file, "--format=icpc", "--out", out)
        .is(0, "twice.zip", "ask.zip", "problemset.pdf");
    assertThat(out.resolve("contest.yaml"))
        .hasContent(
            """
        id: "spring"
        name: "Spring <round>"
        start_time: "2030-03-16T10:00:00+01:00"
        duration: "4:00:00"
        penalty_time: 20
        """);
    assertThat(Files.readAllLines(out.resolve("problems.yaml")).get(0).replace("\"", ""))
        .isEqualTo(
            "- {id: twice, label: X, name: Twice, ordinal: 0, rgb: #ff8000, color: orange, time_limit: 1.0}");
    assertThat(out.resolve("ask/data/sample/1.interaction")).hasContent("<21\n>42\n<thanks\n");
    assertThat(pages(out.resolve("twice/problem_statement/problem.pdf")).get(0)).contains("Double");
    assertThat(contest("list", "--contest", out).is(0).out()).containsPattern("\ntwice .*\nask ");
    change("../contest.yaml", " 10:00:00+0100", "");
    contest("export", "--contest", file, "--format=icpc", "--out", out)
        .is(0)
        .reports("starts in 2099");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      path: double | path: triple | line 8, column 5: there is no problem at
      label: X | label: b | has the label B already
      - ask | - {id: Twice, path: ask} | is given twice
      - ask | - double | is listed twice
      '#ff8000' | red | expected a colour such as
      10:00:00+0100 | 10:00 | a time with its zone
      4:00:00 | 4h | expected a duration
      rules: [No *phones*.] | logo: ../outside.png | lies outside the folder
      rules: [No *phones*.] | rules: missing.md | there is no file
      """)
  void aFaultIsNamed(String from, String to, String message) throws IOException {
    write(temp.resolve("outside.png"), "");
    change("../contest.yaml", from, to);
    contest("statement", "--contest", file, "--out", out).is(2).reports("contest.yaml", message);
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class StatementCommandTest extends DocumentTestBase {
  @Test
  void showsTheProblemsOwnDataInBothForms() throws IOException {
    borrow("torty");
    edit("problem.yaml", "200000", "123456");
    edit("problem.yaml", "time_ms: 1000", "time_ms: 1500");
    Result result = contest("statement", "--out", out).is(0, "torty.pdf", "booklet.pdf");
    assertThat(result.err()).isEqualTo("torty: typesetting\n");
    Document page = html("torty.html");
    assertThat(page.select(".formula path").eachAttr("d"))
        .isNotEmpty()
        .allMatch(d -> d.startsWith("M"));
    assertThat(page.select(".picture svg").text())
        .contains("Before", "After", "turtle that stays", "battle interval");
    assertThat(page.select("script, link, [src]")).isEmpty();
    for (String text : List.of(page.text(), pdfText("torty.pdf"), pdfText("booklet.pdf"))) {
      assertThat(text)
          .contains("123456", "1.5 seconds", "256 MiB", "-1 3 4 5 12 11", "Sample 2")
          .doesNotContain("{{", "\\le", "$", "Minghui");
    }
  }

  @Test
  void keepsEditorialsApartFromWhatContestantsSee() throws IOException {
    submission("wrong_answer/Zero.java", java("System.out.println(0);"));
    write(
        problem.resolve("editorial.md"),
        "Divide.\n\n```counterexample wrong_answer/Zero.java\n6\n7 7 7 7 7 7\n```\n");
    contest("statement", "--out", out).is(0);
    assertThat(html("editorials/toy.html").select(".example td").eachText()).endsWith("3");
    assertThat(pdfText("editorials/toy.pdf")).contains("Divide.");
    assertThat(pdfText("booklet.pdf")).doesNotContain("Divide.");
    contest("statement", "--out", out, "--no-editorials").is(0);
    assertThat(out.resolve("editorials")).doesNotExist();
  }

  @Test
  void markupStaysText() throws IOException {
    edit("problem.yaml", "title: Toy", "title: '" + MARKUP + "'");
    statement(
        "<script>alert(1)</script>\n\nA <b>b</b>, [c](javascript:alert(1)), \\$5, $a < b$.\n");
    contest("statement", "--out", out, "--title", MARKUP).is(0);
    Document page = html("booklet.html");
    assertThat(page.select("script, img, b, [href^=javascript]")).isEmpty();
    assertThat(page.text()).contains(MARKUP, "<script>alert(1)</script>", "<b>b</b>", "$5");
  }

  @Test
  void embedsPicturesAndWarnsOfLettersThatThePdfLacks() throws IOException {
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "png",
        problem.resolve("map.png").toFile());
    statement("![a map](map.png) Ωμέγα 𓀀 " + Normalizer.normalize("café", Normalizer.Form.NFD));
    contest("statement", "--out", out).is(0).reports("lack '𓀀'");
    assertThat(html("toy.html").select("img").attr("src")).startsWith("data:image/png");
    assertThat(pdfText("toy.pdf")).contains("Ωμέγα", "café");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ab $n + 1|line 3, column 4: the formula is never closed
      $\\nosuch$|line 3, column 1: in the formula: Unknown symbol
      $\\input{/etc/passwd}$|\\input is not allowed
      $\\includegraphics{x}$|\\includegraphics is not allowed
      $\\newcommand{\\a}{\\a}\\a$|\\newcommand is not allowed
      $50%$|% is not allowed
      $\\begin{array}{c\\relax}x\\end{array}$|must be followed by columns
      $a \\lt b$|LaTeX has no \\lt
      $a # b$|# is not allowed
      $\\(x\\)$|\\( is not allowed
      $x^{a_b}_i^3$|two superscripts
      $\\text{a_b}$|in text, LaTeX takes no _
      $x}{$|braces of the formula do not match
      ${{m.max}}$|{{m.max}} is not NAME.min or NAME.max of a bound; there are [n, x]
      up to {{n.max}}, {{n.most}}|column 18: {{n.most}} is not
      ![x](../problem.yaml)|is not a .png
      ![x](../up.png)|has to lie beside or below this file
      ![x](fig.v3.png)|there is no picture
      ```counterexample nobody.java|there is no submission 'nobody.java'
      >>>>>>>>>>>>>>>>>>>>>>>>>>>>>> deep|nested too deeply
      """)
  void namesThePlaceOfAFault(String line, String message) throws IOException {
    statement("Fine.\n\n" + line + "\n");
    contest("statement", "--out", out).is(2).reports("statement.md: line 3", message);
    assertThat(out).doesNotExist();
  }

  @Test
  void takesFormulasThatLatexTakes() throws IOException {
    statement(
        "$x_i^2 + y^{a^b}_{c_d} + \\sum_\\ell^n z_1 \\# \\text{a\\_b} \\{ \\$"
            + "\\begin{array}{c|l} a & b \\\\ c & d \\end{array}$\n");
    contest("statement", "--out", out).is(0);
  }

  @Test
  void takesFormulasAndPicturesAsPeopleWriteThem() throws IOException {
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "png",
        problem.resolve("fig.v2.png").toFile());
    statement(
        "Let \\(a\\) be ($\\lvert x \\rvert$), \\[b ≤ \\lVert c \\rVert\\] but \\[ is plain. ![](./fig.v2.png)\n");
    contest("statement", "--out", out).is(0);
    Document page = html("toy.html");
    assertThat(page.select(".formula")).hasSize(3);
    assertThat(page.select(".display")).hasSize(1);
    assertThat(page.select(".formula .mark").eachText()).containsExactly("(", "),");
    assertThat(page.text()).contains("but [ is plain");
    assertThat(page.select("img")).hasSize(1);
  }

  @Test
  void theColumnsOfCasesStandApart() throws IOException {
    statement("$\\begin{cases} 1 & x \\end{cases}$ $\\left\\{ 1 \\; x \\right.$\n");
    contest("statement", "--out", out).is(0);
    List<Integer> widths =
        html("toy.html").select(".formula svg").eachAttr("viewBox").stream()
            .map(box -> Integer.valueOf(box.split(" ")[2]))
            .toList();
    assertThat(widths.get(0)).isGreaterThan(widths.get(1));
  }

  @Test
  void warnsOfEditorialsAmongWhatContestantsMaySee() throws IOException {
    write(problem.resolve("editorial.md"), "Divide.\n");
    contest("statement", "--out", out).is(0);
    assertThat(contest("statement", "--no-editorials", "--out", out).is(0).err())
        .doesNotContain("warning");
    write(out.resolve("editorials/other.html"), "");
    contest("statement", "--no-editorials", "--out", out)
        .is(0)
        .reports("editorials is still there");
  }

  @Test
  void refusesAWrongSample() throws IOException {
    write(problem.resolve("samples/1.ans"), "1\n");
    contest("statement", "--out", out).is(3).reports("1.ans: is not a right answer");
  }

  @Test
  void readsAStatementHoweverItWasSaved() throws IOException {
    contest("statement", "--out", out).is(0);
    byte[] expected = Files.readAllBytes(out.resolve("toy.pdf"));
    Path source = problem.resolve("statement.md");
    Files.writeString(
        source, Files.readString(source).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    contest("statement", "--out", out).is(0);
    assertThat(out.resolve("toy.pdf")).hasBinaryContent(expected);
  }

  @Test
  void needsNoFontsOfTheMachineAndIsNotSwayedByThem() throws Exception {
    borrow("torty");
    Path scratch = Files.createDirectory(temp.resolve("scratch"));
    List<String> options = List.of("-Duser.home=" + scratch, "-Djava.io.tmpdir=" + scratch);
    finish(process(options, "statement", "--out", "with")).is(0);
    environment.put(
        "FONTCONFIG_FILE", write(temp.resolve("fonts.conf"), "<fontconfig/>").toString());
    finish(process(options, "statement", "--out", "without")).is(0);
    assertThat(temp.resolve("without/torty.pdf"))
        .hasSameBinaryContentAs(temp.resolve("with/torty.pdf"));
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void verifyDoesWithoutTheFontEngine() throws Exception {
    List<String> noFonts = List.of("-Djava.io.tmpdir=" + temp.resolve("missing"));
    finish(process(noFonts, "statement")).is(3).reports("cannot draw text");
    assertThat(
            finish(process(noFonts, "verify", "--update-digests"))
                .is(0, "SKIPPED statement", "the checks that ran have passed")
                .err())
        .doesNotContain("cannot draw text");
  }

  @Test
  void overwritesNobodysFile() throws IOException {
    write(out.resolve("booklet.pdf"), "mine");
    contest("statement", "--out", out).is(2).reports("booklet.pdf: was not written by this tool");
    assertThat(filesIn(out)).containsExactly("booklet.pdf");
  }

  private Document html(String name) throws IOException {
    return Jsoup.parse(out.resolve(name));
  }

  private String pdfText(String name) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(out.resolve(name).toFile())) {
      return new PDFTextStripper().getText(pdf);
    }
  }
}

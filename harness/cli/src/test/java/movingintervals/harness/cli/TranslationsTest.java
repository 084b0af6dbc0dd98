package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import javax.imageio.ImageIO;
import movingintervals.harness.Machine;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class TranslationsTest extends TemplateTestBase {
  private static final String RUSSIAN =
      "Сложите числа.\n\n## Input\n\nЧисло $n_{\\text{макс}}$.\n\n## Формат вывода\n\nСумма.\n\n## Notes\n\nВсё.\n";

  private Path out;

  @BeforeEach
  void start() throws IOException {
    start("plain", "python");
    out = temp.resolve("statements");
    edit("problem.yaml", "title: Sum", "title: {en: Sum, ru: Сумма}");
    write(problem.resolve("statement.ru.md"), RUSSIAN);
  }

  private String textOf(String pdf) throws IOException {
    try (PDDocument read = Loader.loadPDF(out.resolve(pdf).toFile())) {
      PDFTextStripper text = new PDFTextStripper();
      text.setSortByPosition(true);
      return Normalizer.normalize(text.getText(read), Normalizer.Form.NFKC);
    }
  }

  @Test
  void eachLanguageGetsItsHeadingsAndItsBooklet() throws IOException {
    contest("new", "other", "--language", "python").is(0);
    write(problem.resolve("editorial.ru.md"), "Просто сложите.\n");
    write(problem.resolve("statement.old.md"), "$");
    Path contest =
        write(
            temp.resolve("contest.yaml"),
            "name: Cup\ntranslations: {ru: {name: Кубок}}\nproblems: [mine, other]\n");

    contest("statement", "--contest", contest, "--out", out)
        .is(0)
        .reports("other: has no statement in 'ru'", "statement.old.md: skipped");

    assertThat(textOf("mine.ru.pdf"))
        .containsSubsequence(
            "Сумма",
            "Ограничение по времени",
            "Входные данные",
            "Формат вывода",
            "Пример",
            "Примечание");
    assertThat(textOf("booklet.ru.pdf")).contains("Кубок", "Задача A: Сумма", "Add up");
    assertThat(textOf("booklet.pdf")).contains("Cup", "Problem A: Sum").doesNotContain("Сумма");
    assertThat(textOf("editorials/mine.ru.pdf")).contains("Разбор");
    contest("statement", "mine", "--language", "de", "--out", out)
        .is(2)
        .reports("there are en, ru");
  }

  @Test
  void anEditorialMayComeBeforeItsStatement() throws IOException {
    write(problem.resolve("editorial.de.md"), "Addiere.\n");
    contest("statement", "mine", "--out", out).is(0, "editorials/mine.de.pdf");
    write(problem.resolve("statement.de.md"), "Die Summe.\n");
    write(problem.resolve("editorial.de.md"), "Addiere alle.\n");

    contest("statement", "mine", "--out", out).is(0);
    assertThat(textOf("editorials/mine.de.pdf")).contains("Addiere alle");
  }

  @Test
  void arabicRunsFromRightToLeft() throws IOException {
    write(problem.resolve("statement.ar.md"), "اقرأ عدد صحيح $n$.\n\n- بند $x$\n\n1. أول\n");

    contest("statement", "mine", "--language", "ar", "--out", out).is(0);

    assertThat(out.resolve("mine.ar.html")).content().contains("lang=\"ar\" dir=\"rtl\"");
    assertThat(textOf("mine.ar.pdf")).contains("صحيح");
    assertThat(out.resolve("mine.html")).doesNotExist();
  }

  @Test
  void chineseNeedsAFontThatIsNamedOrInstalled() throws IOException {
    Path font = Path.of("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc");
    Machine.require(Files.exists(font), font.toString());
    write(problem.resolve("statement.zh.md"), "求所有整数的和。\n");
    assertThat(export("icpc-2025").resolve("statement/problem.zh.pdf")).exists();

    Machine.requireTool("pypy3");
    pathWithOnly("pypy3");
    contest("statement", "mine", "--language", "zh", "--out", out, "--sandbox=off")
        .is(2)
        .reports("fonts lack", "--font");
    contest(
            "statement",
            "mine",
            "--out",
            out,
            "--sandbox=off",
            "--font",
            problem.resolve("tests.yaml"))
        .is(2)
        .reports("is not a font");
    contest("statement", "mine", "--language", "zh", "--out", out, "--sandbox=off", "--font", font)
        .is(0);
    assertThat(textOf("booklet.zh.pdf")).contains("求所有整数的和");
  }

  @Test
  void aLanguageWithoutOurHeadingsTakesTheUsers() throws IOException {
    write(problem.resolve("statement.fi.md"), "Laske summa.\n\n## Input\n\nLuku.\n");
    contest("statement", "mine", "--language", "fi", "--out", out).is(0).reports("labels.fi.yaml");

    write(problem.resolve("labels.fi.yaml"), "input: Syöte\n");
    contest("statement", "mine", "--language", "fi", "--out", out).is(0);
    assertThat(out.resolve("mine.fi.html")).content().contains("<h2>Syöte</h2>");
  }

  @ParameterizedTest
  @CsvSource({
    "icpc, problem_statement/problem.ru.tex",
    "icpc-2025, statement/problem.ru.tex",
    "polygon, statements/russian/problem.tex",
    "cms, statement/russian.pdf",
    "dmoj, statement.ru.pdf"
  })
  void everyExportHasEveryLanguage(String format, String file) throws IOException {
    write(problem.resolve("statement.ru-KZ.md"), "Другой текст.\n");
    out = export(format);

    assertThat(file.endsWith(".pdf") ? textOf(file) : Files.readString(out.resolve(file)))
        .contains("Сложите числа")
        .doesNotContain("{Input}");
  }

  @Test
  void aFigureHasAWidthAndACaptionAndReadsNoOtherFile() throws IOException {
    write(
        problem.resolve("wide.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 30 10'><rect width='30' height='10'/></svg>");
    ImageIO.write(
        new BufferedImage(500, 3400, BufferedImage.TYPE_INT_RGB),
        "png",
        problem.resolve("tall.png").toFile());
    append("statement.md", "\n![A <bar>](wide.svg){width=40%}\n\n![](tall.png)\n");

    contest("statement", "mine", "--out", out).is(0);
    assertThat(out.resolve("mine.html"))
        .content()
        .contains("width:40.0%", "class=\"caption\">A &lt;bar&gt;", "width:8.7%");
    Path statement = export("icpc-2025").resolve("statement");
    assertThat(statement.resolve("problem.en.tex"))
        .content()
        .contains("[width=0.4\\textwidth]{wide-svg.png}");
    assertThat(ImageIO.read(statement.resolve("wide-svg.png").toFile()).getHeight()).isEqualTo(600);

    write(
        problem.resolve("wide.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:x='http://www.w3.org/1999/xlink' viewBox='0 0 9 9'><image width='9' height='9' x:href='"
            + problem.resolve("tall.png").toUri()
            + "'/></svg>");
    contest("statement", "mine", "--out", out)
        .is(2)
        .reports("'wide.svg' is not a readable picture");
    write(
        problem.resolve("wide.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><rect width='9' height='9' stroke='transparent' fill='rgba(0,0,9,0.2)'/></svg>");
    contest("statement", "mine", "--out", out)
        .is(2)
        .reports("'wide.svg' is not a readable picture", "fill");
  }
}

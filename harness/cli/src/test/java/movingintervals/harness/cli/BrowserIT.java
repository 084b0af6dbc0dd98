package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Opens the report in headless Chromium. */
@Tag("long")
class BrowserIT extends DocumentTestBase {
  private static final int WRONG_ANSWER_RED = 0xFFC01C28;

  @Test
  void theReportDrawsItselfAndKeepsMarkupAsText() throws Exception {
    String tag = "<img src=x onerror=document.body.remove()>";
    submission(
        "wrong_answer/" + tag + ".java",
        java("System.out.println(\"</pre></table><h1>taken</h1>\");"));
    contest("report", "--out", out, "--seed", "for the browser's test").is(0);
    Document shown = Jsoup.parse(chromium("--dump-dom").out());
    assertThat(shown.select("h1").eachText()).containsExactly("Verification report");
    assertThat(shown.select("img")).isEmpty();
    assertThat(shown.text()).contains(tag, "<h1>taken</h1>");
    chromium("--screenshot=" + temp.resolve("page.png"));
    BufferedImage page = ImageIO.read(temp.resolve("page.png").toFile());
    int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
    // More than the two labels in the table of times: the matrix has its three cells too.
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == WRONG_ANSWER_RED).count())
        .isGreaterThan(1500);
  }

  private Result chromium(String action) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,2600",
                "--user-data-dir=" + Files.createTempDirectory(temp, "profile"),
                action));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // it does not start otherwise
    }
    command.add(out.resolve("index.html").toUri().toString());
    return run(temp, "", command.toArray()).is(0);
  }
}

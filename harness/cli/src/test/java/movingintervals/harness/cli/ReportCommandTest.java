package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class ReportCommandTest extends DocumentTestBase {
  private static final String SEED = "a seed that nobody may see";
  private static final String TAG = "<img src=x onerror=alert(1)>";

  /** The second submission fails on the largest test alone, and the third on all. */
  @BeforeEach
  void addWrongSolutions() throws IOException {
    submission(
        "wrong_answer/Capped.java", java(READ_N + "System.out.println(Math.min(n / 2, 3));"));
    submission(
        "wrong_answer/" + TAG + ".java",
        java("System.out.println(\"</pre><script>alert(1)</script>\");"));
  }

  private Path report(int exitCode, String option) {
    contest("report", "--out", out, "--seed", SEED, option).is(exitCode, "index.html");
    return out.resolve("index.html");
  }

  @Test
  void showsEveryRunAndTheTestsThatStandAlone() throws IOException {
    Document page = Jsoup.parse(report(0, "toy"));
    assertThat(
            page.select(".matrix tbody tr").stream()
                .map(
                    row ->
                        row.select(".run").eachAttr("title").stream()
                            .map(title -> title.split(",")[0])
                            .toList()))
        .containsExactly(
            List.of("AC", "PE", "AC"), List.of("AC", "PE", "AC"), List.of("AC", "PE", "WA"));
    assertThat(page.select("tr:has(.only) .name").eachText()).containsExactly("most");
    assertThat(page.select("tr:has(.alone) .name").eachText())
        .containsExactly("wrong_answer/Capped.java");
    assertThat(page.select("circle")).hasSize(2 * 3 * 3);
    assertThat(page.text()).contains("n = 9 1 of 3 most", TAG, "<script>alert(1)</script>");
    assertThat(page.text()).containsPattern("Made on \\d{4}-\\d\\d-\\d\\d .* Machine: .* cores");
    assertThat(page.select("script, img, link")).isEmpty();
    assertThat(page.outerHtml()).doesNotContain(SEED);
  }

  @Test
  void drawsFailuresOverThePassesThatFollowThem() throws IOException {
    submission(
        "wrong_answer/LateStart.java",
        java(READ_N + "System.out.println(n == 9 ? 4 : n / 2 + 1);"));
    Document page = Jsoup.parse(report(0, "toy"));
    assertThat(page.select(".usage tr:contains(LateStart) circle:last-child").eachAttr("class"))
        .containsExactly("WA", "WA");
  }

  @Test
  void aQuickReportClaimsNothingOfTestsThatItDidNotRun() throws IOException {
    Document page = Jsoup.parse(report(0, "--quick"));
    assertThat(page.select("[title='not run']")).hasSize(2);
    assertThat(page.text()).contains("at least 1 of 3");
  }

  @Test
  void anUnreadyProblemStillGetsItsPage() throws IOException {
    submission("wrong_answer/Right.java", java(READ_N + PRINT_HALF));
    assertThat(Jsoup.parse(report(1, "toy")).select(".failure").text())
        .contains("Right.java survives");
    plan("{name: odd, purpose: p, generator: sloppy}");
    assertThat(Jsoup.parse(report(1, "toy")).select(".failure").text()).contains("is invalid");
  }

  @Test
  void namesTheCommitAndWhetherTheFilesDifferFromIt() throws Exception {
    Machine.requireTool("git");
    run(home, "", "git", "init", "-q").is(0);
    run(
            home,
            "",
            "git",
            "-c",
            "user.name=test",
            "-c",
            "user.email=",
            "commit",
            "--allow-empty",
            "-m",
            "empty")
        .is(0);
    String commit = run(home, "", "git", "rev-parse", "--short=12", "HEAD").out().strip();
    assertThat(report(0, "--quick")).content().contains(commit + ", with changes");
  }

  @Test
  void refusesToOverwriteBeforeItStarts() throws IOException {
    write(out.resolve("index.html"), "mine");
    assertThat(contest("report", "--out", out).is(2).reports("was not written by this tool").err())
        .doesNotContain("making");
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class ExportedStatementsTest extends DocumentTestBase {
  @Test
  void latexGetsSymbolsByNameAndTablesThatWrap() throws IOException {
    borrow("torty");
    statement(
        "If n ≤ 5 or n ≠ 10⁹, then $a ≥ b$. \"($\\text{3 × 3}$)\" a\\[i\\]\n\n| k | meaning |\n|-|-|\n| 1 | "
            + "long ".repeat(30)
            + "|\n");
    assertThat(contest("export", "--format=icpc", "--out", out).is(0).err())
        .doesNotContain("warning");
    assertThat(out.resolve("torty/problem_statement/problem.en.tex"))
        .content()
        .contains(
            "``($\\text{3 {$\\times$} 3}$)'' a{[}i{]}",
            "n {$\\le$} 5",
            "n {$\\ne$} 10{${}^{9}$}",
            "$a \\ge  b$.",
            "\\begin{tabular}{lp{0.90\\textwidth}}");
    statement("A ♞ moves.\n");
    contest("export", "--format=icpc", "--out", out).is(0).reports("may not print the '♞'");
  }

  @Test
  void polygonHasWhatItsImportersRead() throws IOException {
    borrow("torty");
    contest("export", "--format=polygon", "--out", out).is(0);
    JsonNode properties =
        new ObjectMapper()
            .readTree(out.resolve("torty/statements/english/problem-properties.json").toFile());
    assertThat(properties.get("legend").asText()).startsWith("Jellyfish");
    assertThat(properties.get("notes").asText()).contains("In sample 2");
    assertThat(properties.get("interaction").isNull()).isTrue();
    assertThat(properties.get("scoring").isNull()).isTrue();
    assertThat(properties.get("tutorial").asText()).isEmpty();
    assertThat(properties.get("sampleTests").findValuesAsText("output"))
        .containsExactly("3\n", "1\n");
  }
}

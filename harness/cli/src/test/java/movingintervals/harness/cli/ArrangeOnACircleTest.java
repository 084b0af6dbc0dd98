package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrangeOnACircleTest extends CommandTestBase {
  private Result given(String text, Object... arguments) {
    stdin = text.getBytes(UTF_8);
    return contest(arguments);
  }

  @Test
  void anArcAcrossZeroStaysAndDecimalsAreExact() throws IOException {
    String arcs = "0.25 0.35\n0.05 0.15\n0.07 0.17\n";
    JsonNode found =
        given(arcs, "arrange", "tile", "--circle", "0.3", "--json")
            .is(0, "[ 0.25, 0.05, 0.15 ]")
            .json();
    assertThat(found.get("moved").asInt()).isOne();
    Path picture = temp.resolve("ring.svg");
    given("# circle 0.3\n" + arcs, "arrange", "cover", "--svg", picture)
        .is(0, "1 of 3 moved", "to [0.15, 0.25)");
    assertThat(Jsoup.parse(picture).select("path title").eachText())
        .hasSize(2 * (3 + 1))
        .contains("1: [0.25, 0.35)", "circle of length 0.3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | 10 12 | pack --circle 10 | line 1: an arc starts in [0, 10)
      2 | -1 2 | pack --circle 10 | line 1: an arc starts in [0, 10)
      2 | 0 11 | cover --circle 10 | no longer than the circle
      2 | 9 1 | pack --circle 10 | an arc across zero ends beyond 10
      2 | 0 1 | pack --circle 0 | --circle: expected a length above 0
      2 | 0 1 | join --circle 10 | the goals are pack, cover, j-pack and tile
      2 | 0 1 | pack --circle 10 --target 0,1 | takes the place of --target
      1 | 0 1 | cover --circle 10 | shorter than the circle
      0 | 7 17 | tile --circle 10 | 0 of 1 moved
      """)
  void saysWhatIsWrong(int exitCode, String arc, String arguments, String message) {
    given(arc, (Object[]) ("arrange " + arguments).split(" ")).endsWith(exitCode, message);
  }

  @Test
  void reductionsGoOnACircleToo() {
    String instance =
        given("bins 2\ncapacity 4\nitems 1 3 2 2\n", "reduce", "bin-packing", "--circle")
            .is(0, "# circle 10\n", "3 moves suffice")
            .out();
    given(instance, "arrange", "tile").is(0, "3 of 6 moved");
  }

  @Test
  void gridTilingIsReducedWithItsWitness() {
    String grid = "size 1\ncell 0 0 (0, 1) (1, 0)\n";
    given(given(grid, "reduce", "grid-tiling").is(0, "6 moves suffice").out(), "arrange", "tile")
        .is(0, "6 of 11 moved");
    given(grid + "tiling 1 0\n", "reduce", "grid-tiling").is(0, "start end position");
    given(grid + "tiling 1 1\n", "reduce", "grid-tiling")
        .is(1)
        .reports("line 3", "has no pair 1 1");
    given("size 1\ncell 0 0 1\n", "reduce", "grid-tiling").is(2).reports("line 2: 'cell' takes");
  }

  @Test
  void longOutputsAreWholeAndTooManyRowsAreRefused() throws IOException {
    String rows = "0 1\n".repeat(20_000);
    assertThat(given(rows, "arrange", "join", "--json").is(0).json().get("positions"))
        .hasSize(20_000);
    assertThat(given(rows, "arrange", "join").is(0).out().lines()).hasSize(20_000);
    given("start end\n" + rows.repeat(151), "arrange", "join")
        .is(2)
        .reports("line 3000002: there are more than the limit");
  }
}

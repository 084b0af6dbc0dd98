package movingintervals.generators.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
  private static final PuppySolver SOLVER = new PuppySolver();

  @Test
  void sketchesToScale() {
    assertThat(SOLVER.sketch("2 2 3\n-1 2\n"))
        .contains(
            """
            before      ============      [0, 3)
                 1  oooooooo              [-1, 1)
                 2              ########  [2, 4)
             after      ============      [0, 3)
                 1      oooooooo          [0, 2)
                 2              ########  [2, 4)
            (= target, # stays, o moves)
            """);
  }

  @Test
  void aDifferenceOfOneInABillionStaysVisible() {
    assertThat(SOLVER.sketch("1 1000000000 1000000000\n1\n").orElseThrow())
        .contains("before  ========      [0,", "     1      oooooooo  [1,", "not to scale");
  }

  @Test
  void thePictureIsXmlWithEveryIntervalTwice() throws Exception {
    String svg = SOLVER.picture("8 2 10\n-1 -2 3 4 5 8 9 10\n").orElseThrow();
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(picture.getElementsByTagName("title").getLength()).isEqualTo(2 * (8 + 1));
  }

  @Test
  void largeInputsAreNotDrawn() {
    String input = "501 1 1\n" + "0 ".repeat(500) + "0\n";
    assertThat(SOLVER.sketch(input)).isEmpty();
    assertThat(SOLVER.picture(input)).isEmpty();
  }
}

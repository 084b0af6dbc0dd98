package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import movingintervals.harness.support.Event;
import org.junit.jupiter.api.Test;

class ScreenTextTest {
  private static final Path FILE = Path.of("whole.txt");

  @Test
  void aMarkPointsAtItsCharacterWhereverThatIs() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(1 + random.nextInt(30), 0, 300)
          .forEach(length -> text.append("a\t\033".repeat(length / 3)).append('\n'));
      int at = random.nextInt(text.length());
      List<String> shown =
          Excerpt.of("output", text.insert(at, 'X').toString(), FILE, OptionalInt.of(at))
              .lines()
              .toList();

      int mark =
          IntStream.range(0, shown.size())
              .filter(i -> shown.get(i).contains("^"))
              .findFirst()
              .orElseThrow();
      assertThat(shown.get(mark - 1).charAt(shown.get(mark).indexOf('^'))).isEqualTo('X');
      assertThat(shown).hasSizeLessThan(17).noneMatch(line -> line.contains("\033"));
    }
  }

  @Test
  void onlyACutTextNamesItsFile() {
    assertThat(Excerpt.of("input", "1\n2\n", FILE, OptionalInt.empty()))
        .isEqualTo("input\n  1\n  2\n");
    assertThat(Excerpt.of("input", "1\n".repeat(20), FILE, OptionalInt.empty()))
        .contains("whole.txt", "[8 more lines]");
    assertThat(Excerpt.of("output", "", FILE, OptionalInt.of(0))).isEqualTo("output is empty\n");
  }

  @Test
  void theLiveTableFitsTheScreenAndAFailureWinsItsCell() {
    LiveTable table =
        new LiveTable(
            new Event.JudgingBegan(
                "p",
                List.of("a.py", "b.py", "c.py"),
                IntStream.range(0, 100).mapToObj(Integer::toString).toList()));
    IntStream.range(0, 50)
        .forEach(
            test ->
                table.add(new Event.TestJudged("p", "c.py", "" + test, test == 21 ? "WA" : "AC")));

    assertThat(table.lines(3, 17)).hasSize(3).endsWith("b.py [          ]", "c.py [..W..     ]");
  }
}

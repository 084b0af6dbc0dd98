package movingintervals.checkers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import movingintervals.testlib.Checking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ru.ifmo.testlib.Outcome;

class TilingCheckerTest {
  /** Two equal slabs lie at 0, and a short one in place after room for both. */
  private static final String SLABS = "\n0 2\n0 2\n4 1\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 1 0 2 4 | 1 0 2 4   | OK   | the answer is 1
          2 | 1 0 2 4 | 1 2 0 4   | OK   | the answer is 1
          0 | -1      | -1        | OK   | the answer is -1
          2 | 1 0 2 4 | 2 0 3 2   | WA   | expected 1, found 2
          2 | 1 0 2 4 | -1        | WA   | expected 1, found -1
          0 | -1      | 1 0 2 4   | WA   | expected -1, found 1
          2 | 1 0 2 4 | 1 0 3 2   | WA   | claims 1 moves, but makes 2
          2 | 1 0 2 4 | 2 0 2 4   | WA   | claims 2 moves, but makes 1
          2 | 1 0 2 4 | 0 0 0 4   | WA   | paved up to 2, but the next slab, number 2, starts at 0
          2 | 1 0 2 4 | 3 1 3 5   | WA   | paved up to 0
          2 | 1 0 2 4 | 1 0 2 9223372036854775807 | WA | paved up to 4
          2 | 1 0 2 4 | 1 0 2     | PE   | the output ends too soon
          2 | 1 0 2 4 | 1 0 2 4 4 | PE   | goes on after 4
          2 | 1 0 2 4 | 1 0 2 4.0 | PE   | expected an integer
          0 | -1      | -1 0 2 4  | PE   | goes on after -1
          2 | 2 0 3 2 | 1 0 2 4   | FAIL | the jury says 2, but the output paves the path in 1
          2 | 2 0 3 2 | 2 0 2 4   | FAIL | the jury says 2
          1 | -1      | 1 0 2 4   | FAIL | the jury says -1
          2 | 1 0 1 4 | junk      | FAIL | paved up to 2
          2 | 0 0 2 4 | 1 0 2 4   | FAIL | the jury claims 0
          0 | 1 0 2 4 | -1        | FAIL | the jury claims 1 moves of 0
          """)
  void judges(int allowed, String answer, String output, Outcome.Type type, String comment) {
    Outcome outcome = Checking.run(new TilingChecker(), "3 " + allowed + SLABS, output, answer);
    assertThat(outcome.getType()).isEqualTo(type);
    assertThat(outcome.getComment()).contains(comment);
  }

  @Test
  void noOutputCrashesIt() {
    Random random = new Random(1);
    for (int round = 0; round < 2_000; round++) {
      StringBuilder noise = new StringBuilder();
      random.ints(random.nextInt(12), 0, 12).forEach(i -> noise.append("0124- \n9\0é.e".charAt(i)));
      assertThat(
              Checking.run(new TilingChecker(), "3 2" + SLABS, noise.toString(), "1 0 2 4")
                  .getType())
          .isNotEqualTo(Outcome.Type.FAIL);
    }
  }
}

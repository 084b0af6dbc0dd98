package movingintervals.testlib;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;
import ru.ifmo.testlib.Outcome.Type;

class CheckingTest {
  private static final Checker SAME_DOUBLE =
      (inf, ouf, ans) -> {
        inf.nextInt();
        throw Outcome.quit(ans.nextDouble() == ouf.nextDouble() ? Type.OK : Type.WA, "done");
      };

  @Test
  void blamesWhoeverWroteTheFaultyText() {
    assertThat(Checking.run(SAME_DOUBLE, "1", "2.5\n", "2.5").getType()).isEqualTo(Type.OK);
    assertThat(Checking.run(SAME_DOUBLE, "1", "3", "2.5").getType()).isEqualTo(Type.WA);
    assertThat(Checking.run(SAME_DOUBLE, "1", "NaN", "2.5").getType()).isEqualTo(Type.PE);
    assertThat(Checking.run(SAME_DOUBLE, "1", "2.5 1", "2.5").getType()).isEqualTo(Type.PE);
    assertThat(Checking.run(SAME_DOUBLE, "1", "2.5", "").getType()).isEqualTo(Type.FAIL);
    assertThat(Checking.run(SAME_DOUBLE, "x", "2.5", "2.5").getType()).isEqualTo(Type.FAIL);
  }

  @Test
  void aCrashIsTheJurysFault() {
    Checker crashing = (inf, ouf, ans) -> new Outcome(Type.OK, "" + 1 / inf.nextInt());
    Outcome outcome = Checking.run(crashing, "0", "", "");
    assertThat(outcome.getType()).isEqualTo(Type.FAIL);
    assertThat(outcome.getComment()).contains("ArithmeticException");
  }

  @Test
  void streamReadsLinesTokensAndNumbers() {
    InStream in = new TextStream("a b\r\nskipped\n+07 99999999999999999999 \t\n,,x;1.5", false);
    assertThat(in.nextLine()).isEqualTo("a b");
    in.skipLine();
    assertThat(in.nextLong()).isEqualTo(7);
    assertThat(in.seekEoLn()).isFalse();
    assertThat(in.nextBigInteger()).isEqualTo(new BigInteger("9".repeat(20)));
    assertThat(in.seekEoLn()).isTrue();
    assertThat(in.nextToken("\n,", ";")).isEqualTo("x");
    assertThat(in.nextChar()).isEqualTo(';');
    assertThat(in.nextFloat()).isEqualTo(1.5f);
    assertThat(in.currChar()).isEqualTo(InStream.EOF_CHAR);
    assertThat(in.nextLine()).isEmpty();
    in.reset();
    assertThat(in.nextToken()).isEqualTo("a");
  }
}

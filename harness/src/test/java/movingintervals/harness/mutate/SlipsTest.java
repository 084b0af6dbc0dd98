package movingintervals.harness.mutate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipsTest {
  private static List<Slip> slipsOf(String statement) {
    return Slips.of(
        "class A { // é\uD83D\uDE00\n\tvoid f() {\n\t\t" + statement + "\n}}\n", Path.of("A.java"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a = b < c;              # a = b <= c;
          a = b /* < */ < c;      # a = b /* < */ <= c;
          a = b >> c;             # a = b << c;
          a = b >>> c;            # a = b << c;
          a = b && c;             # a = c;
          a = b + 1;              # a = b;
          a = b-0;                # a = b-(-1);
          a = 1L << c;            # a = 1 << c;
          a = 0x10;               # a = 17;
          a = "\uD83D\uDE00" + 1;           # a = "\uD83D\uDE00" + 2;
          a += b;                 # a = b;
          a[i++] = b;             # a[++i] = b;
          i++;                    # i--;
          a = !b;                 # a = b;
          a = (long) b * c;       # a = (int) b * c;
          a = Math.min(b, c + d); # a = (c + d);
          a = Math.floorMod(b, c); # a = (b % c);
          a = b ? c : d;          # a = d;
          while (a) b();          # if (a) b();
          if (a) b();             # if (false) b();
          if (a) break;           # if (a) ;
          """)
  void makesTheSlip(String statement, String slipped) {
    assertThat(slipsOf(statement))
        .filteredOn(slip -> slip.after().equals(slipped))
        .isNotEmpty()
        .allSatisfy(
            slip -> {
              assertThat(slip.line()).isEqualTo(3);
              assertThat(slip.before()).isEqualTo(statement);
              assertThat(slip.mutatedSource()).endsWith("\t\t" + slipped + "\n}}\n");
            });
  }

  @Test
  void leavesTextAndCommentsAlone() {
    assertThat(slipsOf("String a = \"1 < 2\"; // 3 + 4")).isEmpty();
  }

  @Test
  void namesAFileThatItCannotParse() {
    assertThatThrownBy(() -> slipsOf("a = ;")).hasMessageContainingAll("A.java", "line 3");
  }
}

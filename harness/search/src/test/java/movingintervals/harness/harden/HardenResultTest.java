package movingintervals.harness.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardenResultTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 0   | 500 | 100%, 10 of 10 wrong programs rejected | ",
        "0 | 548 | 2   | at least 1%, 10 of 558 | lack of time: 548",
        "1 | 0   | 500 | at least 90%, 10 of 11 | not confirmed: 1",
        "0 | 0   | 0   | 100% | no new input"
      })
  void theScoreLeavesOutNothingThatIsUnsettled(
      int unconfirmed, int untried, int cases, String score, String gap) {
    HardenResult result =
        new HardenResult(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            new HardenResult.Mutants(10, 3, unconfirmed, untried, List.of()),
            HardenResult.Remarks.NONE,
            cases,
            false);
    assertThat(result.strengthWith(List.of()).inWords()).startsWith(score);
    assertThat(result.gapsWith(List.of()))
        .hasSize(gap == null ? 0 : 1)
        .allMatch(text -> text.contains(gap));
  }
}

package movingintervals.harness.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.TimeBudget;
import org.junit.jupiter.api.Test;

class SharedCasesTest {
  private final SharedCases.Cursor quick = new SharedCases.Cursor();
  private final SharedCases.Cursor slow = new SharedCases.Cursor();

  @Test
  void eachReaderGetsEachCaseOnceAndNoneIsMadeTwice() throws IOException {
    SharedCases shared = counting(1, 1);
    assertThat(next(shared, quick, 4)).containsExactlyInAnyOrder("0", "1", "2", "3");
    assertThat(next(shared, slow, 3)).containsExactlyInAnyOrder("0", "1", "2");
    assertThat(next(shared, slow, 3)).containsExactlyInAnyOrder("3", "4", "5");
    assertThat(next(shared, quick, 1)).containsExactly("4");
    assertThat(shared.made()).isEqualTo(6);
    assertThat(shared.worth()).isEqualTo(1);
  }

  @Test
  void fewLargeCasesAreKeptAndAllThatAreMadeReachTheReaderWhoAsked() throws IOException {
    SharedCases shared = counting(1_000_000, 1);
    int read = next(shared, quick, 50).size() + next(shared, quick, 50).size();
    assertThat(shared.made()).isEqualTo(read);
    assertThat(next(shared, slow, 50)).isNotEmpty().doesNotContain("0");
  }

  @Test
  void aSourceThatSeldomGivesACaseGetsLessTimeButSome() throws IOException {
    SharedCases shared = counting(1, 100);
    assertThat(next(shared, quick, 200)).hasSize(2);
    assertThat(shared.worth()).isBetween(0.01, 0.2);
  }

  private static SharedCases counting(long numbers, int every) {
    return new SharedCases(
        new CaseSource(
            "numbers",
            CaseSource.ENDLESS,
            numbers,
            number ->
                Optional.of(
                        Case.of(
                            new TestData(
                                "a test", Data.of(number.toString()), Data.EMPTY, TestOptions.NONE),
                            false))
                    .filter(any -> number % every == 0)));
  }

  private static List<String> next(SharedCases shared, SharedCases.Cursor reader, int count)
      throws IOException {
    return shared.after(reader, count, TimeBudget.UNLIMITED).stream().map(Case::text).toList();
  }
}

package movingintervals.harness.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.search.Case;
import movingintervals.harness.support.Data;
import movingintervals.harness.trace.Trace;
import org.junit.jupiter.api.Test;

class CorpusTest {
  private final Corpus corpus = new Corpus();

  private boolean add(String input, long hits, long difference) throws IOException {
    return corpus.add(
        "a.c",
        Case.of(new TestData(input, Data.of(input), Data.EMPTY, TestOptions.NONE), false),
        new Trace(hits, false, Map.of(1L, hits), Map.of(2L, difference)));
  }

  @Test
  void keepsAnInputThatTakesABranchMoreOftenOrComesNextToEquality() throws IOException {
    assertThat(add("first", 1, 900)).isTrue();
    assertThat(add("the same path", 1, 800)).isFalse();
    assertThat(add("a loop", 40, 900)).isTrue();
    assertThat(add("a longer loop", 4000, 900)).isFalse();
    assertThat(add("equal", 1, 0)).isTrue();
    assertThat(add("just below", 1, -1)).isTrue();
    assertThat(add("equal again", 1, 0)).isFalse();
    assertThat(corpus.inputs())
        .map(Case::text)
        .containsExactly("just below", "equal", "a loop", "first");
  }
}

package movingintervals.harness.search.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProposerTest {
  @Test
  void listsOfWordsInAListStayWithinTheSizeOfOneInput() throws IOException {
    Structure structure =
        new Structure(List.of("2\n3 one two three\n1 four\n", "1\n2 five six\n"), any -> true);
    Proposer proposer = new Proposer(structure, any -> true, new TreeSet<>(), new TreeSet<>());
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            IntStream.range(0, 12)
                .map(i -> proposer.propose(Scale.FULL, random).text().length())
                .max()
                .orElseThrow())
        .isBetween(100_000, 20_000_000);
  }
}

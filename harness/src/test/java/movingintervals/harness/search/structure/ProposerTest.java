package movingintervals.harness.search.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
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

  @Test
  void aShortInputIsStretchedWithItsEndKept() throws IOException {
    // Only the last item may be 0, which no long fresh list has by chance.
    Structure.Validator endsInZero =
        text ->
            text.endsWith(" 0\n")
                && text.indexOf(" 0") == text.length() - 3
                && !text.contains("\n0");
    assertThat(proposals(endsInZero, "3\n5 7 0\n", "4\n9 2 8 0\n"))
        .anyMatch(
            text -> text.length() > 100_000 && text.endsWith(" 0\n") && !text.contains(" 0 "));
  }

  @Test
  void aSquareIsNotStretched() throws IOException {
    assertThat(proposals(any -> true, "2\n.#\n#.\n", "3\n..#\n#..\n.#.\n"))
        .allMatch(text -> text.length() < 20_000_000);
  }

  @Test
  void aVariantKeepsMostOfItsParent() throws IOException {
    Proposer proposer = proposer(any -> true, "3\n5 7 1\n", "4\n9 2 8 3\n");
    SplittableRandom random = new SplittableRandom(1);
    String parent = "6\n701 702 703 704 705 706\n";
    assertThat(
            Stream.generate(() -> proposer.near(parent, random).text())
                .limit(100)
                .filter(text -> !text.equals(parent) && StringUtils.countMatches(text, "70") >= 4)
                .count())
        .isGreaterThan(30);
  }

  private static Proposer proposer(Structure.Validator validator, String... examples)
      throws IOException {
    return new Proposer(
        new Structure(List.of(examples), validator), validator, new TreeSet<>(), new TreeSet<>());
  }

  private static List<String> proposals(Structure.Validator validator, String... examples)
      throws IOException {
    Proposer proposer = proposer(validator, examples);
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> proposer.propose(Scale.FULL, random).text()).limit(40).toList();
  }
}

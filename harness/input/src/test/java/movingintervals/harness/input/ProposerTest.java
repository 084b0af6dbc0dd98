package movingintervals.harness.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class ProposerTest {
  @Test
  void listsOfWordsInAListStayWithinTheSizeOfOneInput() throws IOException {
    Proposer proposer = proposer(any -> true, "2\n3 one two three\n1 four\n", "1\n2 five six\n");
    SeededRandom random = Inputs.random(1);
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
    Validator endsInZero =
        text ->
            text.endsWith(" 0\n")
                && text.indexOf(" 0") == text.length() - 3
                && !text.contains("\n0");
    assertThat(proposals(endsInZero, "3\n5 7 0\n", "4\n9 2 8 0\n"))
        .anyMatch(
            text -> text.length() > 100_000 && text.endsWith(" 0\n") && !text.contains(" 0 "));
  }

  @Test
  void oneWordBecomesTheEndOfAnother() throws IOException {
    Proposer proposer =
        proposer(text -> text.matches("([a-z]{1,20}\n){2}"), "lantern\nsky\n", "sun\ncloud\n");
    SeededRandom random = Inputs.random(1);
    assertThat(Stream.generate(() -> proposer.near("harbours\nsky\n", random).text()).limit(3000))
        .anyMatch(text -> text.matches("harbours\n(bours|ours|urs)\n"));
  }

  @Test
  void aSquareIsNotStretched() throws IOException {
    assertThat(proposals(any -> true, "2\n.#\n#.\n", "3\n..#\n#..\n.#.\n"))
        .allMatch(text -> text.length() < 20_000_000);
  }

  @Test
  void aVariantKeepsMostOfItsParent() throws IOException {
    Proposer proposer = proposer(any -> true, "3\n5 7 1\n", "4\n9 2 8 3\n");
    SeededRandom random = Inputs.random(1);
    String parent = "6\n701 702 703 704 705 706\n";
    assertThat(
            Stream.generate(() -> proposer.near(parent, random).text())
                .limit(100)
                .filter(text -> !text.equals(parent) && StringUtils.countMatches(text, "70") >= 4)
                .count())
        .isGreaterThan(30);
  }

  @Test
  void aSampleThatFitsManyShapesStillLeadsToLongListsOfBothKinds() throws IOException {
    Proposer proposer = proposer(ProposerTest::isEdgesAndPrices, "10 1 1\n1 2\n1 3\n");
    assertThat(learning(proposer, ProposerTest::isEdgesAndPrices))
        .anyMatch(text -> text.matches("(?s)\\d+ \\d\\d+ \\d\\d+\n.*"));
  }

  @Test
  void theRightOneOfTwoEqualCountsIsFoundThoughTheValidatorIgnoresTheRest() throws IOException {
    Validator lax =
        text -> {
          String[][] lines = text.lines().map(line -> line.split(" ", -1)).toArray(String[][]::new);
          return lines.length > 0
              && lines[0].length == 2
              && lines[0][1].matches("\\d{1,6}")
              && lines.length > Integer.parseInt(lines[0][1]);
        };
    assertThat(
            new Inference(List.of("3 3\n1 2 7\n2 3 8\n3 1 9\n"), lax)
                .likeliest()
                .orElseThrow()
                .text())
        .matches("(?s)\\w\\(\\S+ (\\w)\\(.*repeat \\1\n.*");
  }

  @Test
  void longerInputsStayLongThoughEmptyOnesAreValidMoreOften() throws IOException {
    Validator distinctCards =
        text -> {
          List<String> lines = text.lines().toList();
          return text.matches("\\d+\n(([1-9]|1[0-3]) [CDHS]\n){0,52}")
              && lines.get(0).equals(Integer.toString(lines.size() - 1))
              && lines.stream().distinct().count() == lines.size();
        };
    List<String> valid =
        learning(proposer(distinctCards, "4\n1 C\n5 D\n13 H\n2 S\n", "0\n"), distinctCards);
    assertThat(valid.stream().filter(text -> text.lines().count() > 8).count())
        .isGreaterThan(valid.size() / 2);
  }

  @Test
  void theWordsOfAProgramAndTheirNearMissesAreTried() throws IOException {
    Proposer proposer =
        proposer(
            text -> text.matches("[a-z]{1,20}\n"),
            Set.of(),
            new Hints(List.of(), List.of("quiz", "YES")),
            List.of("lantern\n", "sky\n"));
    SeededRandom random = Inputs.random(1);
    assertThat(
            Stream.generate(() -> proposer.propose(Scale.SMALL, random).text())
                .limit(10_000)
                .toList())
        .contains("quiz\n")
        .containsAnyOf("uqiz\n", "qiuz\n", "quzi\n")
        .anyMatch(text -> text.matches("[a-z]+quiz[a-z]+\n"))
        .noneMatch(text -> text.contains("YES"));
  }

  /** n, m and k, then m distinct edges, then k distinct vertices with a price. */
  private static boolean isEdgesAndPrices(String text) {
    String[][] lines = text.lines().map(line -> line.split(" ", -1)).toArray(String[][]::new);
    if (lines.length == 0
        || lines[0].length != 3
        || !Stream.of(lines).flatMap(Stream::of).allMatch(token -> token.matches("\\d{1,6}"))) {
      return false;
    }
    int[][] rows =
        Stream.of(lines)
            .map(line -> Stream.of(line).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new);
    int n = rows[0][0];
    int m = rows[0][1];
    Set<List<Integer>> met = new HashSet<>();
    return rows.length == 1 + m + rows[0][2]
        && IntStream.range(1, rows.length)
            .allMatch(
                i -> {
                  int[] row = rows[i];
                  return row.length == 2
                      && row[0] >= 1
                      && row[0] <= n
                      && row[1] >= 1
                      && (i <= m
                          ? row[1] <= n
                              && row[0] != row[1]
                              && met.add(
                                  List.of(Math.min(row[0], row[1]), Math.max(row[0], row[1])))
                          : row[1] <= 1000 && met.add(List.of(row[0])));
                });
  }

  /** The valid ones among the longer inputs of a search. */
  private static List<String> learning(Proposer proposer, Validator validator) throws IOException {
    SeededRandom random = Inputs.random(1);
    List<String> valid = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      Proposer.Proposal proposal = proposer.propose(Scale.MEDIUM, random);

      boolean isValid = !proposal.text().isEmpty() && validator.accepts(proposal.text());
      proposer.learn(proposal, isValid ? Optional.of("0") : Optional.empty());
      if (isValid) {
        valid.add(proposal.text());
      }
    }
    return valid;
  }

  private static Proposer proposer(Validator validator, String... examples) throws IOException {
    return proposer(validator, Set.of(), Hints.NONE, List.of(examples));
  }

  static Proposer proposer(
      Validator validator, Set<Long> bounds, Hints hints, List<String> examples)
      throws IOException {
    return new Proposer(
        InputModel.of(new Inference(examples, validator)),
        examples,
        validator,
        new TreeSet<>(bounds),
        hints,
        Inputs.random(0));
  }

  private static List<String> proposals(Validator validator, String... examples)
      throws IOException {
    Proposer proposer = proposer(validator, examples);
    SeededRandom random = Inputs.random(1);
    return Stream.generate(() -> proposer.propose(Scale.FULL, random).text()).limit(40).toList();
  }

  @Test
  void decimalsAreFoundThoughTheSampleHasNone() throws IOException {
    Inference inference =
        new Inference(List.of("42\n"), input -> input.matches("\\d{1,3}(\\.\\d{1,3})?\n"));
    inference.refine(new TreeSet<>(), Inputs.random(1));
    assertThat(Inputs.draw(inference.likeliest().orElseThrow(), "all values uniform", 1))
        .matches("\\d+\\.\\d{1,3}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3\n1 2 1\n", "3\n2 1 1\n;1\n1\n;4\n2 2 1 1\n"})
  void aCountIsFoundThoughTheValuesLookLikeCountsAndTheValidatorIgnoresLines(String samples)
      throws IOException {
    Inference inference =
        new Inference(
            List.of(samples.split(";")),
            input -> {
              List<String> tokens = List.of(input.strip().split("\\s+"));
              return tokens.size() > 1
                  && tokens.size() <= 501
                  && tokens.get(0).equals(Integer.toString(tokens.size() - 1))
                  && tokens.stream().skip(1).allMatch(token -> token.matches("[12]"));
            });
    inference.refine(new TreeSet<>(Set.of(500L)), Inputs.random(1));
    assertThat(Inputs.draw(inference.likeliest().orElseThrow(), "all sizes greatest", 1))
        .matches("500\n[12 ]{999}\n");
  }

  @Test
  void wordsThatMustEachOccurOnceComeInEveryOrder() throws IOException {
    Validator isValid =
        input ->
            input.matches("([RGB] [RGB] [RGB]\n){2}")
                && input.lines().allMatch(line -> line.chars().distinct().count() == 4);
    Proposer proposer = proposer(isValid, Set.of(), Hints.NONE, List.of("R G B\nR G B\n"));
    SeededRandom random = Inputs.random(1);
    Set<String> valid = new HashSet<>();
    for (int i = 0; i < 2000; i++) {
      Proposer.Proposal proposal =
          proposer.propose(i % 2 == 0 ? Scale.SMALL : Scale.EXTREME, random);
      Optional<String> answer = Optional.of("");
      if (isValid.accepts(proposal.text())) {
        valid.add(proposal.text());
      } else {
        answer = Optional.empty();
      }
      proposer.learn(proposal, answer);
    }
    assertThat(valid.size()).as("of 36").isGreaterThan(15);
  }
}

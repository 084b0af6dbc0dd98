package movingintervals.harness.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.Validate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each form has a validator written from its definition, one or two samples, and a fault to keep.
 */
class InferenceTest {
  private static final long MODULUS = 1_000_003;

  /** Reads strictly, and throws at the first thing that is wrong. */
  private static final class Lines {
    private final Iterator<String> lines;

    Lines(String text) {
      lines = text.lines().iterator();
    }

    long[] numbers(long count, long least, long most) {
      long[] values = Stream.of(lines.next().split(" ", -1)).mapToLong(Long::parseLong).toArray();
      require(
          values.length == count
              && LongStream.of(values).allMatch(value -> value >= least && value <= most));
      return values;
    }

    long[] array() {
      return numbers(numbers(1, 1, 200_000)[0], 0, 1_000_000_000);
    }

    String word(String pattern) {
      String word = lines.next();
      require(word.matches(pattern));
      return word;
    }

    /** The degrees of a graph without loops or twins, or of a tree. */
    int[] degrees(int n, long m, boolean isTree) {
      int[] degrees = new int[n + 1];
      int[] part = IntStream.rangeClosed(0, n).toArray();
      Set<Set<Long>> edges = new HashSet<>();
      for (int i = 0; i < m; i++) {
        long[] edge = numbers(2, 1, n);
        int from = part[(int) edge[0]];
        int to = part[(int) edge[1]];
        require(edges.add(Set.of(edge[0], edge[1])) && (!isTree || from != to));
        Arrays.setAll(part, vertex -> part[vertex] == from ? to : part[vertex]);
        degrees[(int) edge[0]]++;
        degrees[(int) edge[1]]++;
      }
      return degrees;
    }
  }

  /** The reader says whether a valid input has the fault. */
  private record Form(
      String name,
      List<String> samples,
      Predicate<Lines> reader,
      Function<Random, String> large,
      int fewestTokens) {
    Optional<Boolean> hasFault(String input) {
      try {
        Lines lines = new Lines(input);
        return Optional.of(reader.test(lines)).filter(any -> !lines.lines.hasNext());
      } catch (IllegalArgumentException | NoSuchElementException invalid) {
        return Optional.empty();
      }
    }

    boolean isValid(String input) {
      return hasFault(input).isPresent();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static void require(boolean condition) {
    Validate.isTrue(condition);
  }

  private static String times(int count, String separator, IntFunction<Object> each) {
    return IntStream.range(0, count)
        .mapToObj(each)
        .map(String::valueOf)
        .collect(Collectors.joining(separator, "", "\n"));
  }

  private static boolean descends(long[] values) {
    return IntStream.range(1, values.length).anyMatch(i -> values[i] < values[i - 1]);
  }

  static Stream<Form> lists() {
    return Stream.of(
        new Form(
            "two items that collide",
            List.of("3\n5 1 4\n"),
            in -> {
              long[] values = LongStream.of(in.array()).distinct().toArray();
              return LongStream.of(values).map(value -> value % MODULUS).distinct().count()
                  < values.length;
            },
            random ->
                "200000\n" + times(200_000, " ", i -> i == 170_001 ? 7 * MODULUS + 30_000 : i),
            3),
        new Form(
            "a permutation",
            List.of("4\n2 4 1 3\n"),
            in -> {
              long[] values = in.array();
              require(
                  Arrays.equals(
                      LongStream.of(values).sorted().toArray(),
                      LongStream.rangeClosed(1, values.length).toArray()));
              return descends(values);
            },
            random -> "500\n" + times(500, " ", i -> (i * 7 + 3) % 500 + 1),
            3),
        new Form(
            "several cases",
            List.of("2\n3\n1 2 3\n4\n4 4 2 9\n"),
            in ->
                LongStream.range(0, in.numbers(1, 1, 100)[0])
                        .filter(i -> descends(in.array()))
                        .sum()
                    > 0,
            random ->
                "30\n"
                    + times(
                        30, "\n", i -> "20\n" + times(20, " ", j -> random.nextInt(99)).strip()),
            6),
        new Form(
            "a string",
            List.of("abca\n"),
            in -> in.word("[a-z]{1,9999}").matches(".*c.*b.*a.*"),
            random -> times(3000, "", i -> (char) ('a' + random.nextInt(26))),
            1),
        new Form(
            "queries",
            List.of("5 3\nadd 2 7\nask 4\nask 1\n"),
            in -> {
              long[] sizes = in.numbers(2, 1, 999);
              List<String> queries =
                  Stream.generate(() -> in.word("add \\d{1,3} \\d{1,3}|ask \\d{1,3}"))
                      .limit(sizes[1])
                      .toList();
              queries.forEach(query -> require(Long.parseLong(query.split(" ")[1]) <= sizes[0]));
              return String.join(";", queries).matches(".*add (\\d+) .*ask \\1(;.*)?");
            },
            random ->
                "50 300\n"
                    + times(
                        300,
                        "\n",
                        i ->
                            i % 2 == 0
                                ? "add " + random.nextInt(1, 51) + " 9"
                                : "ask " + random.nextInt(1, 51)),
            7));
  }

  static Stream<Form> tablesAndGraphs() {
    return Stream.of(
        new Form(
            "a matrix, from a square sample",
            List.of("2 2\n1 2\n3 4\n"),
            in -> {
              long[] sizes = in.numbers(2, 1, 99);
              return LongStream.range(0, sizes[0])
                      .filter(i -> descends(in.numbers(sizes[1], 0, 99)))
                      .count()
                  > 0;
            },
            random ->
                "30 40\n" + times(30, "\n", i -> times(40, " ", j -> random.nextInt(99)).strip()),
            4),
        new Form(
            "a grid",
            List.of("2 3\n.#.\n#..\n"),
            in -> {
              long[] sizes = in.numbers(2, 1, 99);
              return LongStream.range(0, sizes[0])
                      .filter(i -> in.word("[.#]{" + sizes[1] + "}").contains("##"))
                      .count()
                  > 1;
            },
            random ->
                "30 40\n"
                    + times(
                        30,
                        "\n",
                        i -> times(40, "", j -> random.nextBoolean() ? '#' : '.').strip()),
            4),
        new Form(
            "a tree",
            List.of("4\n1 2\n2 3\n4 3\n"),
            in -> {
              int n = (int) in.numbers(1, 2, 999)[0];
              return IntStream.of(in.degrees(n, n - 1L, true)).anyMatch(degree -> degree >= 3);
            },
            random ->
                "400\n" + times(399, "\n", i -> (400 - random.nextInt(i + 1)) + " " + (399 - i)),
            7),
        new Form(
            "a graph",
            List.of("5 3\n1 2\n2 3\n5 4\n"),
            in -> {
              long[] sizes = in.numbers(2, 1, 999);
              return IntStream.of(in.degrees((int) sizes[0], sizes[1], false))
                  .anyMatch(degree -> degree >= 3);
            },
            random ->
                "300 600\n"
                    + times(
                        600, "\n", i -> (i % 300 + 1) + " " + ((i + 7 + 30 * (i / 300)) % 300 + 1)),
            8));
  }

  @ParameterizedTest
  @MethodSource({"lists", "tablesAndGraphs"})
  void shrinksToTheFewestTokensAndToSmallNumbers(Form form) throws IOException {
    InputModel structure = InputModel.of(new Inference(form.samples(), form::isValid));
    String best = form.large().apply(new Random(1));
    assertThat(form.hasFault(best)).contains(true);
    for (String before = ""; !before.equals(best); ) {
      before = best;
      int length = best.length();
      best =
          structure.simplifications(best).stream()
              .map(Supplier::get)
              .filter(
                  input ->
                      !input.isEmpty()
                          && input.length() < length
                          && form.hasFault(input).orElse(false))
              .findFirst()
              .orElse(best);
    }
    assertThat(best.strip().split("\\s")).as(best).hasSize(form.fewestTokens());
    assertThat(best.length()).as(best).isLessThanOrEqualTo(4 * form.fewestTokens() + 8);
  }

  @ParameterizedTest
  @MethodSource({"lists", "tablesAndGraphs"})
  void proposesValidInputsOfManyLengths(Form form) throws IOException {
    Proposer proposer = ProposerTest.proposer(form::isValid, Set.of(), Hints.NONE, form.samples());
    SeededRandom random = Inputs.random(2);
    List<String> valid =
        Stream.generate(() -> proposer.propose(Scale.SMALL, random).text())
            .limit(400)
            .filter(form::isValid)
            .distinct()
            .toList();
    assertThat(valid).hasSizeGreaterThan(40);
    assertThat(valid.stream().map(String::length).distinct()).hasSizeGreaterThan(5);
  }

  @Test
  void aValidatorThatIgnoresTheRestDoesNotMakeAPairAList() throws IOException {
    Validator lax = input -> input.matches("(?s)\\d \\d\\s.*");
    Proposer proposer = ProposerTest.proposer(lax, Set.of(), Hints.NONE, List.of("3 7\n"));
    SeededRandom random = Inputs.random(4);
    assertThat(Stream.generate(() -> proposer.propose(Scale.SMALL, random).text()).limit(200))
        .allMatch(input -> input.matches("\\S+ \\S+\n"));
  }

  @Test
  void findsCountedBlocksOfPhrases() throws IOException {
    Description truth =
        Description.parse("n(1..9)\nrepeat n\n  k(1..9)\n  repeat k + 1\n    s(\" a-z\", 1..30)\n");
    String sample =
        "2\n2\nold mill\nrye bread\nmilk\n3\nthe corner shop\ntea\ngreen apples\nsalt\n";
    Inference inference = new Inference(List.of(sample), input -> truth.tryRead(input).isPresent());
    Description inferred = inference.likeliest().orElseThrow();
    String start = "2\n3\nthe corner shop\ntea\ngreen apples\nsalt\n2\nold mill\nmilk\n";
    assertThat(inferred.tryRead(start + "rye bread\n")).as(inferred.text()).isPresent();
    assertThat(inferred.tryRead(start)).as(inferred.text()).isEmpty();
  }

  @Test
  void reachesBoundsThatOnlyTheValidatorKnows() throws IOException {
    Form form = lists().findFirst().orElseThrow();
    Proposer proposer =
        ProposerTest.proposer(
            form::isValid,
            Set.of(200_000L),
            new Hints(List.of(MODULUS), List.of()),
            form.samples());
    SeededRandom random = Inputs.random(3);
    List<String> extreme =
        Stream.generate(() -> proposer.propose(Scale.EXTREME, random).text())
            .limit(2000)
            .filter(form::isValid)
            .toList();
    assertThat(extreme)
        .anyMatch(input -> input.contains("1000000000"))
        .anyMatch(input -> form.hasFault(input).orElse(false));
    assertThat(
            Stream.generate(() -> proposer.propose(Scale.FULL, random).text())
                .limit(30)
                .anyMatch(input -> input.startsWith("200000\n") && form.isValid(input)))
        .isTrue();
  }

  static Stream<Arguments> described() {
    return Stream.of(
        // The rows have as many fields as there are rows, by chance.
        Arguments.of(
            "n(1..100) m(1..100)\nrepeat n\n  x(0..1000) y(0..1000) r(0..1000)\nrepeat m\n  a(0..1000) b(0..1000) c(0..1000)\n",
            List.of("3 2\n0 0 400\n90 70 300\n20 0 500\n30 9 150\n13 0 170\n")),
        Arguments.of("n(1..1000)\na[n](-50..10^9)\n", List.of("3\n5 1 4\n")),
        Arguments.of(
            "n(2..1000)\nrepeat n - 1\n  u(1..n) v(1..n)\nrequire tree(n, u, v)\n",
            List.of("5\n1 2\n3 2\n4 3\n3 5\n")),
        Arguments.of(
            "n(2..1000)\nrepeat n - 1\n  u(1..n) v(1..n)\nrequire tree(n, u, v)\n",
            List.of("7\n1 2\n1 3\n2 4\n2 5\n5 6\n5 7\n")),
        Arguments.of(
            "n(1..100) k(1..n)\np[n](1..n)\nrequire permutation(p)\n", List.of("4 2\n2 4 1 3\n")),
        Arguments.of(
            "n(1..100)\nrepeat n\n  l(1..1000) r(l..1000)\n", List.of("3\n1 5\n4 4\n7 20\n")),
        Arguments.of(
            "h(1..50) w(1..50)\nrepeat h\n  s(\".#S\", w)\nrequire count(s, \"S\") == 1\n",
            List.of("3 4\n.#..\n#.S.\n..##\n")),
        Arguments.of(
            "n(1..1000)\na[n](0..10^6)\nrequire increasing(a)\ns(\"a-z\", 1..100)\n",
            List.of("3\n5 8 14\nhello\n")));
  }

  /** Each must accept the inputs of the other, the largest ones too. */
  @ParameterizedTest
  @MethodSource("described")
  void aDescriptionIsInferredFromOneSampleAndItsValidator(String text, List<String> samples)
      throws IOException {
    Description truth = Description.parse(text);
    Inference inference = new Inference(samples, input -> truth.tryRead(input).isPresent());
    inference.refine(new TreeSet<>(Set.of(50L, 100L, 1000L)), Inputs.random(1));
    Description inferred = inference.likeliest().orElseThrow();
    for (String shape :
        List.of(
            "all sizes least, all values least",
            "all sizes greatest, all values greatest",
            "all sizes 2..9, mixed",
            "all sizes 20..40, mixed")) {
      for (int seed = 0; seed < 5; seed++) {
        assertThat(inferred.tryRead(Inputs.draw(truth, shape, seed)))
            .as(inferred.text() + shape)
            .isPresent();
        assertThat(truth.tryRead(Inputs.draw(inferred, shape, seed)))
            .as(inferred.text() + shape)
            .isPresent();
      }
    }
  }
}

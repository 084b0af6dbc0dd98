package movingintervals.generators.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.algorithms.BruteForce;
import movingintervals.generators.Family;
import movingintervals.generators.Generated;
import movingintervals.generators.Generators;
import movingintervals.generators.Parameters;
import movingintervals.generators.Seed;
import movingintervals.generators.Solver;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.validators.Bounds;
import movingintervals.validators.InputReader;
import movingintervals.validators.PackValidator;
import movingintervals.validators.PuppyValidator;
import movingintervals.validators.Range;
import movingintervals.validators.TileValidator;
import movingintervals.validators.TortyValidator;
import movingintervals.validators.Validator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With any arguments that it accepts, a family gives a valid input and keeps its promise. */
class FamiliesTest {
  private static final Seed SEED = new Seed("families");

  @TestFactory
  Stream<DynamicTest> torty() {
    return eachFamily(new TortyGenerators(), new TortyValidator(), new TortySolver());
  }

  @TestFactory
  Stream<DynamicTest> puppy() {
    return eachFamily(new PuppyGenerators(), new PuppyValidator(), new PuppySolver());
  }

  @TestFactory
  Stream<DynamicTest> pack() {
    return eachFamily(new PackGenerators(), new PackValidator(), new PackSolver());
  }

  @TestFactory
  Stream<DynamicTest> tile() {
    return new TileGenerators()
        .families().entrySet().stream()
            .map(
                family ->
                    DynamicTest.dynamicTest(
                        family.getKey(),
                        () -> {
                          check(
                              family.getValue(),
                              slabBounds(10, 6),
                              new TileValidator(),
                              new TileSolver());
                          check(
                              family.getValue(),
                              slabBounds(20, 1_000_000),
                              new TileValidator(),
                              new TileSolver());
                        }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"before", "after"})
  void aTradeInTheMiddleMovesASlabWhoseNeighboursAllLookFinished(String gaps) {
    Map<String, String> arguments =
        Map.of(
            "n",
            "100",
            "k",
            "3",
            "parts",
            "2",
            "trades",
            "1",
            "unit",
            "5",
            "others",
            "2",
            "gaps",
            gaps,
            "order",
            "as-paved");
    String input =
        new TileGenerators()
            .families()
            .get("middle-trades")
            .generate(new Parameters(arguments, slabBounds(100, 1000), SEED.stream(gaps)))
            .input();
    List<Long> starts =
        input.lines().skip(1).map(line -> Long.valueOf(line.split(" ")[0])).toList();
    List<Long> lengths =
        input.lines().skip(1).map(line -> Long.valueOf(line.split(" ")[1])).toList();
    String[] answer = new TileSolver().answer(input).split("\\s+");
    assertThat(answer[0]).isEqualTo("3");
    assertThat(
            IntStream.range(0, starts.size())
                .filter(
                    slab ->
                        starts.get(slab) != Long.parseLong(answer[slab + 1])
                            && lengths.get(slab) == 5))
        .hasSize(2)
        .allSatisfy(
            slab -> {
              long end = starts.get(slab);
              for (int neighbour = 0; neighbour < 20; neighbour++) {
                assertThat(starts).contains(end);
                end += lengths.get(starts.indexOf(end));
              }
              assertThat(starts.stream().filter(start -> start >= 0 && start < starts.get(slab)))
                  .hasSizeGreaterThan(20);
            });
  }

  private static Bounds slabBounds(int n, long length) {
    return new Bounds(
        Map.of(
            "n",
            new Range(1, n),
            "k",
            new Range(0, 8),
            "c",
            new Range(1, 4),
            "l",
            new Range(1, length),
            "x",
            new Range(-n * length, n * length)));
  }

  /** Several pavings can be best, so only the number of moves is compared. */
  private static String moves(String answer) {
    return answer.lines().findFirst().orElseThrow();
  }

  private static Stream<DynamicTest> eachFamily(Generators all, Validator format, Solver solver) {
    return all.families().entrySet().stream()
        .map(
            family ->
                DynamicTest.dynamicTest(
                    family.getKey(),
                    () -> {
                      check(family.getValue(), bounds(10, 120), format, solver);
                      check(family.getValue(), bounds(10, 1_000_000_000), format, solver);
                      check(family.getValue(), bounds(200, 1_000_000_000), format, solver);
                    }));
  }

  private static Bounds bounds(int n, long size) {
    Range positive = new Range(1, size);
    return new Bounds(
        Map.of("n", new Range(1, n), "l", positive, "b", positive, "x", new Range(-size, size)));
  }

  private static void check(Family family, Bounds bounds, Validator format, Solver solver) {
    int built = 0;
    int checked = 0;
    int bruteForced = 0;
    for (int round = 0; round < 1_000; round++) {
      Parameters parameters = new Parameters(Map.of(), bounds, SEED.stream("round " + round));
      Generated test;
      try {
        test = family.generate(parameters);
      } catch (UnsuitableArguments e) {
        continue;
      }
      built++;
      InputReader.validate(format, bounds, test.input().getBytes(StandardCharsets.US_ASCII));
      Optional<String> searched = solver.bruteForce(test.input());
      List<String> opinions =
          Stream.concat(test.promisedAnswer().stream(), searched.stream()).toList();
      String answer = solver.answer(test.input());
      for (String opinion : opinions) {
        assertThat(moves(opinion))
            .as(parameters.chosen() + "\n" + test.input())
            .isEqualTo(moves(answer));
      }
      checked += opinions.isEmpty() ? 0 : 1;
      bruteForced += searched.isPresent() ? 1 : 0;
    }
    long most = bounds.of("n").max();
    assertThat(checked)
        .as("answers held to a promise or the brute force, of %d with n <= %d", built, most)
        .isGreaterThan(100);
    if (most <= BruteForce.MAX_INTERVALS) {
      assertThat(bruteForced).as("answers held to the brute force, n <= %d", most).isEqualTo(built);
    }
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.ShippedProblems;
import movingintervals.harness.input.description.DescriptionText;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The validators of the shipped problems agree with a description that was written from their
 * statements.
 */
class SecondOpinionTest {
  private static final String EQUAL_INTERVALS = "n l b\nrequire n * l SIGN b\nx[n]\n";

  /** The language cannot count different values, so the last rule of tile is checked here. */
  private static final Map<String, String> DESCRIPTIONS =
      Map.of(
          "torty",
          EQUAL_INTERVALS.replace("SIGN", "<="),
          "puppy",
          EQUAL_INTERVALS.replace("SIGN", ">="),
          "pack",
          EQUAL_INTERVALS.replace("SIGN", "<="),
          "tile",
          "n k\nrepeat n\n  x l\n");

  @ParameterizedTest
  @ValueSource(strings = {"torty", "puppy", "pack", "tile"})
  void theyAgreeOnTestsShapesAndDamagedInputs(String name) throws IOException {
    Problem problem = ShippedProblems.open(name);
    Structure described =
        DescribedInput.parse(
                new DescriptionText(DESCRIPTIONS.get(name), name), problem.bounds(), Constants.NONE)
            .under(TestOptions.NONE);
    TestSeed seed = SeedOption.publicSeed();
    for (PlannedTest test : problem.readPlan()) {
      assertThat(described.description().tryRead(TestSet.draw(problem, test, seed).input().text()))
          .as(test.name())
          .isPresent();
    }

    SeededRandom random = seed.stream(name);
    Drawer drawer = new Drawer("all sizes 1..6, mixed", described, name);
    int[] verdicts = new int[2];
    for (int round = 0; round < 2000; round++) {
      String drawn = drawer.draw(random).text();
      int at = random.index(drawn.length());
      String input =
          round % 4 == 0
              ? drawn
              : drawn.substring(0, at)
                  + List.of("", "0", "1", "9", "-", " ", "\n").get(random.index(7))
                  + drawn.substring(at + random.index(2));
      boolean expected =
          described.description().tryRead(input).isPresent()
              && (!name.equals("tile")
                  || input
                          .lines()
                          .skip(1)
                          .map(line -> StringUtils.substringAfter(line, " "))
                          .distinct()
                          .count()
                      <= problem.bounds().get("c").max().longValue());
      assertThat(
              problem.jury().validator().validate(Data.of(input), name, TestOptions.NONE)
                  instanceof Validation.Valid)
          .as(input)
          .isEqualTo(expected);
      verdicts[expected ? 1 : 0]++;
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(400);
  }
}

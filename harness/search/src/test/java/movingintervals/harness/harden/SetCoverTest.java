package movingintervals.harness.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.search.Case;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.function.FailableFunction;
import org.junit.jupiter.api.Test;

/** A suspect is a letter, and an input kills the suspects whose letters it holds. */
class SetCoverTest {
  @Test
  void everyHoleIsClosedAndNoSmallTestIsNeedless() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<PossibleHole> holes = new ArrayList<>();
      for (char suspect = 'a'; suspect < 'i'; suspect++) {
        holes.add(
            hole(
                suspect,
                ""
                    + suspect
                    + (char) ('a' + random.nextInt(8))
                    + (char) ('a' + random.nextInt(8))));
      }

      List<String> picked = pick(holes, hole -> Optional.empty(), TimeBudget.UNLIMITED);

      assertThat(letters(picked)).hasSize(8);
      for (String test : picked) {
        assertThat(letters(picked.stream().filter(other -> !other.equals(test)).toList()))
            .as("%s without %s", picked, test)
            .hasSizeLessThan(8);
      }
    }
  }

  @Test
  void theHoleThatWasFoundLastBringsItsInputFirst() throws IOException {
    List<PossibleHole> holes = List.of(hole('a', "ab"), hole('b', "b"), hole('c', "cba"));

    assertThat(pick(holes, hole -> Optional.empty(), TimeBudget.UNLIMITED)).containsExactly("cba");
  }

  @Test
  void aGeneratorCallIsPreferredToAWrittenInput() throws IOException {
    TestProposal generated = TestProposal.writtenOut(caseOf("xa"));

    assertThat(pick(List.of(hole('a', "a")), hole -> Optional.of(generated), TimeBudget.UNLIMITED))
        .containsExactly("xa");
  }

  @Test
  void withoutTimeEachHoleKeepsItsOwnInput() throws IOException {
    List<PossibleHole> holes = List.of(hole('a', "a"), hole('b', "ba"));

    assertThat(pick(holes, hole -> Optional.empty(), TimeBudget.SPENT))
        .containsExactlyInAnyOrder("a", "ba");
  }

  private static List<String> pick(
      List<PossibleHole> holes,
      FailableFunction<PossibleHole, Optional<TestProposal>, IOException> call,
      TimeBudget budget)
      throws IOException {
    SetCover cover =
        new SetCover(
            holes,
            new Scheduler(2),
            (test, hole) ->
                test.test().text().contains(hole.suspect().name())
                    ? hole.seen()
                    : FastResult.PASSED);
    cover.pick(20, call, budget);
    return cover.proposed().stream().map(test -> test.test().text()).toList();
  }

  private static List<Integer> letters(List<String> inputs) {
    return String.join("", inputs).chars().distinct().boxed().toList();
  }

  private static PossibleHole hole(char suspect, String killer) throws IOException {
    return new PossibleHole(
        new Suspect("" + suspect, null, Optional.empty()), caseOf(killer), false);
  }

  private static Case caseOf(String input) throws IOException {
    return Case.of(new TestData("a test", Data.of(input), Data.EMPTY, TestOptions.NONE), false);
  }
}

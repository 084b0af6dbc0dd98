package movingintervals.harness.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class DescentTest {
  private int runs;

  @Test
  void endsWhereNoNumberCanBeLeftOut() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Integer> numbers = random.ints(30, 0, 100).boxed().toList();
      int needed = 1 + random.nextInt(400);
      Descent descent = descent(numbers, rest -> sum(rest) >= needed);

      descent.simplify(TimeBudget.UNLIMITED);

      List<Integer> left = numbersOf(descent.best());
      assertThat(left).isSubsetOf(numbers);
      assertThat(sum(left)).isGreaterThanOrEqualTo(needed);
      assertThat(sum(left) - Collections.min(left)).isLessThan(needed);
    }
  }

  @Test
  void stopsWhenTheTimeIsSpentAndKeepsWhatItHas() throws IOException {
    Clock secondForEachRun = () -> Duration.ofSeconds(runs).toNanos();
    Descent descent = descent(Collections.nCopies(20, 1), rest -> true);

    descent.simplify(secondForEachRun.budget(Duration.ofSeconds(5)));

    assertThat(numbersOf(descent.best())).hasSize(15);
  }

  @Test
  void goesBackToALargerInputIfTheSmallestIsNotConfirmed() throws IOException {
    Descent descent = descent(Collections.nCopies(20, 1), rest -> !rest.isEmpty());
    descent.simplify(TimeBudget.UNLIMITED);

    assertThat(descent.simplestConfirmed(one -> Optional.of(numbersOf(one).size()))).contains(1);
    assertThat(
            descent.simplestConfirmed(
                one -> Optional.of(numbersOf(one).size()).filter(size -> size > 5)))
        .contains(11);
    assertThat(descent.simplestConfirmed(one -> Optional.empty())).isEmpty();
  }

  /** Each step leaves out one number. */
  private Descent descent(List<Integer> start, Predicate<List<Integer>> fails) throws IOException {
    return new Descent(
        caseOf(start),
        from ->
            IntStream.range(0, numbersOf(from).size())
                .<Descent.Step>mapToObj(
                    index ->
                        () -> {
                          List<Integer> rest = new ArrayList<>(numbersOf(from));
                          rest.remove(index);
                          return Optional.of(caseOf(rest));
                        })
                .toList(),
        tried -> {
          runs++;
          return fails.test(numbersOf(tried));
        });
  }

  private static Case caseOf(List<Integer> numbers) throws IOException {
    return Case.of(
        new TestData(
            "a test", Data.of(StringUtils.join(numbers, ' ')), Data.EMPTY, TestOptions.NONE),
        false);
  }

  private static List<Integer> numbersOf(Case one) {
    return Arrays.stream(StringUtils.split(one.text())).map(Integer::valueOf).toList();
  }

  private static int sum(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).sum();
  }
}

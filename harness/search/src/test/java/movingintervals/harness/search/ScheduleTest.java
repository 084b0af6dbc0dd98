package movingintervals.harness.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;
import org.junit.jupiter.api.Test;

/** Each step moves a clock forward, so no test here waits. */
class ScheduleTest {
  private static final long MS = 1_000_000;

  private final AtomicLong now = new AtomicLong();
  private final Map<String, Long> spentMs = new HashMap<>();
  private final List<String> cases = new ArrayList<>();
  private final Search.Target target = () -> 1;

  @Test
  void lanesShareTheTimeByWeightWhateverACaseCosts() throws IOException {
    search(SearchLimits.NONE, lane("cheap", target, 1, 1), lane("costly", target, 3, 200));

    assertThat(spentMs.get("cheap")).isBetween(2_200L, 2_800L);
    assertThat(spentMs.get("costly")).isBetween(7_200L, 7_800L);
  }

  @Test
  void aTargetGetsNoMoreTimeForHavingMoreLanes() throws IOException {
    Search.Target other = () -> 1;
    search(
        SearchLimits.NONE,
        lane("a", target, 1, 5),
        lane("b", target, 1, 5),
        lane("c", target, 1, 5),
        lane("other", other, 1, 5),
        lane("solved", () -> 0, 1, 5));

    assertThat(spentMs.get("other")).isBetween(4_800L, 5_200L);
    assertThat(spentMs).doesNotContainKey("solved");
  }

  @Test
  void aFiniteLaneGivesEachCaseOnceAndEndsTheSearch() throws IOException {
    search(SearchLimits.NONE, new Search.Lane(target, () -> 1, 77, MS, 0, step("few", 1)));

    assertThat(cases)
        .isEqualTo(IntStream.range(0, 77).mapToObj(number -> "few " + number).toList());
  }

  @Test
  void shardsTogetherTakeTheCasesOfOneSearchOnMachinesOfAnySpeed() throws IOException {
    List<String> whole = fixedRuns(0, 1, 1);
    List<String> parts = new ArrayList<>();
    for (int shard = 0; shard < 3; shard++) {
      parts.addAll(fixedRuns(shard, 3, 2 + 5 * shard));
    }

    assertThat(whole).hasSize(300).doesNotHaveDuplicates();
    assertThat(parts).containsExactlyInAnyOrderElementsOf(whole);
  }

  private List<String> fixedRuns(int shard, int shards, long msForACase) throws IOException {
    cases.clear();
    search(
        new SearchLimits(OptionalLong.of(300), Optional.empty(), shard, shards),
        Duration.ZERO,
        lane("a", target, 1, 1),
        lane("b", target, 2, msForACase));
    return List.copyOf(cases);
  }

  private void search(SearchLimits limits, Search.Lane... lanes) throws IOException {
    search(limits, Duration.ofMillis(50), lanes);
  }

  private void search(SearchLimits limits, Duration step, Search.Lane... lanes) throws IOException {
    Clock clock = now::get;
    TimeBudget budget = clock.budget(Duration.ofSeconds(10));
    new Search(new Schedule(List.of(lanes), limits, step), new Scheduler(1), clock)
        .run(() -> budget, () -> {});
  }

  private Search.Lane lane(String name, Search.Target owner, double weight, long msForACase) {
    return new Search.Lane(owner, () -> weight, CaseSource.ENDLESS, MS, 0, step(name, msForACase));
  }

  private Search.Step step(String name, long msForACase) {
    return (first, count, budget) -> {
      LongStream.range(first, first + count).forEach(number -> cases.add(name + " " + number));
      now.addAndGet(count * msForACase * MS);
      spentMs.merge(name, count * msForACase, Long::sum);
      return Search.Outcome.MORE;
    };
  }
}

package movingintervals.harness.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SchedulerTest {
  @Test
  void nothingRunsBesideATaskThatIsAloneAndNeverMoreThanThereAreCores() throws IOException {
    Scheduler scheduler = new Scheduler(3);
    AtomicInteger running = new AtomicInteger();
    FailableSupplier<Integer, IOException> mostSeen =
        () -> {
          int atTheStart = running.incrementAndGet();
          LockSupport.parkNanos(1_000_000);
          return Math.max(atTheStart, running.getAndDecrement());
        };
    scheduler
        .newCoordinators(6)
        .map(
            List.of(1, 2, 3, 4, 5, 6),
            caller -> {
              for (int round = 0; round < 10; round++) {
                assertThat(scheduler.map(List.of(1, 2, 3, 4), item -> mostSeen.get()))
                    .allMatch(seen -> seen <= 3);
                assertThat(scheduler.alone(mostSeen)).isOne();
              }
              return caller;
            });
  }

  @Test
  void aBatchRunsAheadOnlyOnCoresThatNoOtherWants() throws Exception {
    Scheduler scheduler = new Scheduler(2);
    List<String> begun = new CopyOnWriteArrayList<>();
    CountDownLatch never = new CountDownLatch(1);
    try (Scheduler.Batch first = scheduler.newBatch();
        Scheduler.Batch second = scheduler.newBatch()) {
      Future<Boolean> last =
          scheduler.alone(
              () -> {
                first.start(() -> Failable.get(() -> never.await(1, TimeUnit.HOURS)));
                first.start(() -> begun.add("ahead"));
                second.start(() -> begun.add("other"));
                return first.start(() -> begun.add("last"));
              });
      Interrupts.await(last);
    }
    assertThat(begun).containsExactly("other", "ahead", "last");
  }

  @Test
  void aTaskOnTheOnlyCoreCanHavePartsAndAFailureFreesIt() throws IOException {
    Scheduler scheduler = new Scheduler(1);
    assertThatThrownBy(() -> scheduler.map(List.of(1, 0), divisor -> 1 / divisor))
        .isInstanceOf(ArithmeticException.class);
    assertThat(scheduler.onOne(() -> scheduler.map(List.of(1, 2), part -> 2 * part)))
        .containsExactly(2, 4);
  }

  @Test
  void aRepeatedStepMakesWayForATaskThatIsAloneAndEndsAtAFailure() {
    Scheduler scheduler = new Scheduler(3);
    AtomicInteger steps = new AtomicInteger();

    assertThatThrownBy(
            () ->
                scheduler.repeat(
                    () -> {
                      if (steps.incrementAndGet() == 100) {
                        int beside =
                            scheduler.alone(
                                () -> {
                                  int before = steps.get();
                                  LockSupport.parkNanos(5_000_000);
                                  return steps.get() - before;
                                });
                        throw new IOException(beside + " steps ran beside it");
                      }
                      return true;
                    }))
        .hasMessage("0 steps ran beside it");
  }

  @Test
  void sleepingTasksLendTheirCoresButNothingRunsAloneBesideThem() throws IOException {
    Scheduler scheduler = new Scheduler(2);
    CountDownLatch asleep = new CountDownLatch(5);
    AtomicInteger woken = new AtomicInteger();
    try (Scheduler.Batch batch = scheduler.newBatch()) {
      batch.startEach(
          List.of(1, 2, 3, 4, 5),
          any -> {
            Scheduler.noteSleep(true);
            asleep.countDown();
            Failable.run(asleep::await);
            LockSupport.parkNanos(20_000_000);
            return woken.incrementAndGet();
          });
      Failable.run(asleep::await);
      assertThat(scheduler.alone(woken::get)).isEqualTo(5);
    }
  }

  @Test
  void noCoreIsLentOnceTheLoansHaveEnded() throws IOException {
    Scheduler scheduler = new Scheduler(2);
    assertThat(scheduler.onOne(scheduler::endLoans)).isFalse();
    assertThat(
            scheduler.onOne(
                () -> {
                  Scheduler.noteSleep(true);
                  Scheduler.noteSleep(false);
                  return scheduler.endLoans();
                }))
        .isTrue();
    AtomicInteger running = new AtomicInteger();
    assertThat(
            scheduler.map(
                List.of(1, 2, 3, 4, 5, 6),
                any -> {
                  running.incrementAndGet();
                  Scheduler.noteSleep(true);
                  LockSupport.parkNanos(5_000_000);
                  return running.getAndDecrement();
                }))
        .allMatch(seen -> seen <= 2);
  }

  @Test
  void noMoreCoresAreLentThanTheTaskAllows() throws IOException {
    AtomicInteger running = new AtomicInteger();
    assertThat(
            new Scheduler(2)
                .map(
                    List.of(1, 2, 3, 4, 5, 6, 7, 8),
                    any -> {
                      int seen = running.incrementAndGet();
                      Scheduler.noteSleep(true, 1);
                      LockSupport.parkNanos(20_000_000);
                      running.decrementAndGet();
                      return seen;
                    }))
        .allMatch(seen -> seen <= 3);
  }
}

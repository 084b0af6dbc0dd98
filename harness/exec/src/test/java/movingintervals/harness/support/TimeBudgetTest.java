package movingintervals.harness.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TimeBudgetTest {
  private long seconds;
  private final Clock clock = () -> Long.MAX_VALUE - 5 + Duration.ofSeconds(seconds).toNanos();

  @Test
  void isSpentExactlyAtItsEndAlsoWhenTheClockOverflows() throws IOException {
    TimeBudget budget = clock.budget(Duration.ofSeconds(10));
    seconds = 9;
    assertThat(budget.hasTime()).isTrue();
    seconds = 10;
    assertThat(budget.hasTime()).isFalse();
  }

  @Test
  void aShareIsTakenOfWhatIsLeft() {
    TimeBudget budget = clock.budget(Duration.ofSeconds(10));
    seconds = 2;

    assertThat(budget.share(0.25).left()).hasSeconds(2);
    assertThat(budget.keeping(Duration.ofSeconds(3)).left()).hasSeconds(5);
  }

  @Test
  void anInterruptEndsEvenAnUnlimitedBudget() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(TimeBudget.UNLIMITED::hasTime).isInstanceOf(InterruptedIOException.class);
    } finally {
      Thread.interrupted();
    }
  }
}

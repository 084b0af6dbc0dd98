package movingintervals.harness.harden;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.search.InputEditor;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.TimeBudget;

/**
 * Adds tests where an inferred description falls short. The validator may have a rule that large
 * random inputs break. The shapes of the description are then all small, or invalid, and larger
 * inputs have to grow from valid ones.
 */
record GrownTests(
    SearchContext context, InputEditor editor, Structure structure, PlannedTests planned) {
  /** If a size this great has been drawn at random, no rule stands in its way. */
  private static final int LARGE_SIZE = 1000;

  private static final List<Long> BYTES =
      List.of(8_000_000L, 600L, 8_000_000L, 3000L, 200L, 30_000L);

  /** Growth ends if the description could have drawn so many of the first inputs itself. */
  private static final int NEEDLESS = 3;

  private static final String PURPOSE =
      "Grown from smaller inputs, under a rule that random ones break.";

  /**
   * Adds at most so many.
   *
   * @param lacksShapes whether the validator has refused most shapes of the description
   */
  void add(int most, boolean lacksShapes, TimeBudget budget) throws IOException {
    if (!lacksShapes
        && structure.description().variables().stream()
            .noneMatch(
                size ->
                    structure.isSize(size) && !size.isText() && size.hull().most() < LARGE_SIZE)) {
      return;
    }
    AtomicInteger needless = new AtomicInteger();
    AtomicInteger added = new AtomicInteger();
    Semaphore places = new Semaphore(Math.max(0, most));
    context
        .judge()
        .scheduler()
        .forEach(
            IntStream.range(0, 2 * Math.max(0, most)).boxed().toList(),
            number -> {
              if (budget.isSpent()
                  || added.get() >= most
                  || (added.get() == 0 && needless.get() >= NEEDLESS)) {
                return;
              }
              // One input must not use up the time of all.
              String input =
                  editor.grown(
                      BYTES.get(added.get() == 0 ? 0 : number % BYTES.size()),
                      number,
                      budget.share(0.5));
              if (input.isEmpty()
                  || (!lacksShapes
                      && added.get() == 0
                      && structure.description().tryRead(input).isPresent())) {
                needless.incrementAndGet();
              } else if (places.tryAcquire()) {
                if (planned.addInput(Data.of(input), PURPOSE)) {
                  added.incrementAndGet();
                } else {
                  places.release();
                }
              }
            });
  }
}

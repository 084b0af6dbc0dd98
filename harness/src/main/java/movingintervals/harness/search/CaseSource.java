package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.problem.Draw;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.CaseMaker;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * A numbered supply of cases. A case depends on the seed, the source's name and its number alone.
 *
 * @param count how many there are; {@link #ENDLESS} for a random source
 * @param numbers roughly how many numbers an input has
 */
public record CaseSource(
    String name, long count, long numbers, FailableFunction<Long, Case, IOException> cases) {
  static final long ENDLESS = Long.MAX_VALUE;

  /** From so many numbers on, time and memory matter. */
  private static final long LARGE = 10_000;

  private static final long NUMBERS_A_RUN = 200;
  private static final long MOST_NUMBERS = 10_000_000;

  /**
   * The opening, the plan's other fixed tests, the problem's sizes, and the plan's calls drawn
   * afresh.
   */
  public static List<CaseSource> allOf(Problem problem, TestSeed seed) throws IOException {
    List<PlannedTest> opening = new ArrayList<>();
    List<PlannedTest> fixed = new ArrayList<>();
    List<PlannedTest> random = new ArrayList<>();
    for (PlannedTest test : problem.readPlan()) {
      if (test.written()
          .filter(draw -> test.isSample() || draw.input() instanceof Data.Text)
          .isPresent()) {
        opening.add(test);
      } else {
        (test.source().call().filter(call -> call.seeding() != InputSource.Seeding.NONE).isPresent()
                ? random
                : fixed)
            .add(test);
      }
    }
    CaseMaker maker = new CaseMaker(problem);
    List<CaseSource> sources = new ArrayList<>(List.of(opening(problem, opening)));
    if (!fixed.isEmpty()) {
      sources.add(
          new CaseSource(
              "files",
              fixed.size(),
              mostNumbersIn(fixed),
              number ->
                  Case.of(
                      maker.require(TestSet.draw(problem, fixed.get(number.intValue()), seed)))));
    }
    String stream = problem.name() + "/stress/";
    List<SearchAids.Size> sizes = problem.jury().searchAids().sizes();
    for (SearchAids.Size size : sizes) {
      sources.add(
          new CaseSource(
              size.name(),
              ENDLESS,
              size.numbers(),
              number ->
                  Case.of(
                      maker.require(
                          size.inputs().draw(seed, stream + size.name() + "/" + number)))));
    }
    if (!random.isEmpty()) {
      long largest = sizes.stream().mapToLong(SearchAids.Size::numbers).max().orElse(0);
      sources.add(
          new CaseSource(
              "plan",
              ENDLESS,
              Math.max(LARGE, largest / 2),
              number -> {
                // Each round visits every call once, in an order of its own.
                long[] order =
                    seed.shuffled(stream + "plan/round/" + number / random.size(), random.size());
                PlannedTest test = random.get((int) order[(int) (number % random.size())]);
                return Case.of(maker.require(test.source().draw(seed, stream + "plan/" + number)));
              }));
    }
    return sources;
  }

  /**
   * Draws cases for many programs to share: all of a finite source, so many of a small one, and of
   * the others as many as hold about the same amount of numbers.
   */
  public static List<Case> draw(List<CaseSource> sources, int runs, int jobs) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (CaseSource source : sources) {
      long affordable =
          Math.min(runs * NUMBERS_A_RUN, MOST_NUMBERS) / Math.max(1, source.numbers());
      long count =
          source.count() == ENDLESS ? Math.max(1, Math.min(runs, affordable)) : source.count();
      cases.addAll(Workers.map(jobs, LongStream.range(0, count).boxed().toList(), source.cases()));
    }
    return cases;
  }

  /** Whether each case gets a measured process, so that TLE and MLE are seen. */
  boolean isLarge() {
    return numbers >= LARGE;
  }

  /** The samples, every input of a tiny size, and the tests that the plan writes out. */
  private static CaseSource opening(Problem problem, List<PlannedTest> written) throws IOException {
    List<Draw> draws = new ArrayList<>();
    written.stream()
        .filter(PlannedTest::isSample)
        .forEach(test -> test.written().ifPresent(draws::add));
    for (String text : problem.jury().searchAids().tinyInputs().toList()) {
      Draw draw = new Draw(Data.of(text), "the list of all tiny inputs");
      if (problem
              .jury()
              .validator()
              .validate(draw.input(), draw.origin(), problem.jury().usualOptions())
          instanceof Validation.Valid) {
        draws.add(draw);
      }
    }
    written.stream()
        .filter(test -> !test.isSample())
        .forEach(test -> test.written().ifPresent(draws::add));
    CaseMaker maker = new CaseMaker(problem);
    return new CaseSource(
        "tiny", draws.size(), 0, number -> Case.of(maker.require(draws.get(number.intValue()))));
  }

  private static long mostNumbersIn(List<PlannedTest> tests) throws IOException {
    long most = 0;
    for (PlannedTest test : tests) {
      most =
          Math.max(
              most, test.written().isPresent() ? test.written().get().input().size() / 2 : LARGE);
    }
    return most;
  }
}

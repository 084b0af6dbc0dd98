package movingintervals.harness.search;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.fastpath.CaseRunner;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.testset.TestCase;

/** All that it takes to find, confirm and shrink failures on one problem. */
public final class Hunt {
  private final CaseSupply supply;
  private final Judge judge;
  private final List<CaseSource> ownSources;
  private final Optional<Edits> edits;
  private final SecondOpinions opinions;
  private final boolean limitIsInferred;

  /** The problem has its time limit by now. */
  public Hunt(CaseSupply supply, Source candidate, Budget budget, boolean limitIsInferred)
      throws IOException {
    this.supply = supply;
    this.limitIsInferred = limitIsInferred;
    judge = Judge.on(supply.machine(), supply.problem());
    JurySources jury = new JurySources(supply);
    ownSources = jury.all();
    edits =
        supply.hasValidator()
            ? Optional.of(new Edits(supply, jury.calls(), candidate, budget))
            : Optional.empty();
    opinions = new SecondOpinions(supply, candidate, limitIsInferred);
  }

  /**
   * For many programs at once, each of which may get an input that another has had.
   *
   * @param constants a text from which the search takes numbers to try
   */
  public static Hunt ofMany(
      JudgingMachine machine,
      Problem problem,
      List<TestCase> tests,
      TestSeed seed,
      Optional<String> group,
      Source constants,
      Budget budget)
      throws IOException {
    CaseSupply supply =
        new CaseSupply(
            machine,
            TimeLimit.settle(machine, problem, () -> tests),
            seed,
            Optional.empty(),
            group);
    Hunt hunt = new Hunt(supply, constants, budget, problem.timing().inferred());
    hunt.edits.ifPresent(Edits::allowRepeats);
    return hunt;
  }

  /** Whether the time limit follows from the tests, and so may rise with new ones. */
  public boolean limitIsInferred() {
    return limitIsInferred;
  }

  public CaseSupply supply() {
    return supply;
  }

  public Judge judge() {
    return judge;
  }

  /** Those that the problem itself offers. */
  public List<CaseSource> ownSources() {
    return ownSources;
  }

  /** For many programs at once, whose caller has the problem's tests already. */
  public List<CaseSource> sharedSources() {
    return sources().stream().filter(source -> !source.name().equals(JurySources.FILES)).toList();
  }

  public List<CaseSource> sources() {
    return Stream.concat(ownSources.stream(), edits.map(Edits::sources).orElse(List.of()).stream())
        .toList();
  }

  /** A case that differs a little from this one, if one can be made. Each number gives another. */
  public Optional<Case> near(Case parent, long number) throws IOException {
    return edits.isEmpty() || parent.isLarge()
        ? Optional.empty()
        : edits.get().near(parent, number);
  }

  /** The same, with one number moved to where the answer changes. */
  public Optional<Case> atAThreshold(Case parent, long number) throws IOException {
    return edits.isEmpty() || parent.isLarge()
        ? Optional.empty()
        : edits.get().atAThreshold(parent, number);
  }

  Optional<Edits> edits() {
    return edits;
  }

  /** A first look, with the checker kept warm. */
  CaseRunner.Trial quickly(CaseRunner runner, Case tried) throws IOException {
    return supply.warmly(() -> runner.quickly(tried));
  }

  /**
   * Validates, answers and judges a suspect again, each in processes of their own.
   *
   * @param seen the result that raised the suspicion, if nothing warm had a part in it
   */
  Optional<Failure> confirm(Case suspect, Optional<TestResult> seen, CaseRunner runner)
      throws IOException {
    Optional<Case> sound = supply.confirmed(suspect);
    boolean sameAnswer = sound.isPresent() && sound.get().answer().matches(suspect.answer());
    Optional<Failure> failure =
        sound.isEmpty()
            ? Optional.empty()
            : Failure.confirm(sound.get(), seen.filter(any -> sameAnswer), runner);
    return failure.isEmpty() ? failure : opinions.weigh(failure.get(), judge.referee());
  }
}

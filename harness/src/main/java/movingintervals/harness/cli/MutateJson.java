package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import movingintervals.harness.mutate.Mutation;
import movingintervals.harness.mutate.Slip;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Failure;
import org.apache.commons.lang3.function.Failable;
import org.jspecify.annotations.Nullable;

/** The output of {@code mutate --json}. */
record MutateJson(
    String problem,
    String reference,
    int mutants,
    int discarded,
    int searchCases,
    List<Entry> holes,
    List<Entry> notToldApart,
    List<Entry> killed) {
  record Entry(
      String program,
      String operator,
      int line,
      int column,
      String before,
      String after,
      @Nullable Verdict verdict,
      @Nullable String test,
      @JsonUnwrapped @Nullable Input input) {}

  /** The new input that a hole fails. */
  record Input(String input, String origin, String expected, String actual) {
    static Input of(Failure failure) {
      Case failing = failure.failing();
      return new Input(
          failing.text(),
          failing.origin(),
          Failable.get(failing.answer()::text).strip(),
          failure.result().output().strip());
    }
  }

  static MutateJson of(Mutation all) {
    Function<Mutation.Fate, List<Entry>> with =
        fate -> all.with(fate).stream().map(MutateJson::entryOf).toList();
    return new MutateJson(
        all.problem().name(),
        all.problem().reference(),
        all.mutants().size(),
        all.discarded(),
        all.searchCases(),
        with.apply(Mutation.Fate.HOLE),
        with.apply(Mutation.Fate.NOT_TOLD_APART),
        with.apply(Mutation.Fate.KILLED));
  }

  private static Entry entryOf(Mutation.Mutant mutant) {
    Slip slip = mutant.slip();
    Optional<Failure> failure = mutant.failure();
    boolean isKilled = mutant.fate() == Mutation.Fate.KILLED;
    return new Entry(
        mutant.original(),
        slip.operator(),
        slip.line(),
        slip.column(),
        slip.before(),
        slip.after(),
        failure.map(one -> one.result().verdict()).orElse(null),
        failure.filter(any -> isKilled).map(one -> one.failing().origin()).orElse(null),
        failure.filter(any -> !isKilled).map(Input::of).orElse(null));
  }
}

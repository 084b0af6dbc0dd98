package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import movingintervals.harness.mutate.MutateResult;
import movingintervals.harness.mutate.Mutation;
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

  /** A new input that kills a mutant which survived the tests. */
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

  static MutateJson of(MutateResult all) {
    Function<MutateResult.Status, List<Entry>> with =
        status -> all.with(status).stream().map(MutateJson::entryOf).toList();
    return new MutateJson(
        all.problem().name(),
        all.problem().reference(),
        all.mutants().size(),
        all.discarded(),
        all.searchCases(),
        with.apply(MutateResult.Status.HOLE),
        with.apply(MutateResult.Status.SURVIVED),
        with.apply(MutateResult.Status.KILLED));
  }

  private static Entry entryOf(MutateResult.Mutant mutant) {
    Mutation mutation = mutant.mutation();
    Optional<Failure> failure = mutant.failure();
    boolean isKilled = mutant.status() == MutateResult.Status.KILLED;
    return new Entry(
        mutant.original(),
        mutation.operator(),
        mutation.line(),
        mutation.column(),
        mutation.before(),
        mutation.after(),
        failure.map(one -> one.result().verdict()).orElse(null),
        failure.filter(any -> isKilled).map(one -> one.failing().origin()).orElse(null),
        failure.filter(any -> !isKilled).map(Input::of).orElse(null));
  }
}

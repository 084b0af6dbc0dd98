package movingintervals.harness.judge;

import java.util.Optional;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.testset.TestCase;

/** Results of one program from an earlier command, which the judge takes in place of runs. */
public interface Logbook {
  /** Knows nothing, and keeps nothing. */
  Logbook NONE =
      (limits, policy) ->
          new Page() {
            @Override
            public Optional<TestResult> find(TestCase test) {
              return Optional.empty();
            }

            @Override
            public void write(Judgement.Run run, boolean standsAlone) {}
          };

  Page pageFor(Limits limits, Judge.Policy policy);

  /** The results under one set of limits, which were confirmed and cut short alike. */
  interface Page {
    Optional<TestResult> find(TestCase test);

    /** A result does not stand alone if it was in doubt, and only an earlier one made that moot. */
    void write(Judgement.Run run, boolean standsAlone);
  }
}

package movingintervals.harness.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import movingintervals.harness.judge.ScriptedJudge;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
  @TempDir private Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reference | AC  | right 10; right 500    |
          reference | AC  | right 10; right 501    | misses its margin: it takes 501 ms
          other     | AC  | right 10; right 1000   |
          other     | AC  | right 10; wrong 10     | disagrees with the jury's answer: WA on 2
          other     | WA  | right 10; wrong 10     |
          other     | WA  | right 10; right 10     | survives: it should get WA
          other     | WA  | crash 10; wrong 10     | should get WA, but gets RTE on 1
          other     | WA  | wrong 10; crash 10     |
          other     | TLE | right 10; right 2001   |
          other     | TLE | right 10; right 1900   | misses its margin: it takes 1900 ms at most
          other     | TLE | wrong 1500; right 9000 | gets WA on 1 (after the limit
          other     | TLE | right 10; right 700    | survives: it should get TLE
          """)
  void underOurRules(String name, Expected expected, String script, String unmet)
      throws IOException {
    Submission submission =
        new Submission(
            name, temp, expected, List.of(Demand.only(Set.of(Verdict.valueOf(expected.name())))));

    assertUnmet(submission, script, unmet, Policy.DOUBLE_MARGINS, Policy.FIRST_FAILURE_DECIDES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          right 10; wrong 10 |
          wrong 10; wrong 10 | disagrees with the jury's answer: WA on 1
          wrong 10; crash 10 | on 1
          right 10; right 10 | survives
          """)
  void aDemandMayCoverSomeOfTheTests(String script, String unmet) throws IOException {
    List<Demand> demands =
        List.of(
            Demand.only(Demand.WRONG),
            Demand.only(Set.of(Verdict.AC)).on("the first test", "1"::equals));

    assertUnmet(new Submission("other", temp, Expected.WA, demands), script, unmet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          right 10; right 900    |
          right 9000; right 1500 |
          right 9000; wrong 10   | gets WA on 2
          wrong 1500; right 10   | gets WA on 1 (after the limit
          """)
  void aBorderlineSolutionMayBeSlowButNeverWrong(String script, String unmet) throws IOException {
    assertUnmet(
        new Submission("other", temp, Expected.OTHER, List.of(Demand.BORDERLINE)),
        script,
        unmet,
        Policy.DOUBLE_MARGINS,
        Policy.FIRST_FAILURE_DECIDES);
  }

  @Test
  void inOtherFormatsAFailureAfterTheExpectedOneCounts() throws IOException {
    assertUnmet(
        new Submission("other", temp, Expected.WA, List.of(Demand.only(Demand.WRONG))),
        "wrong 10; crash 10",
        "gets RTE on 2");
  }

  private void assertUnmet(Submission submission, String script, String unmet, Policy... policies)
      throws IOException {
    try (ScriptedJudge judge = new ScriptedJudge(temp)) {
      Problem problem = judge.problem(policies);
      Expectation expectation = new Expectation(submission, problem, ScriptedJudge.LIMITS);

      List<String> reasons =
          expectation.unmet(judge.judge(problem, expectation.plan(false), script));

      if (unmet == null) {
        assertThat(reasons).isEmpty();
      } else {
        assertThat(reasons).singleElement().asString().contains(unmet);
      }
    }
  }
}

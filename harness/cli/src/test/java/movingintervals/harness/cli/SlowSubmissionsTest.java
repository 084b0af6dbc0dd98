package movingintervals.harness.cli;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The tests after a time-out, in a format whose demands bind them all. */
@Tag("long")
class SlowSubmissionsTest extends PackageTestBase {
  @Test
  void testsThatWereNotRunAreNotCalledPassed() throws IOException {
    files(
        DOUBLING
            + """
        === problem.yaml
        {problem_format_version: 2025-09, limits: {time_limit: 1, time_multipliers: {time_limit_to_tle: 1}}}
        === submissions/time_limit_exceeded/asleep.sh
        sleep 60
        """);
    tests("secret", 2, 3, 4, 5, 6, 7);
    contest("verify", folder).is(0, "NOT fully checked", "asleep.sh was not run on 2 tests");
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

  /** The run that shows the margin goes on past the limit, where this program prints too much. */
  @Test
  void whatHappensAfterTheLimitIsNoVerdict() throws IOException {
    files(
        DOUBLING
            + """
            === problem.yaml
            {problem_format_version: 2025-09, limits: {time_limit: 0.2, time_resolution: 0.1, time_multipliers: {time_limit_to_tle: 6, ac_to_time_limit: 1}}}
            === submissions/time_limit_exceeded/late.c
            #include <stdio.h>
            #include <time.h>
            int main() { while (clock() < CLOCKS_PER_SEC / 2) {} for (;;) puts("a long line"); }
            """);
    tests("secret", 2);
    assertThat(contest("verify", folder, "--json").is(0).json().get(0).findValuesAsText("verdict"))
        .contains("TLE")
        .doesNotContain("OLE");
  }

  @Test
  void programsThatWakeTogetherStillGiveATimeLimit() throws IOException {
    files(
        DOUBLING
            + """
            === problem.yaml
            {problem_format_version: 2025-09, limits: {time_resolution: 0.1}}
            === submissions/accepted/drowsy.c
            #include <stdio.h>
            #include <time.h>
            #include <unistd.h>
            int main() { int n; scanf("%d", &n); usleep(500000); while (clock() < CLOCKS_PER_SEC / 4) {} printf("%d\\n", 2 * n); }
            """);
    tests("secret", 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13);
    whenTheMachineAllows("verify", folder, "--jobs=2").is(0);
  }
}

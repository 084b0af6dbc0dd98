package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each thing that a result depends on is changed, and has to be noticed. */
@Tag("long")
class IncrementalVerifyTest extends PackageTestBase {
  private static final String SAME = "[ \"$(cat)\" = \"$(cat \"$2\")\" ] && exit 42; exit 43\n";

  @BeforeEach
  void makeIt() throws IOException {
    environment.put("CONTEST_CACHE", temp.resolve("cache").toString());
    files(
        DOUBLING
            + "=== problem.yaml\nproblem_format_version: 2025-09\nlimits: {time_limit: 2, memory: 256}\n=== output_validator/same.sh\n"
            + SAME);
    tests("sample", 1);
    tests("secret", 2, 3);
    wrongOn("submissions/wrong_answer/off.sh", "3");
    contest("verify", folder).is(0);
  }

  /**
   * By the stem of each submission how many tests it ran, and under "tests" whether they were made.
   */
  private Map<String, Integer> work(int exitCode, Object... more) throws IOException {
    JsonNode result =
        contest(ArrayUtils.addAll(new Object[] {"verify", folder, "--incremental", "--json"}, more))
            .is(exitCode)
            .json()
            .get(0);
    Map<String, Integer> work =
        new TreeMap<>(Map.of("tests", result.get("reusedTests").asBoolean() ? 0 : 1));
    result
        .get("submissions")
        .forEach(
            row ->
                work.put(
                    row.get("file").asText().replaceAll(".*/|\\..*", ""),
                    row.get("newRuns").asInt()));
    work.values().removeIf(count -> count == 0);
    return work;
  }

  @Test
  void saysWhatItReusedWhilePlainVerifyReusesNothing() throws IOException {
    assertThat(contest("verify", folder, "--json").is(0).json().findValuesAsText("reusedRuns"))
        .containsExactly("0", "0");
    contest("verify", folder, "--incremental")
        .is(0, "reused the tests with their checks, and 6 of 6 runs\n");
    wrongOn("submissions/wrong_answer/off.sh", "2");
    contest("verify", folder, "--incremental").is(0, "3 of 6 runs; ran wrong_answer/off.sh");
  }

  @Test
  void aChangeOfTheSameSizeAndTimeIsNoticed() throws IOException {
    for (String name : List.of("submissions/accepted/right.sh", "data/secret/2.ans")) {
      Path file = folder.resolve(name);
      String before = Files.readString(file);
      FileTime time = Files.getLastModifiedTime(file);
      Files.setLastModifiedTime(write(file, before.replace('2', '3').replace('4', '5')), time);
      contest("verify", folder, "--incremental").is(1, "right.sh disagrees with the jury's answer");
      write(file, before);
      contest("verify", folder, "--incremental").is(0);
    }
  }

  @Test
  void aNewTestIsTheOnlyOneThatIsRun() throws IOException {
    tests("secret", 4);
    assertThat(work(0)).containsOnly(entry("tests", 1), entry("right", 1), entry("off", 1));
    assertThat(work(0)).isEmpty();
  }

  @Test
  void aValidatorAndItsTrialsConcernNoSubmission() throws IOException {
    files("=== data/invalid_input/large.in\n50\n");
    assertThat(work(1)).containsOnlyKeys("tests");
    change("input_validators/range.sh", "99", "49");
    assertThat(work(0)).containsOnlyKeys("tests");
    change("input_validators/range.sh", "49", "2");
    contest("verify", folder, "--incremental").is(1, "secret/3", "is invalid");
  }

  @Test
  void aValidatorsNameChoosesItsArguments() throws IOException {
    files(
        "=== data/secret/test_group.yaml\ninput_validator_args: {narrow: ['2']}\n=== input_validators/narrow.sh\nexit 42\n");
    work(0);
    // The two programs swap their names.
    Path validators = folder.resolve("input_validators");
    Files.move(
        validators.resolve("range.sh"),
        validators.resolve("narrow.sh"),
        StandardCopyOption.REPLACE_EXISTING);
    write(validators.resolve("range.sh"), "exit 42\n");
    contest("verify", folder, "--incremental").is(1, "is invalid");
  }

  @Test
  void onlyATimeOutThatWasSeenAloneIsKept() throws IOException {
    change("problem.yaml", "time_limit: 2", "time_limit: 0.3, time_resolution: 0.3");
    write(
        folder.resolve("submissions/time_limit_exceeded/slow.sh"),
        failingOn("2|3", "while :; do :; done"));
    assertThat(work(0, "--all")).containsEntry("slow", 3);
    assertThat(work(0, "--all")).containsOnly(entry("slow", 1));
  }

  @Test
  void aCheckerAndItsArguments() throws IOException {
    change("output_validator/same.sh", SAME, "[ \"$4\" = lax ] && exit 42\n" + SAME);
    assertThat(work(0)).containsEntry("right", 3).containsEntry("off", 3);
    files("=== data/secret/3.yaml\noutput_validator_args: [lax]\n");
    contest("verify", folder, "--incremental").is(1, "off.sh survives");
  }

  @Test
  void aFileThatATestGivesTheSolution() throws IOException {
    files(
        "=== data/secret/2.files/factor\n2\n=== submissions/accepted/right.sh\nread n; echo $(($(cat factor 2>/dev/null || echo 2) * n))\n");
    work(0);
    files("=== data/secret/2.files/factor\n3\n");
    contest("verify", folder, "--incremental").is(1, "WA on secret/2");
  }

  @Test
  void theLimitsAndTheWayOfJudging() throws IOException {
    change("problem.yaml", "time_limit: 2", "time_limit: 3");
    assertThat(work(0)).doesNotContainKey("right");
    change("problem.yaml", "256", "255");
    assertThat(work(0)).containsEntry("right", 3);
    assertThat(work(0, "--time-scale=2")).containsEntry("right", 3);
    assertThat(work(0, "--sandbox=off")).containsEntry("right", 3).containsKey("tests");
    assertThat(work(0)).isEmpty();
  }

  @Test
  void anUpgradedTool() throws IOException {
    Path tool =
        Files.copy(
            Machine.TOOLS.find("bash").orElseThrow(),
            Files.createDirectories(temp.resolve("own/bin")).resolve("bash"));
    environment.put("PATH", tool.getParent() + ":" + environment.get("PATH"));
    assertThat(work(0, "--sandbox=off")).containsEntry("right", 3);
    assertThat(work(0, "--sandbox=off")).isEmpty();
    Files.write(tool, new byte[1], StandardOpenOption.APPEND);
    assertThat(work(0, "--sandbox=off")).containsEntry("right", 3);
  }

  @Test
  void anotherMachine() throws Exception {
    for (String kernel : List.of("7.0", "7.1")) {
      finish(process(List.of("-Dos.version=" + kernel), "verify", folder, "--incremental"))
          .is(0, "reused 0 of 6 runs");
    }
    finish(process(List.of("-Dos.version=7.1"), "verify", folder, "--incremental"))
        .is(0, "6 of 6 runs");
  }

  @Test
  void aFailureIsNeverReusedAndEndsTheTrustInAnEarlierPass() throws IOException {
    Path flag = temp.resolve("flag");
    files(
        "=== submissions/accepted/moody.sh\nread n; [ -e '"
            + flag
            + "' ] && n=0; echo $((2 * n))\n");
    work(0, "--sandbox=off");
    write(flag, "");
    contest("verify", folder, "--sandbox=off").is(1, "moody.sh");
    assertThat(work(1, "--sandbox=off")).containsOnlyKeys("moody");
    Files.delete(flag);
    assertThat(work(0, "--sandbox=off")).containsOnly(entry("moody", 3));
  }

  @Test
  void anInferredLimitAndTheScoresComeOutTheSame() throws IOException {
    files("=== problem.yaml\nproblem_format_version: 2025-09\ntype: scoring\n");
    FileTrees.remove(folder.resolve("output_validator"));
    JsonNode fresh = contest("verify", folder, "--json").is(0).json().get(0);
    JsonNode again = contest("verify", folder, "--incremental", "--json").is(0).json().get(0);
    assertThat(again.findValuesAsText("newRuns")).containsOnly("0");
    for (String key : List.of("timeLimitMs", "score", "cpuMs", "verdict", "checks")) {
      assertThat(again.findValues(key)).as(key).isNotEmpty().isEqualTo(fresh.findValues(key));
    }
  }

  @Test
  void aDamagedRecordIsPassedOver() throws IOException {
    for (Path file : FileTrees.filesBelow(temp.resolve("cache/results"))) {
      if (file.endsWith("value")) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
      }
    }
    assertThat(work(0)).containsOnlyKeys("tests", "right", "off");
  }

  @Test
  void aCachedTestThatWasEditedInPlaceIsMadeAgain() throws IOException {
    folder = problem;
    work(0, "--update-digests");
    Path input =
        FileTrees.filesBelow(temp.resolve("cache/tests")).stream()
            .filter(file -> file.endsWith("least.in"))
            .findAny()
            .orElseThrow();
    FileTime time = Files.getLastModifiedTime(input);
    Files.setLastModifiedTime(input, time);
    assertThat(work(0)).isEmpty();
    Files.setLastModifiedTime(write(input, "2\n7\n"), time);
    assertThat(work(0)).containsOnlyKeys("tests");
  }

  @Test
  void inOurFormatTheSeedTheBoundsAndTheDigestsCountToo() throws IOException {
    folder = problem;
    submission("accepted/Other.java", java(READ_N + "System.out.println(n >> 1);"));
    work(0, "--update-digests");
    assertThat(work(0)).isEmpty();
    assertThat(work(0, "--seed=another")).containsKey("tests");
    write(problem.resolve("SHA256SUMS"), "");
    contest("verify", folder, "--incremental").is(1, "no digest is recorded");
    edit("problem.yaml", "[1, 9]", "[0, 9]");
    contest("verify", folder, "--incremental").is(1, "no test reaches the bound n = 0");
  }
}

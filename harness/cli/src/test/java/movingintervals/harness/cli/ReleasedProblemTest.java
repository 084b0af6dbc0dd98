package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import movingintervals.harness.released.Listing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A jury's files in format 1, which use every key of that format, work unedited. */
class ReleasedProblemTest extends CommandTestBase {
  private static final String STORED = "format-1";
  private static final String SECRET_SEED = "7c1e94b05fa2d8366be0c47a19d3f582";
  private static final String SECRET_DIGESTS = "secret-seed.sha256";

  @BeforeEach
  void copyTheStoredFiles() throws IOException {
    Path stored = Listing.RELEASED.resolve(STORED);
    home = temp.resolve(STORED);
    problem = home.resolve("problems/wall");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve(stored.relativize(file)));
      }
    }
  }

  @Test
  void itPassesVerifyWithItsStoredDigests() throws IOException {
    Result result = contest("verify", "--no-skip", "--json").is(0);
    assertThat(result.err()).doesNotContain("statement.md");
    JsonNode verified = result.json().get(0);
    assertThat(verified.get("tests").asInt()).isEqualTo(9);
    assertThat(verified.get("timeLimitMs").asInt()).isEqualTo(1500);
    assertThat(verified.get("memoryLimitKiB").asInt()).isEqualTo(128 * 1024);
    Map<String, String> verdicts = new HashMap<>();
    verified
        .get("submissions")
        .forEach(one -> verdicts.put(one.get("file").asText(), one.get("verdict").asText()));
    assertThat(verdicts)
        .isEqualTo(
            Map.of(
                "accepted/Reference.java", "AC",
                "wrong_answer/zero.sh", "WA",
                "time_limit_exceeded/endless.sh", "TLE",
                "memory_limit_exceeded/exhausted.sh", "MLE",
                "run_time_error/fatal.sh", "RTE"));
  }

  @Test
  void aSecretSeedGivesTheSameTests() throws IOException {
    environment.put("CONTEST_SEED", SECRET_SEED);
    contest("generate", "--out", temp.resolve("tests")).is(0);
    String digests = Files.readString(temp.resolve("tests/wall/SHA256SUMS"));
    write(Listing.TODAY.resolve(STORED).resolve(SECRET_DIGESTS), digests);
    assertThat(digests).isEqualTo(Files.readString(home.resolve(SECRET_DIGESTS)));
  }

  @Test
  void itsSavedCounterexampleReplays() {
    Path saved = home.resolve("saved/wall-1");
    Path input = saved.resolve("case.in");
    Path wrong = problem.resolve("submissions/wrong_answer/zero.sh");
    contest("judge", "wall", wrong, "--input", input).is(1, "WA", "expected 1, found 0");
    contest("judge", "wall", problem.resolve("submissions/accepted"), "--input", saved).is(0, "AC");
    contest("check", "wall", input, saved.resolve("case.out"), saved.resolve("case.ans")).is(1);
  }

  @Test
  void itsLanguageNamesACrashAndRefusesBadSyntax() throws IOException {
    contest("judge", "wall", problem.resolve("submissions/run_time_error/fatal.sh"))
        .is(1, "RTE", "no shields");
    contest("judge", "wall", candidate("unfinished.sh", "if")).is(1, "CE");
  }

  @Test
  void itsOptionalKeysAndItsStatementReachAnExport() throws IOException {
    contest("export", "--format=icpc", "--out", temp.resolve("exported")).is(0);
    Path export = temp.resolve("exported/wall");
    assertThat(export.resolve("problem.yaml"))
        .content()
        .contains("A Short Wall", "Spring round", "cc by-sa", "The jury")
        .doesNotContain("custom");
    assertThat(export.resolve("problem_statement/problem.en.tex"))
        .content()
        .contains("from -1000 to 1000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown", "public domain", "cc0", "cc by", "educational", "permission"})
  void theOtherLicencesAreReadToo(String licence) throws IOException {
    edit("problem.yaml", "cc by-sa", licence);
    if (licence.equals("public domain")) {
      edit("problem.yaml", "  rights_owner: The jury\n", "");
    }
    contest("list").is(0, "A Short Wall");
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.SystemUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run ends, nothing of it is left. The programs end by themselves after a minute. */
@Tag("long")
class CleanEndingsTest extends CommandTestBase {
  private final String mark = "child-" + UUID.randomUUID();
  private Path cache;

  @BeforeEach
  void ownCache() {
    Machine.require(SystemUtils.IS_OS_LINUX, "Linux");
    cache = temp.resolve("cache");
    environment.put("CONTEST_CACHE", cache.toString());
  }

  /** Starts a sleeping child that can be recognised from outside, then goes on as told. */
  private Path parentOf(String childSetUp, String then) throws IOException {
    return candidate(
        "a.c",
        "#include <unistd.h>\nint main() { alarm(60); if (!fork()) {"
            + childSetUp
            + "execl(\"/bin/sh\", \"sh\", \"-c\", \"sleep 60; : "
            + mark
            + "\", (char *) 0); }"
            + then
            + "}");
  }

  private long markedProcesses() {
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").contains(mark))
        .count();
  }

  private static void eventually(String what, Callable<Boolean> condition) throws Exception {
    Instant budget = Instant.now().plus(Duration.ofSeconds(40));
    while (!condition.call() && Instant.now().isBefore(budget)) {
      Thread.sleep(20);
    }
    assertThat(condition.call()).as(what).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void aTimeOutEndsChildrenThatTriedToGetAway(String sandbox) throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 300");
    Path file = parentOf("setsid(); if (fork()) _exit(0);", "for (volatile int i;; i = 0) {}");
    contest("judge", "toy", file, "--sandbox", sandbox).is(1, "TLE");
    assertThat(markedProcesses()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void aChildDoesNotOutliveAProgramThatPasses(String sandbox) throws IOException {
    Path file = parentOf("setsid();", "usleep(100000); write(1, \"2\", 1);");
    contest("judge", "toy", file, "--sandbox", sandbox, "--tests", "1").is(0, ": AC");
    assertThat(markedProcesses()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"auto,TERM", "off,TERM", "auto,KILL", "off,KILL"})
  void anInterruptedOrKilledHarnessLeavesNothing(String sandbox, String signal) throws Exception {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 60000");
    Path log = temp.resolve("log");
    Process harness =
        process(List.of(), "judge", "toy", parentOf("", "pause();"), "--sandbox", sandbox)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      eventually("the program started its child", () -> markedProcesses() > 0);
      // The JVM treats TERM as it treats Ctrl-C, which a build in the background would ignore.
      finish(new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + harness.pid())).is(0);
      assertThat(harness.waitFor(40, TimeUnit.SECONDS)).isTrue();
    } finally {
      harness.destroyForcibly();
    }
    eventually("the child is gone", () -> markedProcesses() == 0);
    eventually("scratch is empty", () -> FileTrees.list(cache.resolve("scratch")).isEmpty());
    assertThat(Files.readString(log)).doesNotContain("RTE", "error", "Exception");
  }

  @Test
  void twoRunsAtOnceShareAnEmptyCache() throws Exception {
    Path file = candidate("A.java", java(READ_N + PRINT_HALF));
    Process other = process(List.of(), "judge", "toy", file).redirectErrorStream(true).start();
    finish(process(List.of(), "judge", "toy", file)).is(0, "3/3");
    assertThat(new String(other.getInputStream().readAllBytes())).contains("3/3");
    assertThat(FileTrees.list(cache.resolve("programs"))).hasSize(1);
    assertThat(FileTrees.list(cache.resolve("tests"))).hasSize(1);
  }
}

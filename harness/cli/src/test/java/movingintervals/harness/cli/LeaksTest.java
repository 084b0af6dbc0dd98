package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a secret seed makes is private, and kept from git, however a command ends. */
@Tag("long")
class LeaksTest extends EchoTestBase {
  private Path out;

  @BeforeEach
  void makeRepository() throws Exception {
    Machine.requireTool("git");
    out = Files.createDirectories(temp.resolve("repository/out"));
    git("init", "-q", "..");
  }

  private String git(String... words) throws Exception {
    ProcessBuilder git = new ProcessBuilder("git", "-C", out.toString());
    git.command().addAll(List.of(words));
    return finish(git).is(0).out();
  }

  private void wrapGit(String script) throws IOException {
    Path wrapper =
        write(
            temp.resolve("bin/git"),
            "#!/bin/sh\n"
                + script
                + "\nexec "
                + Machine.TOOLS.find("git").orElseThrow()
                + " \"$@\"\n");
    FileTrees.permit(wrapper, "rwxr-xr-x");
    environment.put("PATH", wrapper.getParent() + ":" + System.getenv("PATH"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"generate", "export --format=dmoj", "report"})
  void secretFilesAreForTheirOwnerAlone(String command) throws Exception {
    contest(
            Stream.concat(
                    Stream.of(command.split(" ")), Stream.of(folder, SECRET_SEED, "--out", out))
                .toArray())
        .is(0);
    assertThat(git("status", "--short", "-uall")).isEmpty();
    List<Path> files =
        FileTrees.filesBelow(out).stream().filter(file -> !file.endsWith(".gitignore")).toList();
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .as(file.toString())
          .endsWith("------");
    }
  }

  @Test
  void whatAKilledExportLeavesIsIgnoredAndThenRemoved() throws Exception {
    contest("export", folder, "--format=dmoj", SECRET_SEED, "--out", out).is(0);
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path partial = write(out.resolve(".echo.zip." + ended.pid() + "-123.part"), "secret");
    assertThat(git("status", "--short", "-uall")).isEmpty();
    Path unrelated = write(out.resolve(".notes." + ended.pid() + "-123.part"), "mine");
    contest("export", folder, "--format=dmoj", SECRET_SEED, "--out", out).is(0);
    assertThat(partial).doesNotExist();
    assertThat(unrelated).exists();
  }

  @Test
  void aWarningOfGitIsNoTrackedFile() throws Exception {
    wrapGit("echo 'warning: unable to access a file' >&2");
    contest("generate", folder, SECRET_SEED, "--out", out).is(0);
  }

  @Test
  void aFailureOfGitIsNotTakenForNoTrackedFile() throws Exception {
    wrapGit("echo 'fatal: detected dubious ownership' >&2; exit 128");
    contest("generate", folder, SECRET_SEED, "--out", out).is(3).reports("dubious ownership");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aTrackedFileCountsEvenIfItsFolderIsDeleted() throws Exception {
    Path below = out.resolve("tests");
    contest("generate", folder, "--out", below).is(0);
    git("add", "-A");
    FileTrees.remove(below);
    contest("generate", folder, SECRET_SEED, "--out", below).is(2).reports("is tracked by git");
  }

  /** The full disk is a small tmpfs, which only the command sees. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFullDiskIsNamed(boolean holdsTheCache) throws Exception {
    Machine.requireSandbox(Sandbox.Mechanism.BUBBLEWRAP);
    files("=== submissions/accepted/echo.sh\nread n; echo $n; [ $n != 1 ] || seq 900000\n");
    Path small = Files.createDirectory(temp.resolve("small"));
    if (holdsTheCache) {
      environment.put("CONTEST_CACHE", small.toString());
    }
    ProcessBuilder tool =
        process(
            List.of(), "generate", folder, "--sandbox=off", "--out", holdsTheCache ? out : small);
    tool.command()
        .addAll(
            0,
            List.of(
                "bwrap", "--dev-bind", "/", "/", "--size", "2000000", "--tmpfs", small.toString()));
    Result result = finish(tool);
    assertThat(result.exitCode()).isGreaterThan(1);
    assertThat(result.err())
        .containsPattern(
            "error: .*" + Pattern.quote(small.toString()) + ".*(No space left|is full)");
  }
}

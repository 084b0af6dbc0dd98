package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A probe tries each guard on files and a loopback listener that the test owns, and prints what it
 * could do. The same probe without a sandbox shows that it would notice.
 */
class SandboxTest extends CommandTestBase {
  private static final String NOBODY = "65534";

  private boolean isRoot() throws IOException {
    return Files.getAttribute(temp, "unix:uid").equals(0);
  }

  @ParameterizedTest(name = "as root: {0}")
  @ValueSource(booleans = {true, false})
  void guardsHold(boolean asRoot) throws Exception {
    Machine.requireTool("bwrap");
    assumeTrue(isRoot() || !asRoot, "only root can test as root");
    Path secret = write(temp.resolve("secret.txt"), "2\n");
    Path trace = temp.resolve("trace");
    environment.put("CONTEST_SEED", "a seed that is long enough");
    environment.put("CONTEST_CACHE", temp.resolve("cache").toString());
    try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      String probe =
          new String(getClass().getResourceAsStream("probe.c").readAllBytes())
              .replace("@SECRET@", secret.toString())
              .replace("@PACKAGE@", problem.resolve("samples/1.ans").toString())
              .replace("@CACHE@", temp.resolve("cache/tests").toString())
              .replace("@TRACE@", trace.toString())
              .replace("@PORT@", Integer.toString(listener.getLocalPort()));
      Path file = candidate("probe.c", probe);
      Path including = candidate("a.c", "int two =\n#include \"" + secret + "\"\n; int main() {}");
      List<String> prefix = isRoot() && !asRoot ? becomeNobody() : List.of();

      judgeAs(prefix, file, "require").is(0, ": AC");
      assertThat(trace).doesNotExist();
      judgeAs(prefix, including, "require").is(1, ": CE", "secret.txt: No such file");

      judgeAs(prefix, file, "off").is(1, "Assertion could secret package cache write net");
      assertThat(trace).exists();
      judgeAs(prefix, including, "off").is(1, "the output is empty");
    }
  }

  private Result judgeAs(List<String> prefix, Path file, String sandbox) throws Exception {
    ProcessBuilder judge =
        process(
            List.of("-Duser.home=" + temp),
            "judge",
            "toy",
            file,
            "--tests",
            "1",
            "--sandbox",
            sandbox);
    if (!prefix.isEmpty()) {
      judge
          .command()
          .set(judge.command().indexOf("-cp") + 1, temp + "/classes:" + temp + "/jars/*");
      judge.command().addAll(0, prefix);
    }
    return finish(judge);
  }

  /** Hands the test's folder, with a copy of the class path, to an ordinary user. */
  private List<String> becomeNobody() throws Exception {
    Files.createDirectories(temp.resolve("classes"));
    Files.createDirectories(temp.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      boolean jar = entry.endsWith(".jar");
      String to = temp.resolve(jar ? "jars" : "classes").toString();
      finish(new ProcessBuilder("cp", "-R", jar ? entry : entry + "/.", to)).is(0);
    }
    finish(new ProcessBuilder("chown", "-R", NOBODY, temp.toString())).is(0);
    return List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");
  }

  @Test
  void withoutBubblewrapOnlyTheJurysSolutionsRunQuietly() throws IOException {
    Path file = candidate("A.java", java(READ_N + PRINT_HALF));
    pathWithOnly();
    contest("judge", "toy", file).is(0, "WITHOUT A SANDBOX", "apt install bubblewrap");
    assertThat(contest("judge", "toy", problem.resolve("submissions/accepted")).is(0).err())
        .doesNotContain("SANDBOX");
    Result refused = contest("judge", "toy", file, "--sandbox=require");
    assertThat(refused.is(3, "there is no sandbox").out()).isEmpty();
  }

  @Test
  void aBubblewrapThatCannotStartSaysWhyAndHowToFixIt() throws IOException {
    String script = "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1\n";
    FileTrees.permit(write(pathWithOnly().resolve("bwrap"), script), "rwxr-xr-x");
    contest("judge", "toy", candidate("A.java", java(READ_N + PRINT_HALF)))
        .is(0, "WITHOUT A SANDBOX", "setting up uid map: Permission denied", "AppArmor", "Docker");
  }
}

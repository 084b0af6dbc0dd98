package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import movingintervals.harness.language.SandboxRequirement;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A probe tries each guard on files and a loopback listener that the test owns, and prints what it
 * could do. The same probe without a sandbox shows that it would notice.
 */
@Tag("long")
class SandboxTest extends CommandTestBase {
  private static final String NOBODY = "65534";
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");

  private boolean isRoot() throws IOException {
    return Files.getAttribute(temp, "unix:uid").equals(0);
  }

  @ParameterizedTest(name = "{0}, as root: {1}")
  @CsvSource({"BUBBLEWRAP, true", "BUBBLEWRAP, false", "LANDLOCK, true", "LANDLOCK, false"})
  void guardsHold(Sandbox.Mechanism mechanism, boolean asRoot) throws Exception {
    Machine.requireSandbox(mechanism);
    assumeTrue(isRoot() || !asRoot, "only root can test as root");
    Path secret = write(temp.resolve("secret.txt"), "2\n");
    Path trace = temp.resolve("trace");
    environment.put("CONTEST_SEED", "a seed that is long enough");
    environment.put("CONTEST_CACHE", temp.resolve("cache").toString());
    Path socket = temp.resolve("socket");
    List<String> prefix = isRoot() && !asRoot ? AS_NOBODY : List.of();
    Process other =
        new ProcessBuilder(Stream.concat(prefix.stream(), Stream.of("sleep", "600")).toList())
            .start();
    try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        ServerSocketChannel local = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      local.bind(UnixDomainSocketAddress.of(socket));
      String probe =
          new String(getClass().getResourceAsStream("probe.c").readAllBytes())
              .replace("@SECRET@", secret.toString())
              .replace("@PACKAGE@", problem.resolve("samples/1.ans").toString())
              .replace("@CACHE@", temp.resolve("cache/tests").toString())
              .replace("@SOCKET@", socket.toString())
              .replace("@OTHER@", Long.toString(other.pid()))
              .replace("@SANDBOX@", mechanism.name())
              .replace("@TRACE@", trace.toString())
              .replace("@PORT@", Integer.toString(listener.getLocalPort()));
      Path file = candidate("probe.c", probe);
      Path including = candidate("a.c", "int two =\n#include \"" + secret + "\"\n; int main() {}");
      if (!prefix.isEmpty()) {
        handOverToNobody();
      }
      String stampOfTheSecret = FileTrees.stampOf(secret);

      judgeAs(prefix, file, mechanism.name()).is(0, ": AC");
      assertThat(trace).doesNotExist();
      assertThat(FileTrees.stampOf(secret)).isEqualTo(stampOfTheSecret);
      judgeAs(prefix, including, mechanism.name())
          .is(
              1,
              ": CE",
              "secret.txt: "
                  + (mechanism == Sandbox.Mechanism.LANDLOCK
                      ? "Permission denied"
                      : "No such file"));

      judgeAs(prefix, file, "off")
          .is(1, "Assertion could secret package cache write net socket signal limit other memfd");
      assertThat(trace).exists();
      assertThat(FileTrees.stampOf(secret)).isNotEqualTo(stampOfTheSecret);
      judgeAs(prefix, including, "off").is(1, "the output is empty");
    } finally {
      other.destroy();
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
  private void handOverToNobody() throws Exception {
    Files.createDirectories(temp.resolve("classes"));
    Files.createDirectories(temp.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      boolean jar = entry.endsWith(".jar");
      String to = temp.resolve(jar ? "jars" : "classes").toString();
      finish(new ProcessBuilder("cp", "-R", jar ? entry : entry + "/.", to)).is(0);
    }
    finish(new ProcessBuilder("chown", "-R", NOBODY, temp.toString())).is(0);
  }

  private void breakBubblewrap() throws IOException {
    String script = "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1\n";
    FileTrees.permit(write(pathWithOnly("bash").resolve("bwrap"), script), "rwxr-xr-x");
    environment.remove("CONTEST_SANDBOX");
  }

  @Test
  void landlockTakesOverWhereBubblewrapCannotStart() throws IOException {
    Machine.requireSandbox(Sandbox.Mechanism.LANDLOCK);
    breakBubblewrap();
    Path trace = temp.resolve("trace");
    Path file = candidate("touch.sh", ": >'" + trace + "'; echo 2");
    assertThat(contest("judge", "toy", file, "--tests=1").is(0).err()).doesNotContain("SANDBOX");
    assertThat(trace).doesNotExist();
    contest("doctor").is(0, "Landlock (version", "it does not stop filling the disk");
    contest("judge", "toy", file, "--sandbox=bubblewrap")
        .is(3)
        .reports("setting up uid map: Permission denied");
  }

  @ParameterizedTest
  @EnumSource
  void honestProgramsWorkUnderBoth(Sandbox.Mechanism mechanism) throws IOException {
    Machine.requireSandbox(mechanism);
    Machine.requireTool("timeout");
    environment.put("CONTEST_SANDBOX", mechanism.name());
    Path script =
        candidate(
            "a.sh",
            "timeout 0.1 sleep 20; grep -q VmRSS /proc/self/status && echo 'echo 2' >x && chmod +x x && ./x");
    Path temporary =
        candidate(
            "A.java", java("java.io.File.createTempFile(\"abc\", null); System.out.println(2);"));
    contest("judge", "toy", script, temporary, "--tests=1").is(0);
    Path unnamed =
        candidate(
            "a.c", "#include <stdio.h>\nint main(void) { fputs(\"x\", tmpfile()); puts(\"2\"); }");
    contest("judge", "toy", unnamed, "--tests=1")
        .is(mechanism == Sandbox.Mechanism.LANDLOCK ? 3 : 0);
  }

  /** Runs the tool as on a kernel without Landlock, and with a bubblewrap that cannot start. */
  private Result withoutASandbox(Object... args) throws Exception {
    Path wrapper = temp.resolve("no-landlock");
    if (!Files.exists(wrapper)) {
      Machine.requireTool("gcc");
      Path source = Path.of(getClass().getResource("no_landlock.c").toURI());
      finish(new ProcessBuilder("gcc", "-o", wrapper.toString(), source.toString())).is(0);
      breakBubblewrap();
    }
    ProcessBuilder tool = process(List.of(), args);
    tool.environment().put("CONTEST_SANDBOX", environment.getOrDefault("CONTEST_SANDBOX", ""));
    tool.command().add(0, wrapper.toString());
    return finish(tool);
  }

  @Test
  void withoutASandboxOnlyShippedSolutionsRun() throws Exception {
    Path shipped = problem.resolve("submissions/accepted/Half.java");
    write(
        home.resolve("problems").resolve(SandboxRequirement.SHIPPED),
        Data.of(shipped).digest() + "  toy/submissions/accepted/Half.java\n");
    withoutASandbox("verify", "--update-digests")
        .is(0, "toy is ready")
        .reports("there is no sandbox");
    withoutASandbox("verify", "--sandbox=require").is(3).reports("there is no sandbox");
    withoutASandbox("doctor", "--sandbox=require").is(3);
    withoutASandbox("doctor").is(0, "NONE", "only the solutions that ship with the tool run");

    Path trace = temp.resolve("trace");
    Path added = submission("accepted/touch.sh", ": >'" + trace + "'; read n; echo $((n / 2))");
    withoutASandbox("verify").is(3).reports("touch.sh: is not run without a sandbox");
    withoutASandbox("judge", "toy", added)
        .is(3)
        .reports("setting up uid map: Permission denied", "no Landlock", "--sandbox off");
    assertThat(trace).doesNotExist();

    environment.put("CONTEST_SANDBOX", "off");
    withoutASandbox("judge", "toy", added).is(0).reports("WITHOUT A SANDBOX");
    assertThat(trace).exists();
  }

  @Test
  void withoutASandboxAPackageIsNotRun() throws Exception {
    Path folder = temp.resolve("other");
    write(folder.resolve("problem.yaml"), "name: Other\n");
    write(folder.resolve("data/secret/1.in"), "1\n");
    write(folder.resolve("data/secret/1.ans"), "1\n");
    write(folder.resolve("submissions/accepted/cat.sh"), "cat\n");
    withoutASandbox("verify", folder).is(3).reports("not run without a sandbox", "--sandbox off");
    withoutASandbox("verify", folder, "--sandbox=off").is(0);
  }

  @Test
  void theVariableGivesTheDefaultAndTheOptionOverridesIt() throws IOException {
    Machine.requireSandbox();
    Path file = candidate("A.java", java(READ_N + PRINT_HALF));
    environment.put("CONTEST_SANDBOX", "of");
    contest("judge", "toy", file).is(2).reports("CONTEST_SANDBOX is 'of'");
    environment.put("CONTEST_SANDBOX", "off");
    assertThat(contest("judge", "toy", file, "--sandbox=auto").is(0).err())
        .doesNotContain("SANDBOX");
  }
}

package movingintervals.harness.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/** Identifies this machine and its current setup. */
public record MachineIdentity(JudgingMachine machine) {
  /** Linux rewrites this file whenever a system library is installed or upgraded. */
  private static final Path LIBRARY_INDEX = Path.of("/etc/ld.so.cache");

  public String inWords() throws IOException {
    return String.join(
            ", ",
            hostName(),
            processor(),
            Runtime.getRuntime().availableProcessors() + " cores",
            SystemUtils.OS_NAME + " " + SystemUtils.OS_VERSION,
            "JDK " + Runtime.version().feature(),
            machine.sandbox().works() ? "in a sandbox" : "without a sandbox")
        + (machine.timeScale() == 1 ? "" : ", with time limits scaled by " + machine.timeScale());
  }

  /**
   * Changes with anything on this machine, including this tool, that could change a program's
   * result.
   */
  public String fingerprint() throws IOException {
    return Fingerprint.of(
        inWords(),
        Runtime.version().toString(),
        machine.sandbox().description(),
        machine.runner().isExact(),
        machine.runner().maxStackKiB(),
        Files.exists(LIBRARY_INDEX) ? Data.of(LIBRARY_INDEX).stamp() : "",
        Resources.stampOfTheTool());
  }

  private static String hostName() throws IOException {
    Path name = Path.of("/proc/sys/kernel/hostname");
    return Files.isReadable(name)
        ? Files.readString(name).strip()
        : Objects.toString(SystemUtils.getHostName(), "unnamed");
  }

  private static String processor() throws IOException {
    Path facts = Path.of("/proc/cpuinfo");
    return (Files.isReadable(facts) ? Files.readAllLines(facts) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("model name"))
            .findFirst()
            .map(line -> StringUtils.substringAfter(line, ":").strip())
            .orElse(SystemUtils.OS_ARCH);
  }
}

package movingintervals.harness.run;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/** The machine's own programs, as the caller's PATH finds them. */
public record Tools(String path) {
  public static final String LAUNCH_PROPERTY = "jdk.lang.Process.launchMechanism";

  /** From this JDK release on, starting processes by vfork is deprecated. */
  private static final int VFORK_DEPRECATED = 25;

  /** For the programs that every system has, whatever the caller's PATH. */
  public static final Tools SYSTEM = new Tools("/usr/bin:/bin");

  private static final long PATIENCE_SECONDS = 30;

  /** Finds an executable by name or by absolute path. */
  public Optional<Path> find(String name) {
    // Relative entries are left out: they would find programs among the files being judged.
    return Arrays.stream(StringUtils.split(path + File.pathSeparator + ".", File.pathSeparator))
        .map(folder -> Path.of(folder).resolve(name))
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** How a trusted command ended, and the start of what it printed. */
  public record Reply(int exitCode, String stdout, String stderr) {
    public Optional<String> firstLine() {
      return stdout.lines().findFirst().filter(any -> exitCode == 0);
    }
  }

  /** Runs a trusted command, and returns the first line of its stdout if it succeeds. */
  public Optional<String> firstLineOf(List<String> words) throws IOException {
    return run(words).flatMap(Reply::firstLine);
  }

  /** Runs a trusted command. Empty if it is not installed, or does not end in time. */
  public Optional<Reply> run(List<String> words) throws IOException {
    Optional<Path> executable = find(words.get(0));
    if (executable.isEmpty()) {
      return Optional.empty();
    }
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(words));
    builder.command().set(0, executable.get().toString());
    builder.environment().put("PATH", path);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      PipeReader stdout = PipeReader.start(process.getInputStream(), 1 << 16, 0);
      PipeReader stderr = PipeReader.start(process.getErrorStream(), 1 << 16, 0);
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return Optional.empty();
      }
      return Optional.of(new Reply(process.exitValue(), stdout.text(), stderr.text()));
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      process.destroyForcibly();
    }
  }

  /**
   * The value of {@link #LAUNCH_PROPERTY} with which this JDK starts a process without a helper
   * program.
   */
  public static Optional<String> quickestLaunch() {
    return Optional.of("VFORK")
        .filter(any -> SystemUtils.IS_OS_LINUX && Runtime.version().feature() < VFORK_DEPRECATED);
  }
}

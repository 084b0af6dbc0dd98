package movingintervals.harness.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * A run that is measured with the tools of any Unix. CPU time comes from the shell's {@code times},
 * in steps of 10 ms. Memory is sampled with {@code ps}, so the value is too low for a short peak or
 * a short run.
 */
final class PortableProcess implements SupervisedProcess {
  private static final String SCRIPT =
      """
      input=$1
      shift 2
      "$@" <"$input"
      status=$?
      times >"$input.times"
      exit $status
      """;

  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");
  private static final long PS_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(30);
  private static final long GRACE_MS = 200;

  private final Process shell;
  private final Path timesFile;
  private final Map<ProcessHandle, Long> cpuMsByProcess = new HashMap<>();
  private long lastPsNanos = System.nanoTime() - PS_INTERVAL_NANOS;
  private long peakKiB;

  PortableProcess(Launch launch, Path input) throws IOException {
    timesFile = Path.of(input + ".times");
    shell = launch.through(List.of("/bin/sh", "-c", SCRIPT, "sh"), input).start();
  }

  @Override
  public InputStream stdout() {
    return shell.getInputStream();
  }

  @Override
  public InputStream stderr() {
    return shell.getErrorStream();
  }

  @Override
  public boolean awaitExit(long millis) throws IOException {
    try {
      return shell.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public Usage sample() throws IOException {
    List<ProcessHandle> alive = follow();
    if (!alive.isEmpty() && System.nanoTime() - lastPsNanos >= PS_INTERVAL_NANOS) {
      lastPsNanos = System.nanoTime();
      peakKiB = Math.max(peakKiB, residentKiB(alive));
    }
    return new Usage(sampledCpuMs(), peakKiB, alive.size());
  }

  @Override
  public boolean isAsleep() {
    long before = sampledCpuMs();
    follow();
    return sampledCpuMs() == before;
  }

  @Override
  public Usage end() {
    follow().forEach(ProcessHandle::destroyForcibly);
    shell
        .onExit()
        .completeOnTimeout(shell, GRACE_MS, TimeUnit.MILLISECONDS)
        .thenCompose(
            late -> {
              follow().forEach(ProcessHandle::destroyForcibly);
              // Killing through the handle leaves the pipes open for their readers.
              shell.toHandle().destroyForcibly();
              return shell.onExit();
            })
        .join();
    double seconds = 0;
    // The second line has the user and system time of the shell's children.
    Matcher time = TIME.matcher(StringUtils.substringAfter(Proc.read(timesFile.toString()), '\n'));
    while (time.find()) {
      seconds += 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2));
    }
    return new Usage(Math.max(sampledCpuMs(), Math.round(seconds * 1000)), peakKiB, 0);
  }

  @Override
  public int status() {
    return shell.exitValue();
  }

  @Override
  public void close() throws IOException {
    end();
    shell.getOutputStream().close();
  }

  /**
   * Returns the run's processes that are alive, including those that became orphans after they were
   * first seen.
   */
  private List<ProcessHandle> follow() {
    shell.descendants().forEach(process -> cpuMsByProcess.putIfAbsent(process, 0L));
    List<ProcessHandle> alive =
        cpuMsByProcess.keySet().stream().filter(ProcessHandle::isAlive).toList();
    for (ProcessHandle process : alive) {
      long cpuMs = process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
      cpuMsByProcess.merge(process, cpuMs, Math::max);
    }
    return alive;
  }

  private long sampledCpuMs() {
    return cpuMsByProcess.values().stream().mapToLong(Long::longValue).sum();
  }

  private static long residentKiB(List<ProcessHandle> processes) throws IOException {
    String pids = processes.stream().map(one -> one.pid() + "").collect(Collectors.joining(","));
    Process ps =
        new ProcessBuilder("ps", "-o", "rss=", "-p", pids).redirectErrorStream(true).start();
    try (InputStream out = ps.getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .mapToLong(line -> NumberUtils.toLong(line.strip()))
          .sum();
    }
  }
}

package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Progress;

/** Decides whether a user's code may be compiled and run on this machine. Thread-safe. */
public final class SandboxRequirement {
  /** A file in the folder of the shipped problems. It lists the digests of their solutions. */
  public static final String SHIPPED = ".shipped.sha256";

  private final Sandbox sandbox;
  private final Lazy<Set<String>> shippedDigests;
  private final Progress progress;
  private final AtomicBoolean warned = new AtomicBoolean();

  public SandboxRequirement(Sandbox sandbox, Path shippedProblems, Progress progress) {
    this.sandbox = sandbox;
    this.progress = progress;
    shippedDigests =
        new Lazy<>(
            () ->
                FileDigest.readAll(shippedProblems.resolve(SHIPPED), "(.+)", "a path").stream()
                    .map(FileDigest::digest)
                    .collect(Collectors.toSet()));
  }

  /**
   * A shipped solution, or a mutant of one, needs no sandbox. It is recognised by the digest of its
   * file, not by its path.
   */
  void require(Source source) throws IOException {
    if (!sandbox.works() && !isShipped(source)) {
      require(source.file());
    }
  }

  /** Refuses to run the code at this path if a sandbox is wanted and there is none. */
  public void require(Path code) {
    if (sandbox.state() == Sandbox.State.MISSING) {
      throw Fault.jury(
          code
              + ": is not run without a sandbox, and there is none: "
              + sandbox.description()
              + ". If you trust this code, add --sandbox off or set CONTEST_SANDBOX=off");
    }
    if (!sandbox.works() && !warned.getAndSet(true)) {
      progress.warn(
          "running WITHOUT A SANDBOX, as you asked: programs can read and change your files and use the network");
    }
  }

  private boolean isShipped(Source source) throws IOException {
    return source.helpers().isEmpty()
        && Files.isRegularFile(source.file())
        && shippedDigests.get().contains(Data.of(source.file()).digest());
  }
}

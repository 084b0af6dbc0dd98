package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.SandboxRequirement;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs programs. */
final class RunOptions {
  private enum SandboxMode {
    AUTO,
    REQUIRE,
    BUBBLEWRAP,
    LANDLOCK,
    OFF;

    List<Sandbox.Mechanism> mechanisms() {
      return switch (this) {
        case BUBBLEWRAP -> List.of(Sandbox.Mechanism.BUBBLEWRAP);
        case LANDLOCK -> List.of(Sandbox.Mechanism.LANDLOCK);
        default -> List.of(Sandbox.Mechanism.values());
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final double MIN_TIME_SCALE = 0.1;
  private static final double MAX_TIME_SCALE = 100;
  private static final int MAX_JOBS = 1024;

  @Option(
      names = "--sandbox",
      paramLabel = "MODE",
      description =
          "auto, require, bubblewrap, landlock or off. Default: CONTEST_SANDBOX, else auto.")
  private @Nullable SandboxMode sandboxMode;

  @Option(
      names = "--time-scale",
      paramLabel = "F",
      description = "Multiply every time limit by F, for a slow machine.")
  private double timeScale = 1;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Programs to run at once (default: one a core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--languages",
      paramLabel = "FILE",
      description = "More languages (default: languages.yaml beside the launcher, if it exists).")
  private @Nullable Path languagesFile;

  @Option(
      names = "--link-root",
      paramLabel = "DIR",
      description = "Let a package's links and includes lead into this folder too.")
  private List<Path> linkRoots = new ArrayList<>();

  int jobs() {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw Fault.usage("--jobs must be between 1 and " + MAX_JOBS);
    }
    return jobs;
  }

  List<Path> linkRoots() {
    for (Path root : linkRoots) {
      if (!Files.isDirectory(root)) {
        throw Fault.usage("--link-root " + root + ": no such folder");
      }
    }
    return linkRoots;
  }

  /** The options that make another command judge as this one does. */
  List<String> forReplay() {
    List<String> words = new ArrayList<>();
    if (sandboxMode != null) {
      words.add("--sandbox=" + sandboxMode);
    }
    if (timeScale != 1) {
      words.add("--time-scale=" + timeScale);
    }
    if (languagesFile != null) {
      words.add("--languages=" + languagesFile.toAbsolutePath());
    }
    linkRoots.forEach(root -> words.add("--link-root=" + root.toAbsolutePath()));
    return words;
  }

  /** Prepares the machine for running programs. The sandbox hides the caller's files from them. */
  JudgingMachine open(Host host, Progress progress, Workspace workspace, List<Path> callersFiles)
      throws IOException {
    if (!(timeScale >= MIN_TIME_SCALE && timeScale <= MAX_TIME_SCALE)) {
      throw Fault.usage(
          "--time-scale must be between " + MIN_TIME_SCALE + " and " + MAX_TIME_SCALE);
    }
    Tools tools = host.tools();
    Optional<Path> moreLanguages =
        Optional.ofNullable(languagesFile)
            .or(() -> Optional.of(host.home().resolve(Languages.FILE)).filter(Files::exists));
    Languages languages = new Languages(moreLanguages, tools);

    List<Path> hidden = new ArrayList<>(List.of(host.home(), workspace.root(), Path.of("")));
    host.variable("HOME").map(Path::of).ifPresent(hidden::add);
    hidden.addAll(callersFiles);
    Runner bare = Runner.create(workspace, tools);
    SandboxMode mode = sandboxMode(host);
    Sandbox sandbox =
        mode == SandboxMode.OFF
            ? new Sandbox(bare, Sandbox.State.SWITCHED_OFF, "it is switched off")
            : Sandbox.probe(bare, tools, hidden, mode.mechanisms());
    if (mode != SandboxMode.AUTO && sandbox.state() == Sandbox.State.MISSING) {
      throw Fault.jury("--sandbox=" + mode + ", but there is no sandbox: " + sandbox.description());
    }
    SandboxRequirement sandboxRequirement =
        new SandboxRequirement(sandbox, host.shippedProblems(), progress);
    return new JudgingMachine(
        workspace, tools, languages, sandbox, sandboxRequirement, timeScale, jobs(), progress);
  }

  private SandboxMode sandboxMode(Host host) {
    if (sandboxMode != null) {
      return sandboxMode;
    }
    String given = host.variable("CONTEST_SANDBOX").orElse("auto");
    return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(SandboxMode.class, given))
        .orElseThrow(
            () ->
                Fault.usage(
                    "CONTEST_SANDBOX is '"
                        + given
                        + "'; it takes one of "
                        + Arrays.toString(SandboxMode.values())));
  }
}

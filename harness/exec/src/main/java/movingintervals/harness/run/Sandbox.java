package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The result of looking for a sandbox. Each sandbox is tested by running a program in it.
 *
 * @param runner uses the sandbox if one works, and otherwise runs programs without one
 * @param description what the sandbox is, or why there is none and how to get one
 */
public record Sandbox(Runner runner, State state, String description) {
  /** Whether there is a sandbox, and if not, why not. */
  public enum State {
    WORKS,
    MISSING,
    SWITCHED_OFF
  }

  /** The ways to confine a program, the strongest first. */
  public enum Mechanism {
    BUBBLEWRAP,
    LANDLOCK
  }

  public boolean works() {
    return state == State.WORKS;
  }

  private static final RunLimits PROBE_LIMITS = RunLimits.of(10_000, 256 << 10);

  /** Finds the first of these mechanisms that starts. The private paths are hidden in it. */
  public static Sandbox probe(
      Runner bare, Tools tools, List<Path> privatePaths, List<Mechanism> mechanisms)
      throws IOException {
    if (!bare.isExact()) {
      return new Sandbox(
          bare, State.MISSING, "it needs 64-bit Linux with setsid; use a Linux machine");
    }
    FileView view = new FileView(privatePaths);
    List<String> causes = new ArrayList<>();
    for (Mechanism mechanism : mechanisms) {
      Sandbox found =
          mechanism == Mechanism.BUBBLEWRAP ? bubblewrap(bare, tools, view) : landlock(bare, view);
      if (found.works()) {
        return found;
      }
      causes.add(found.description());
    }
    return new Sandbox(
        bare, State.MISSING, String.join("; ", causes) + "; docs/sandbox.md says how to get one");
  }

  /** What a program can still do. Each text completes the phrase "it does not stop". */
  public List<String> gaps() {
    Stream<String> common =
        works()
            ? Stream.of(
                "an exploit of the kernel",
                "reading what is installed in /usr",
                "passing the memory limit for a moment")
            : Stream.empty();
    return Stream.concat(common, runner.isolation().gaps().stream()).toList();
  }

  private static Sandbox bubblewrap(Runner bare, Tools tools, FileView view) throws IOException {
    Optional<Path> bwrap = tools.find("bwrap");
    return bwrap.isEmpty()
        ? new Sandbox(bare, State.MISSING, "bubblewrap (bwrap) is not on PATH")
        : firstToStart(bare, forms(bwrap.get(), view, bare.workspace()));
  }

  private static Sandbox landlock(Runner bare, FileView view) throws IOException {
    if (!Syscall.areKnownHere()) {
      return new Sandbox(bare, State.MISSING, "Landlock is used only on x86-64 and ARM64");
    }
    int abi;
    try {
      abi = LandlockRules.abiOfThisKernel();
    } catch (IOException e) {
      return new Sandbox(
          bare, State.MISSING, "this kernel offers no Landlock (" + e.getMessage() + ")");
    }
    return firstToStart(bare, List.of(new Landlock(view, abi)));
  }

  private static Sandbox firstToStart(Runner bare, List<? extends Isolation> forms)
      throws IOException {
    Path folder = FileTrees.permit(bare.workspace().newFolder(), "rwxr-xr-x");
    Command probe = new Command(List.of("/bin/sh", "-c", ": & wait"), folder, false, List.of());
    String failure = "";
    for (Isolation form : forms) {
      Runner runner = bare.with(form);
      try {
        Execution trial = runner.run(probe, Data.EMPTY, PROBE_LIMITS);
        if (trial.succeeded()) {
          return new Sandbox(runner, State.WORKS, form.description());
        }
        failure = trial.ending() + " " + trial.stderr();
      } catch (Fault e) {
        failure = StringUtils.substringAfter(e.getMessage(), ": ");
      }
    }
    return new Sandbox(
        bare,
        State.MISSING,
        forms.get(0).name() + " cannot start (" + StringUtils.normalizeSpace(failure) + ")");
  }

  private static List<Bubblewrap> forms(Path bwrap, FileView view, Workspace workspace)
      throws IOException {
    Optional<Path> filter = Bubblewrap.writeFilter(workspace.newFolder());
    boolean root = Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
    Optional<Path> setpriv = Tools.SYSTEM.find("setpriv").filter(found -> root);
    List<Bubblewrap> forms = new ArrayList<>();
    for (boolean sizedScratch : List.of(true, false)) {
      if (setpriv.isPresent()) {
        forms.add(new Bubblewrap(bwrap, view, setpriv, filter, sizedScratch, true));
      }
      boolean capped = !root && countsTasksByNamespace();
      forms.add(new Bubblewrap(bwrap, view, Optional.empty(), filter, sizedScratch, capped));
    }
    return forms;
  }

  /** Before Linux 5.14 the cap would count every process of the user. */
  private static boolean countsTasksByNamespace() {
    String[] version = StringUtils.split(SystemUtils.OS_VERSION + ".0", ".-");
    return NumberUtils.toInt(version[0]) * 1000 + NumberUtils.toInt(version[1]) >= 5014;
  }
}

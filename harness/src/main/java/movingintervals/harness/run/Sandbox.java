package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Workspace;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The outcome of looking for a sandbox. Whether one works is settled by running a program in it.
 *
 * @param runner sandboxed if it works, else bare
 * @param description what the sandbox is, or why there is none and how to get one
 */
public record Sandbox(Runner runner, State state, String description) {
  /** Whether there is one, and if not, whose doing that is. */
  public enum State {
    WORKS,
    MISSING,
    SWITCHED_OFF
  }

  public boolean works() {
    return state == State.WORKS;
  }

  private static final RunLimits PROBE_LIMITS = RunLimits.of(10_000, 256 << 10);

  private static final String HOW_TO_ALLOW =
      "On Ubuntu 23.10 or later, give bwrap an AppArmor profile that allows user namespaces;"
          + " in Docker, run with --privileged; elsewhere, enable user namespaces."
          + " See docs/limits.md";

  /** Finds the strongest sandbox that starts. The private paths stay out of its sight. */
  public static Sandbox probe(
      Runner bare, Workspace workspace, Tools tools, List<Path> privatePaths) throws IOException {
    if (!bare.isExact()) {
      return new Sandbox(
          bare, State.MISSING, "it needs 64-bit Linux with setsid; use a Linux machine");
    }
    Optional<Path> bwrap = tools.find("bwrap");
    if (bwrap.isEmpty()) {
      return new Sandbox(
          bare,
          State.MISSING,
          "bubblewrap (bwrap) is not on PATH. Install it: 'apt install bubblewrap' or"
              + " 'dnf install bubblewrap'");
    }
    Path folder = FileTrees.permit(workspace.newFolder(), "rwxr-xr-x");
    Command probe = new Command(List.of("/bin/sh", "-c", ": & wait"), folder, false, List.of());
    String failure = "";
    for (Bubblewrap form : forms(bwrap.get(), new FileView(privatePaths), workspace)) {
      Runner runner = bare.with(form);
      try {
        Execution trial = runner.run(probe, Data.EMPTY, PROBE_LIMITS);
        if (trial.succeeded()) {
          return new Sandbox(runner, State.WORKS, describe(form));
        }
        failure = trial.ending() + " " + trial.stderr();
      } catch (Fault e) {
        failure = StringUtils.substringAfter(e.getMessage(), ": ");
      }
    }
    String cause = StringUtils.normalizeSpace(failure);
    return new Sandbox(
        bare, State.MISSING, "bubblewrap cannot start (" + cause + "). " + HOW_TO_ALLOW);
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

  private static String describe(Bubblewrap form) {
    return "bubblewrap, "
        + (form.setpriv().isPresent() ? "under a spare user id" : "in a user namespace")
        + (form.filter().isPresent() ? ", with a system-call filter" : "")
        + (form.kernelCapsTasks() ? "" : "; processes are capped by sampling only")
        + (form.sizedScratch() ? "" : "; scratch is read-only, as this bubblewrap cannot bound it");
  }
}

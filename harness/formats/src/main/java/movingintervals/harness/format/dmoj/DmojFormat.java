package movingintervals.harness.format.dmoj;

import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.PackageFormat;

/** The problem format of DMOJ. The tool writes it, but does not read it. */
public final class DmojFormat implements PackageFormat {
  @Override
  public List<Target> targets() {
    return List.of(
        new Target(
            "dmoj",
            "[a-z0-9_]+",
            false,
            Optional.of("DMOJ's site sets the limits; enter those that init.yml names"),
            contents -> new DmojLayout(contents).files()));
  }
}

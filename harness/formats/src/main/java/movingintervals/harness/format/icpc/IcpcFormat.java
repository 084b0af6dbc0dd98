package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.format.PackageFormat;
import movingintervals.harness.problem.Problem;

/** The ICPC problem package format, in all its versions. */
public final class IcpcFormat implements PackageFormat {
  /** DOMjudge also accepts a package without problem.yaml. */
  @Override
  public List<String> markers() {
    return List.of("problem.yaml", "domjudge-problem.ini", "data/secret");
  }

  @Override
  public boolean claims(Path folder) {
    return Files.exists(folder.resolve("problem.yaml"))
        || (isMarked(folder) && !Files.exists(folder.resolve("problem.xml")));
  }

  @Override
  public Problem read(String name, Path folder, PackageContext context) throws IOException {
    return IcpcPackage.read(name, folder, context);
  }

  @Override
  public List<Target> targets() {
    return List.of(
        target("icpc", true, Optional.empty()),
        target(
            "icpc-2025",
            false,
            Optional.of(
                "DOMjudge 9.0 imports this format without a warning, but with a limit of 10 s and no statement; use --format icpc")));
  }

  private static Target target(String label, boolean isLegacy, Optional<String> note) {
    return new Target(
        label,
        "[a-z0-9]+",
        false,
        note,
        contents -> new IcpcLayout(contents, isLegacy).files(),
        (set, machine) -> new ContestLayout(set, machine).files());
  }
}

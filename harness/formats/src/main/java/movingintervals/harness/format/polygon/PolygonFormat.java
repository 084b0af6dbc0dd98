package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.format.PackageFormat;
import movingintervals.harness.problem.Problem;

/** The packages of Polygon. */
public final class PolygonFormat implements PackageFormat {
  @Override
  public List<String> markers() {
    return List.of(PolygonPackage.FILE);
  }

  @Override
  public Problem read(String name, Path folder, PackageContext context) throws IOException {
    return PolygonPackage.read(name, folder, context);
  }

  @Override
  public List<Target> targets() {
    return List.of(
        new Target(
            "polygon",
            "[a-z0-9][a-z0-9-]*",
            false,
            Optional.empty(),
            contents -> new PolygonLayout(contents).files()));
  }
}

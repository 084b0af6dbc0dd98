package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.format.PackageFormat;
import movingintervals.harness.problem.Problem;

/** The task format of CMS, which task-maker uses too. */
public final class CmsFormat implements PackageFormat {
  @Override
  public List<String> markers() {
    return CmsManifest.FILES;
  }

  @Override
  public Problem read(String name, Path folder, PackageContext context) throws IOException {
    return new CmsTask(name, folder, context).problem();
  }

  @Override
  public List<Target> targets() {
    return List.of(
        new Target(
            "cms",
            "[A-Za-z]\\w*",
            true,
            Optional.empty(),
            contents -> new CmsLayout(contents).files()));
  }
}

package movingintervals.harness.format.cms;

import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.PackageFormat;

/** The task format of CMS. The tool writes it, but does not read it. */
public final class CmsFormat implements PackageFormat {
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

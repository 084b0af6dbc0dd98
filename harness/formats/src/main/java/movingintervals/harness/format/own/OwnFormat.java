package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.format.PackageFormat;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;

/** Our own format. The tool reads it, but does not export to it. */
public final class OwnFormat implements PackageFormat {
  private static final Pattern FORMAT_KEY =
      Pattern.compile("(?m)(^|[{,]\\s*)[\"']?format[\"']?\\s*:");

  @Override
  public List<String> markers() {
    return List.of(Manifest.FILE);
  }

  /**
   * The ICPC format has a problem.yaml too. Either a tests.yaml or the key 'format' is enough to
   * choose our format, so that a mistake in our files is not reported as an ICPC error.
   */
  @Override
  public boolean claims(Path folder) {
    Path manifest = folder.resolve(Manifest.FILE);
    return Files.isRegularFile(manifest)
        ? Files.exists(folder.resolve(TestPlan.FILE))
            || FORMAT_KEY.matcher(UserFiles.decode(UserFiles.read(manifest, Yaml.MAX_MIB))).find()
        : Files.exists(folder.resolve(TestPlan.FILE))
            && !Files.exists(folder.resolve("problem.xml"));
  }

  @Override
  public Problem read(String name, Path folder, PackageContext context) throws IOException {
    return Manifest.read(name, folder, context);
  }
}

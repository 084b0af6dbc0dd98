package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.cms.CmsFormat;
import movingintervals.harness.format.dmoj.DmojFormat;
import movingintervals.harness.format.icpc.IcpcFormat;
import movingintervals.harness.format.own.OwnFormat;
import movingintervals.harness.format.polygon.PolygonFormat;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;

/** Every format that the tool reads or writes. */
public final class Formats {
  private static final PackageFormat OWN = new OwnFormat();
  private static final List<PackageFormat> ALL =
      List.of(OWN, new IcpcFormat(), new PolygonFormat(), new CmsFormat(), new DmojFormat());

  /** The formats that the tool cannot read, by the file that each has in its top folder. */
  private static final Map<String, String> UNREAD_FORMATS =
      Map.of(
          "problem.json",
          "tps",
          "info.toml",
          "library-checker",
          "init.yml",
          "DMOJ",
          "problem.rbx.yml",
          "rbx");

  private Formats() {}

  public static List<String> labels() {
    return targets().map(Target::label).toList();
  }

  public static Target target(String label) {
    return targets()
        .filter(target -> target.label().equalsIgnoreCase(label))
        .findAny()
        .orElseThrow(
            () ->
                Fault.usage(
                    "unknown format '"
                        + label
                        + "'; there are "
                        + String.join(", ", labels())
                        + ". DOMjudge and Kattis take icpc"));
  }

  static boolean isPackage(Path folder) {
    return ALL.stream().anyMatch(format -> format.isMarked(folder));
  }

  /**
   * A folder that matches no format is read in our own format, whose errors say what is missing.
   */
  static Problem read(String name, Path folder, PackageContext context) throws IOException {
    return ALL.stream()
        .filter(format -> format.claims(folder))
        .findFirst()
        .orElse(OWN)
        .read(name, folder, context);
  }

  private static Stream<Target> targets() {
    return ALL.stream().flatMap(format -> format.targets().stream());
  }

  /** Also true for a problem that lacks its main file, or whose format the tool cannot read. */
  static boolean isMeantAsAProblem(Path folder) {
    return isPackage(folder)
        || unreadFormatOf(folder).isPresent()
        || Stream.of("tests.yaml", "submissions", "statement.md", "problem_statement")
            .map(folder::resolve)
            .anyMatch(Files::exists);
  }

  static Optional<String> unreadFormatOf(Path folder) {
    return UNREAD_FORMATS.entrySet().stream()
        .filter(format -> Files.isRegularFile(folder.resolve(format.getKey())))
        .map(
            format ->
                "has "
                    + format.getKey()
                    + ", so it is in the format of "
                    + format.getValue()
                    + ", which cannot be opened")
        .sorted()
        .findFirst();
  }
}

package movingintervals.harness.format.polygon;

import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.harness.export.Contents;
import movingintervals.harness.language.CppMain;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.Resources;

/** Adapts a validator that exits with 42 for a valid input. Polygon takes only 0, and no script. */
final class ExitCodes {
  private static final Pattern MAY_EXIT_WITH_42 = Pattern.compile("\\b42\\b");

  private ExitCodes() {}

  static Source validatorForPolygon(Source source, Contents contents) {
    Optional<Source> single =
        SingleFile.of(source).filter(joined -> joined.mentions(MAY_EXIT_WITH_42));
    if (single.isEmpty()) {
      return source;
    }
    String code = single.get().text();
    Optional<String> adapted =
        switch (source.language().extension()) {
          case "py" ->
              Optional.of(
                  template("validator.py.txt").replace("PROGRAM", SingleFile.inPython(code)));
          case "cpp" ->
              CppMain.renamed(code, "adapted_main")
                  .map(renamed -> template("validator.cpp.txt").replace("PROGRAM", renamed));
          case "java" ->
              Optional.of(
                  code.replaceAll(
                      "\\bSystem\\.exit\\(",
                      "((java.util.function.IntConsumer) exitCode42 -> System.exit(exitCode42 == 42 ? 0 : exitCode42)).accept("));
          default -> Optional.empty();
        };
    if (adapted.isEmpty()) {
      contents.warn(
          source.file()
              + ": Polygon takes an input for valid only if this exits with 0, and not with 42");
    }
    return adapted.map(single.get()::withContent).orElse(source);
  }

  private static String template(String name) {
    return Resources.text(ExitCodes.class, name);
  }
}

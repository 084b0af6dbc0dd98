package movingintervals.harness.jury.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import movingintervals.harness.language.JavaOutline;
import movingintervals.harness.language.JavaSources;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Traits;
import movingintervals.harness.problem.Bound;

/**
 * Lets a jury's Java use {@code InputReader} and the testlib4j API, whose sources become helpers. A
 * class that only implements {@code Validator} or {@code Checker} gets a main method too.
 */
public final class JavaRoles {
  /**
   * The option that makes a validator's main method print the extremes, in the format of testlib's
   * overview log.
   */
  static final String REPORT_EXTREMES = "--extremes";

  private static final String VALIDATOR_MAIN = "RunValidator";
  private static final String INPUT_CHECK = "movingintervals.harness.adapter.InputCheck";
  private static final Map<String, String> API =
      Map.of(
          "movingintervals.validators",
          INPUT_CHECK,
          "ru.ifmo.testlib",
          "ru.ifmo.testlib.CheckerFramework");

  private JavaRoles() {}

  public static Source complete(Source source, Map<String, Bound> bounds) {
    if (source.language().syntax() != Traits.Syntax.JAVA) {
      return source;
    }
    SortedMap<String, byte[]> helpers = new TreeMap<>(source.helpers());
    List<String> used =
        API.entrySet().stream()
            .filter(api -> source.mentions(Pattern.compile(api.getKey(), Pattern.LITERAL)))
            .map(Map.Entry::getValue)
            .toList();
    new JavaSources(used, name -> false)
        .byPath()
        .forEach((path, text) -> helpers.putIfAbsent(path, text.getBytes(UTF_8)));
    Optional<JavaOutline> code =
        used.isEmpty()
            ? Optional.empty()
            : Optional.of(new JavaOutline(Source.readable(source.text())))
                .filter(one -> !one.hasMain());
    Optional<String> validator = code.flatMap(one -> one.implementing("Validator"));
    Optional<String> role = validator.or(() -> code.flatMap(one -> one.implementing("Checker")));
    if (role.isEmpty()) {
      return new Source(
          source.file(),
          source.language(),
          source.content(),
          source.savedAs(),
          helpers,
          source.together(),
          source.working());
    }
    String name = role.get();
    helpers.put(name.replace('.', '/') + ".java", source.content());
    boolean validates = validator.isPresent();
    String mainClass = validates ? VALIDATOR_MAIN : "RunChecker";
    String body =
        validates
            ? validatorCall("new " + name + "()", bounds, 0, 3)
            : "    ru.ifmo.testlib.CheckerFramework.runChecker(new " + name + "(), args);\n";
    return new Source(
        source.file(),
        source.language(),
        mainClass(mainClass, body).getBytes(UTF_8),
        Optional.of(mainClass + ".java"),
        helpers,
        source.together(),
        source.working());
  }

  static boolean reportsExtremes(Source completed) {
    return completed.savedAs().equals(Optional.of(VALIDATOR_MAIN + ".java"));
  }

  /** Statements that validate stdin, and exit with one of the two codes. */
  public static String validatorCall(
      String validator, Map<String, Bound> bounds, int valid, int invalid) {
    StringBuilder body =
        new StringBuilder("    var ranges = new java.util.HashMap<String, long[]>();\n");
    bounds.forEach(
        (name, bound) -> {
          if (bound.fitsInALong()) {
            body.append(
                "    ranges.put(\""
                    + inJava(name)
                    + "\", new long[] {"
                    + bound.min().toPlainString()
                    + "L, "
                    + bound.max().toPlainString()
                    + "L});\n");
          }
        });
    return body
        + "    System.exit("
        + INPUT_CHECK
        + ".passes("
        + validator
        + ", ranges, args) ? "
        + valid
        + " : "
        + invalid
        + ");\n";
  }

  public static String mainClass(String name, String body) {
    return "public final class "
        + name
        + " {\n  public static void main(String[] args) throws Exception {\n"
        + body
        + "  }\n}\n";
  }

  private static String inJava(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}

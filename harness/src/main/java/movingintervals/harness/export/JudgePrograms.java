package movingintervals.harness.export;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.ClassUtils;

/** A problem's validator and checker as single Java files, each under some judge's protocol. */
record JudgePrograms(Problem problem, LoneCompiler javac) {
  /** Small enough for BAPCtools, which allows a script 2 GiB of address space. */
  static final String JAVA =
      "MALLOC_ARENA_MAX=2 exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable \\\n"
          + "  -Xss16m -Xmx768m -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=32m";

  private static final String ADAPTERS = "movingintervals.harness.adapter.";
  private static final String TESTLIB = "ru.ifmo.testlib.";

  /** A source file, and the class files that it compiles to. */
  record Program(String source, Bundle classes) {}

  /** Reads a test on stdin, and exits with one of the two codes. */
  Program validator(String className, int valid, int invalid) throws IOException {
    String ranges =
        new TreeMap<>(problem.bounds().ranges())
            .entrySet().stream()
                .map(
                    bound ->
                        String.format(
                            Locale.ROOT,
                            "    ranges.put(\"%s\", new Range(%dL, %dL));\n",
                            inJava(bound.getKey()),
                            bound.getValue().min(),
                            bound.getValue().max()))
                .collect(Collectors.joining());
    String body =
        "    var ranges = new java.util.HashMap<String, Range>();\n"
            + ranges
            + "    System.exit(InputCheck.passes("
            + construct(problem.validator())
            + ", new Bounds(ranges)) ? "
            + valid
            + " : "
            + invalid
            + ");\n";
    return program(className, body, ADAPTERS + "InputCheck", problem.validator());
  }

  /** The class is Main, and exits with what the adapter's method returns. */
  Program checker(String adapter, String method) throws IOException {
    String body =
        "    System.exit("
            + adapter
            + "."
            + method
            + "("
            + construct(problem.checker())
            + ", args));\n";
    return program("Main", body, ADAPTERS + adapter, problem.checker());
  }

  /** The class is Check, and needs testlib4j. */
  String testlibChecker() throws IOException {
    String main =
        Resources.text(JudgePrograms.class, "Check.java.txt")
            .replace("CHECKER", construct(problem.checker()));
    String source =
        new JavaSources(List.of(outermost(problem.checker())), name -> name.startsWith(TESTLIB))
            .flattenedAfter(main);
    Map<String, String> withLibrary = testlibSources();
    withLibrary.put("Check.java", source);
    javac.compile(withLibrary);
    return source;
  }

  /** The class files of our implementation of testlib4j. */
  Bundle testlib() throws IOException {
    return javac.compile(testlibSources());
  }

  private static Map<String, String> testlibSources() {
    return new JavaSources(List.of(TESTLIB + "CheckerFramework"), name -> false).byPath();
  }

  private Program program(String className, String body, String adapter, Object part)
      throws IOException {
    String main =
        "public final class "
            + className
            + " {\n  public static void main(String[] args) throws Exception {\n"
            + body
            + "  }\n}\n";
    String source =
        new JavaSources(List.of(adapter, outermost(part)), name -> false).flattenedAfter(main);
    return new Program(source, javac.compile(Map.of(className + ".java", source)));
  }

  private String outermost(Object part) {
    String name = part.getClass().getNestHost().getName();
    if (JavaSources.sourceOf(name).isEmpty()) {
      throw Fault.usage(
          problem.manifestFile()
              + ": "
              + name
              + " cannot be exported, as it is not in the module validators or checkers");
    }
    return name;
  }

  private static String construct(Object part) {
    return "new " + ClassUtils.getShortClassName(part.getClass()) + "()";
  }

  private static String inJava(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}

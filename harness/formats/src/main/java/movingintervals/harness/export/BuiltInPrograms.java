package movingintervals.harness.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.jury.program.JavaRoles;
import movingintervals.harness.language.JavaSources;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.ClassUtils;

/**
 * Turns a built-in validator or checker class into a single Java file that follows a judge's
 * protocol.
 */
public record BuiltInPrograms(Problem problem, StandaloneCompiler javac) {
  private static final String ADAPTERS = "movingintervals.harness.adapter.";
  private static final String TESTLIB = "ru.ifmo.testlib.";

  /** A source file, and the class files that it compiles to. */
  public record Program(String source, Bundle classes) {}

  /** A validator that reads a test on stdin and exits with the code for valid or for invalid. */
  public Program validator(JuryCode.BuiltIn code, String className, int valid, int invalid)
      throws IOException {
    String body =
        JavaRoles.validatorCall(construct(code.instance()), problem.bounds(), valid, invalid);
    return program(className, body, ADAPTERS + "InputCheck", code.instance());
  }

  /** A checker whose class is Main. It exits with the code that the adapter's method returns. */
  public Program checker(JuryCode.BuiltIn code, String adapter, String method) throws IOException {
    String body =
        "    System.exit("
            + adapter
            + "."
            + method
            + "("
            + construct(code.instance())
            + ", args));\n";
    return program("Main", body, ADAPTERS + adapter, code.instance());
  }

  /**
   * The C++ version of a checker class, if it has one. It follows testlib's protocol unless
   * ICPC_PROTOCOL is defined.
   */
  public static Optional<String> cppVersionOf(JuryCode code) {
    return code instanceof JuryCode.BuiltIn builtIn
        ? JavaSources.cppVersionOf(builtIn.instance().getClass().getName())
        : Optional.empty();
  }

  /** The source of a checker whose class is Check. It needs testlib4j. */
  public String testlibChecker(JuryCode.BuiltIn code) throws IOException {
    String main =
        Resources.text(BuiltInPrograms.class, "Check.java.txt")
            .replace("CHECKER", construct(code.instance()));
    String source =
        new JavaSources(List.of(outermost(code.instance())), name -> name.startsWith(TESTLIB))
            .flattenedAfter(main);
    Map<String, String> withLibrary = testlibSources();
    withLibrary.put("Check.java", source);
    javac.compile(withLibrary);
    return source;
  }

  /** The class files of our implementation of testlib4j. */
  public Bundle testlib() throws IOException {
    return javac.compile(testlibSources());
  }

  private static Map<String, String> testlibSources() {
    return new JavaSources(List.of(TESTLIB + "CheckerFramework"), name -> false).byPath();
  }

  private Program program(String className, String body, String adapter, Object part)
      throws IOException {
    String main = JavaRoles.mainClass(className, body);
    String source =
        new JavaSources(List.of(adapter, outermost(part)), name -> false).flattenedAfter(main);
    return new Program(source, javac.compile(Map.of(className + ".java", source)));
  }

  private String outermost(Object part) {
    String name = part.getClass().getNestHost().getName();
    if (JavaSources.sourceOf(name).isEmpty()) {
      throw Fault.usage(
          problem.name()
              + ": "
              + name
              + " cannot be exported, as it is not in the module validators or checkers");
    }
    return name;
  }

  private static String construct(Object part) {
    return "new " + ClassUtils.getShortClassName(part.getClass()) + "()";
  }
}

package movingintervals.harness.language;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds, from the text alone, the files that a piece of code may depend on. */
final class Mentions {
  private static final Pattern PATH =
      Pattern.compile("[\"'<]([\\w.+-][\\w./+ -]{0,200}\\.\\w{1,12})[\"'>]");
  private static final Pattern PYTHON_IMPORT =
      Pattern.compile(
          "(?:^|;)[ \\t]*(?:from[ \\t]+(\\w+)|import[ \\t]+([\\w., \\t]+))", Pattern.MULTILINE);
  private static final Pattern JAVA_CLASS = Pattern.compile("\\b(?:[a-z]\\w*\\.){0,8}[A-Z]\\w*");
  private static final Pattern JAVA_PACKAGE = Pattern.compile("\\bimport\\s+([a-z][\\w.]*)\\.\\*");
  private static final Pattern RUST_MODULE = Pattern.compile("\\bmod\\s+(\\w+)\\s*;");

  // A jury may name a program random.py, for example. It must not hide the standard module.
  private static final Set<String> PYTHON_LIBRARY =
      Set.of(
          ("argparse array bisect cmath collections copy dataclasses datetime decimal enum fractions functools "
                  + "graphlib hashlib heapq io itertools json math numbers operator os queue random re secrets select "
                  + "statistics string struct sys threading time types typing")
              .split(" "));
  private static final List<String> JAVA_LIBRARY =
      List.of("java.lang.", "java.util.", "java.io.", "java.math.");

  private Mentions() {}

  /** The paths in quotes or angle brackets, such as that of a header or a word list. */
  static List<String> paths(String code) {
    return PATH.matcher(code).results().map(found -> found.group(1)).distinct().toList();
  }

  /** The files and folders that could hold the modules which the code names. */
  static List<String> modules(String code, Language language) {
    Stream<String> paths =
        switch (language.syntax()) {
          case PYTHON ->
              PYTHON_IMPORT
                  .matcher(code)
                  .results()
                  .flatMap(
                      found ->
                          Arrays.stream(
                              Objects.requireNonNullElse(found.group(1), found.group(2))
                                  .split(",")))
                  .map(name -> name.strip().split("\\W", -1)[0])
                  .filter(name -> !name.isEmpty() && !PYTHON_LIBRARY.contains(name))
                  .flatMap(name -> Stream.of(name + ".py", name));
          case JAVA ->
              Stream.concat(
                  JAVA_CLASS
                      .matcher(code)
                      .results()
                      .map(found -> found.group().replace('.', '/') + ".java"),
                  JAVA_PACKAGE
                      .matcher(code)
                      .results()
                      .map(found -> found.group(1).replace('.', '/')));
          case RUST ->
              RUST_MODULE
                  .matcher(code)
                  .results()
                  .flatMap(found -> Stream.of(found.group(1) + ".rs", found.group(1)));
          default -> Stream.empty();
        };
    return paths.distinct().toList();
  }

  /** Whether a file of this name would hide a class of the JDK. */
  static boolean hidesTheLibrary(String module) {
    return module.endsWith(".java")
        && JAVA_LIBRARY.stream()
            .map(prefix -> "/" + prefix.replace('.', '/') + module.replace(".java", ".class"))
            .anyMatch(resource -> Object.class.getResource(resource) != null);
  }
}

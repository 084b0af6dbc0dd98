package movingintervals.harness.language;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.Resources;

/** The sources of the tool's own classes, which the jars contain beside the class files. */
public final class JavaSources {
  private static final String FOLDER = "/META-INF/sources/";

  /** The source texts by qualified class name. */
  private final Map<String, String> sources = new TreeMap<>();

  /** Gathers these classes and all that they use, except for the names that are left out. */
  public JavaSources(List<String> classNames, Predicate<String> leftOut) {
    Deque<String> pending = new ArrayDeque<>(classNames);
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (seen.add(name) && !leftOut.test(name)) {
        sourceOf(name)
            .ifPresent(
                source -> {
                  sources.put(name, source);
                  new JavaOutline(source).classesNamed().forEach(pending::add);
                });
      }
    }
  }

  public static Optional<String> sourceOf(String className) {
    return Resources.find(JavaSources.class, FOLDER + path(className));
  }

  /** A C++ program that does the same as the class, if the tool ships one. */
  public static Optional<String> cppVersionOf(String className) {
    return Resources.find(JavaSources.class, FOLDER + path(className).replaceFirst("java$", "cpp"));
  }

  /** Each source under the path where javac expects it. */
  public Map<String, String> byPath() {
    Map<String, String> files = new TreeMap<>();
    sources.forEach((name, source) -> files.put(path(name), source));
    return files;
  }

  /**
   * Joins the main class and then all other sources into one file in the default package, because
   * judges accept no folders.
   */
  public String flattenedAfter(String mainClass) {
    return flattened(mainClass, sources.values());
  }

  /** Joins any sources as {@link #flattenedAfter} does. */
  static String flattened(String mainClass, Collection<String> others) {
    List<JavaOutline> all =
        Stream.concat(Stream.of(mainClass), others.stream()).map(JavaOutline::new).toList();
    Set<String> packages = all.stream().map(JavaOutline::packageName).collect(Collectors.toSet());
    Stream<String> imports =
        all.stream().flatMap(one -> one.importsFromOutside(packages)).distinct().sorted();
    Stream<String> types =
        all.stream().map(one -> "\n" + one.typesAmong(packages, one.equals(all.get(0))));
    return Stream.concat(imports, types).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String path(String className) {
    return className.replace('.', '/') + ".java";
  }
}

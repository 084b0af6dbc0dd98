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
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.ClassUtils;

/** The sources of the package's own classes, which the jars carry beside them. */
public final class JavaSources {
  private static final String FOLDER = "/META-INF/sources/";
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?:^|(?<=;))[ \\t]*import\\s+(?:static\\s+)?([\\w.*]+)\\s*;\\n?", Pattern.MULTILINE);
  private static final Pattern PACKAGE =
      Pattern.compile("^[ \\t]*package\\s+([\\w.]+)\\s*;\\n?", Pattern.MULTILINE);
  private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w*");
  private static final Pattern COMMENT = Pattern.compile("^\\s*(?://|/?\\*).*", Pattern.MULTILINE);
  private static final Pattern PUBLIC =
      Pattern.compile(
          "^[ \\t]?public\\s+(?=(?:\\w+\\s+)*?(?:class|interface|enum|record)\\s)",
          Pattern.MULTILINE);

  /** By qualified name. */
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
                  String code = COMMENT.matcher(source).replaceAll("");
                  IMPORT.matcher(code).results().forEach(used -> pending.add(used.group(1)));
                  TYPE_NAME
                      .matcher(code)
                      .results()
                      .forEach(
                          used ->
                              pending.add(ClassUtils.getPackageName(name) + "." + used.group()));
                });
      }
    }
  }

  public static Optional<String> sourceOf(String className) {
    return Resources.find(JavaSources.class, FOLDER + path(className));
  }

  /** A program in C++ that does what the class does, if one ships with it. */
  public static Optional<String> twinOf(String className) {
    return Resources.find(JavaSources.class, FOLDER + path(className).replaceFirst("java$", "cpp"));
  }

  /** Each source under the path where javac expects it. */
  public Map<String, String> byPath() {
    Map<String, String> files = new TreeMap<>();
    sources.forEach((name, source) -> files.put(path(name), source));
    return files;
  }

  /** One file in the default package, as judges take no folders: the main class, then the rest. */
  public String flattenedAfter(String mainClass) {
    return flattened(mainClass, sources.values());
  }

  /** Joins any sources in that way. */
  static String flattened(String mainClass, Collection<String> others) {
    List<String> all = Stream.concat(Stream.of(mainClass), others.stream()).toList();
    String ownPackages =
        all.stream()
            .flatMap(source -> PACKAGE.matcher(source).results())
            .map(found -> Pattern.quote(found.group(1)))
            .distinct()
            .collect(Collectors.joining("|", "(?:(?!)|", ")"))
            .replace("|)", ")");
    Set<String> imports = new TreeSet<>();
    StringBuilder types = new StringBuilder();
    for (String source : all) {
      IMPORT
          .matcher(source)
          .results()
          .filter(used -> !used.group(1).matches(ownPackages + "\\.[A-Z*].*"))
          .forEach(used -> imports.add(used.group().strip() + "\n"));
      String body = IMPORT.matcher(PACKAGE.matcher(source).replaceAll("")).replaceAll("");
      body = body.replaceAll("(?<![\\w.])" + ownPackages + "\\.(?=[A-Z])", "");
      types
          .append('\n')
          .append((types.length() == 1 ? body : PUBLIC.matcher(body).replaceAll("")).strip())
          .append('\n');
    }
    return String.join("", imports) + types;
  }

  private static String path(String className) {
    return className.replace('.', '/') + ".java";
  }
}

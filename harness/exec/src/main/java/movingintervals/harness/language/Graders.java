package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.lang.model.SourceVersion;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.lang3.StringUtils;

/**
 * The jury's code that is compiled with each solution. The grader reads the input and calls the
 * solution's functions. In a linked {@link Source} the solution stays the main file, so only the
 * solution is mutated and traced.
 *
 * @param module the name by which a grader in Java or Python knows the solution
 * @param byLanguage for the id of each language, its grader and the files that it needs, by name
 * @param areRequired whether a solution in a language without a grader is refused
 */
public record Graders(
    String module, SortedMap<String, SortedMap<String, Data>> byLanguage, boolean areRequired) {
  public static final Graders NONE = new Graders("", new TreeMap<>(), false);

  private static final List<String> USUAL_NAMES = List.of("grader", "stub", "__main__", "main");

  /**
   * Sorts files by their languages. A header goes with the graders in C and in C++, or with both
   * languages if there is no other file.
   */
  public static Graders of(String problem, SortedMap<String, Path> files, Languages languages) {
    SortedMap<String, SortedMap<String, Data>> byLanguage = new TreeMap<>();
    SortedMap<String, Data> headers = new TreeMap<>();
    files.forEach(
        (name, file) -> {
          if (Source.isHeader(name)) {
            headers.put(name, read(file));
          } else {
            byLanguage
                .computeIfAbsent(languages.of(file).id(), any -> new TreeMap<>())
                .put(name, read(file));
          }
        });
    boolean hasOnlyHeaders = byLanguage.isEmpty() && !headers.isEmpty();
    for (String id : List.of("c", "cpp")) {
      if (hasOnlyHeaders || byLanguage.containsKey(id)) {
        byLanguage.computeIfAbsent(id, any -> new TreeMap<>()).putAll(headers);
      }
    }
    return new Graders(moduleOf(problem), byLanguage, true);
  }

  /** A problem's name as the name of a class or a module. */
  public static String moduleOf(String problem) {
    String plain = problem.replaceAll("\\W", "_");
    return SourceVersion.isName(plain) ? plain : "_" + plain;
  }

  public static Data read(Path file) {
    return Data.of(Source.resaved(UserFiles.read(file, Source.MAX_MIB)));
  }

  public static boolean canLink(Language language) {
    return language.syntax().isCOrCpp()
        || language.syntax() == Traits.Syntax.JAVA
        || isPython(language);
  }

  private static boolean isPython(Language language) {
    return language.syntax() == Traits.Syntax.PYTHON || language.syntax() == Traits.Syntax.PYTHON2;
  }

  public boolean isEmpty() {
    return byLanguage.isEmpty();
  }

  /** The edit sees one character for each byte. */
  public Graders edited(UnaryOperator<String> edit) throws IOException {
    SortedMap<String, SortedMap<String, Data>> all = new TreeMap<>();
    for (Map.Entry<String, SortedMap<String, Data>> language : byLanguage.entrySet()) {
      SortedMap<String, Data> files = new TreeMap<>();
      for (Map.Entry<String, Data> file : language.getValue().entrySet()) {
        files.put(
            file.getKey(),
            Data.of(
                edit.apply(new String(file.getValue().bytes(), ISO_8859_1)).getBytes(ISO_8859_1)));
      }
      all.put(language.getKey(), files);
    }
    return new Graders(module, all, areRequired);
  }

  public SortedMap<String, Data> filesFor(Language language) {
    return byLanguage.getOrDefault(language.id(), new TreeMap<>());
  }

  /** The name of {@link #entryFor} without its extension; empty if there is none. */
  public String entryClassOf(Language language) {
    return StringUtils.substringBeforeLast(entryFor(language).orElse(""), ".");
  }

  /** The grader's file that starts the program. */
  public Optional<String> entryFor(Language language) {
    List<String> sources = filesFor(language).keySet().stream().filter(language::owns).toList();
    return USUAL_NAMES.stream()
        .flatMap(
            usual ->
                sources.stream()
                    .filter(
                        name -> StringUtils.substringBeforeLast(name, ".").equalsIgnoreCase(usual)))
        .findFirst()
        .or(() -> sources.stream().findFirst());
  }

  /**
   * The solution with its grader. The grader's files replace those of the solution that have the
   * same names.
   */
  public Source link(Source solution) throws IOException {
    Language language = solution.language();
    if (filesFor(language).isEmpty()) {
      return areRequired && !isEmpty()
          ? solution.under(
              solution.rules().refusing("the problem has no grader for " + language.name()))
          : solution;
    }
    String home = solution.savedAs().orElse("").replaceFirst("[^/]*$", "");
    String main = mainFileOf(solution, home);
    SortedMap<String, byte[]> helpers = new TreeMap<>(solution.helpers());
    Set<String> together = new LinkedHashSet<>(solution.together());
    for (Map.Entry<String, Data> file : filesFor(language).entrySet()) {
      helpers.put(home + file.getKey(), file.getValue().bytes());
      if (language.owns(file.getKey())) {
        together.add(home + file.getKey());
      }
    }
    if (helpers.containsKey(main)) {
      return solution.under(
          solution
              .rules()
              .refusing("it would be saved as " + main + ", which is a file of the grader"));
    }
    return new Source(
        solution.file(),
        language,
        solution.content(),
        Optional.of(main),
        helpers,
        List.copyOf(together),
        solution.working(),
        solution
            .rules()
            .startingAt(entryFor(language).flatMap(entry -> entryPointAt(home + entry, language))));
  }

  private String mainFileOf(Source solution, String home) {
    Language language = solution.language();
    if (language.syntax() == Traits.Syntax.JAVA) {
      return home + JavaNames.guessFileName(solution.content()).orElse(module + ".java");
    }
    return isPython(language) && !solution.helpers().containsKey(home + module + ".py")
        ? home + module + ".py"
        : solution.savedAs().orElse("submitted_" + language.source());
  }

  /** In C and C++ the linker finds the entry point. */
  private static Optional<String> entryPointAt(String path, Language language) {
    return language.startsAClass()
        ? Optional.of(StringUtils.substringBeforeLast(FileTrees.name(Path.of(path)), "."))
        : Optional.of(path).filter(any -> isPython(language));
  }

  /**
   * Makes one of the helpers the main file of a program whose main file is a grader. The program
   * still starts in the grader.
   */
  public static Source withMainFile(Source whole, String path) {
    String grader = whole.savedAs().orElseThrow();
    SortedMap<String, byte[]> helpers = new TreeMap<>(whole.helpers());
    byte[] content = Objects.requireNonNull(helpers.remove(path));
    helpers.put(grader, whole.content());
    return new Source(
        whole.file(),
        whole.language(),
        content,
        Optional.of(path),
        helpers,
        whole.together().stream().map(one -> one.equals(path) ? grader : one).toList(),
        whole.working(),
        whole
            .rules()
            .startingAt(
                whole.rules().entryPoint().or(() -> entryPointAt(grader, whole.language()))));
  }

  /** The solution as a contestant submits it. */
  public Source unlink(Source linked) {
    Set<String> names = filesFor(linked.language()).keySet();
    Predicate<String> isOfTheGrader =
        path -> names.contains(path) || names.contains(FileTrees.name(Path.of(path)));
    SortedMap<String, byte[]> helpers = new TreeMap<>(linked.helpers());
    helpers.keySet().removeIf(isOfTheGrader);
    Map<String, String> working = new TreeMap<>(linked.working());
    working.values().removeIf(isOfTheGrader);
    return names.isEmpty()
        ? linked
        : new Source(
            linked.file(),
            linked.language(),
            linked.content(),
            linked.savedAs().filter(any -> !helpers.isEmpty()),
            helpers,
            linked.together().stream().filter(isOfTheGrader.negate()).toList(),
            working,
            linked.rules().startingAt(Optional.empty()));
  }

  /**
   * The grader's code as a program of its own. Headers are left out, as the solution needs them
   * too.
   */
  public Optional<Source> sourceFor(Language language) throws IOException {
    SortedMap<String, byte[]> others = new TreeMap<>();
    for (Map.Entry<String, Data> file : filesFor(language).entrySet()) {
      if (!Source.isHeader(file.getKey())) {
        others.put(file.getKey(), file.getValue().bytes());
      }
    }
    return entryFor(language)
        .map(
            entry -> {
              byte[] content = Objects.requireNonNull(others.remove(entry));
              return new Source(
                  Path.of(entry),
                  language,
                  content,
                  Optional.of(entry),
                  others,
                  others.keySet().stream().filter(language::owns).toList(),
                  Map.of());
            });
  }
}

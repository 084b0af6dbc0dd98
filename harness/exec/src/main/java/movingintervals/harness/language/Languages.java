package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** The built-in languages and the user's own, with their tools on this machine. Thread-safe. */
public final class Languages {
  public static final String FILE = "languages.yaml";

  private final Map<String, Language> byId = new LinkedHashMap<>();
  private final Map<List<Object>, Optional<Toolchain>> located = new HashMap<>();
  private final Tools tools;
  private final List<Language> builtIn;

  /** An entry of the user's file replaces the built-in one with the same id. */
  public Languages(Optional<Path> userFile, Tools tools) {
    this.tools = tools;
    add(Yaml.parse(FILE, Resources.text(Languages.class, FILE)));
    builtIn = List.copyOf(byId.values());
    userFile.map(Yaml::read).ifPresent(this::add);
  }

  public List<Language> all() {
    return List.copyOf(byId.values());
  }

  public Optional<Language> byId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /**
   * C++ in the standard that a package names. A language that the user has defined stays as it is.
   */
  public Language inCppStandard(Language language, int standard) {
    return isBuiltIn(language) ? language.withCppStandard(standard) : language;
  }

  boolean isBuiltIn(Language language) {
    return builtIn.contains(language);
  }

  /**
   * Finds the language of a file by its extension. The exact letter case is tried first, so that .C
   * is C++, and then any letter case. If several entries match, the last one is used.
   */
  public Optional<Language> find(Path file) {
    String extension = extensionOf(file);
    return lastWith(extension::equals).or(() -> lastWith(extension::equalsIgnoreCase));
  }

  public Language of(Path file) {
    return find(file).orElseThrow(() -> Fault.usage(file + ": " + whyUnknown(file)));
  }

  /** The message for a file for which {@link #find} has no language. */
  public String whyUnknown(Path file) {
    String known =
        byId.values().stream()
            .flatMap(language -> language.extensions().stream())
            .collect(Collectors.joining(" .", ".", ""));
    String extension = extensionOf(file);
    String cause =
        extension.isEmpty() ? "it has no extension" : "no language has the extension ." + extension;
    return "unknown language: "
        + cause
        + ". Known are "
        + known
        + "; docs/languages.md shows how to add more";
  }

  /** The language's tools, if this machine has them. */
  public Optional<Toolchain> toolchain(Language language) throws IOException {
    return locate(language, language.tools());
  }

  /** Other tools for a source that the usual ones cannot compile. */
  public Optional<Toolchain> fallback(Toolchain usual) throws IOException {
    return locate(usual.language(), usual.language().fallbackTools())
        .filter(other -> !other.tool().equals(usual.tool()));
  }

  private synchronized Optional<Toolchain> locate(Language language, List<String> names)
      throws IOException {
    List<Object> key = List.of(language.id(), names);
    Optional<Toolchain> found = located.get(key);
    if (found == null) {
      found = Toolchain.locate(byId.getOrDefault(language.id(), language), names, tools);
      located.put(key, found);
    }
    return found;
  }

  private Optional<Language> lastWith(Predicate<String> extension) {
    return byId.values().stream()
        .filter(language -> language.extensions().stream().anyMatch(extension))
        .reduce((earlier, later) -> later);
  }

  private static String extensionOf(Path file) {
    return StringUtils.substringAfterLast(FileTrees.name(file), '.');
  }

  private void add(Yaml file) {
    file.withKeys("format", "languages")
        .get("languages")
        .entries()
        .forEach((id, entry) -> byId.put(id, Language.read(id, entry)));
  }
}

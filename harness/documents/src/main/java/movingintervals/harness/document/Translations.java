package movingintervals.harness.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * The files of one Markdown text in its languages: STEM.md in English, and STEM.LANGUAGE.md in
 * others.
 */
public record Translations(Path folder, String stem) {
  private static final Pattern CODE = Pattern.compile("([a-z]{2})(-[A-Z][A-Za-z]{1,3})?");

  public static Translations ofStatement(Path folder) {
    return new Translations(folder, "statement");
  }

  public static Translations ofEditorial(Path folder) {
    return new Translations(folder, "editorial");
  }

  /** Whether the text is an ISO 639-1 code, perhaps with a region or a script. */
  public static boolean isLanguage(String code) {
    Matcher parts = CODE.matcher(code);
    return parts.matches() && ArrayUtils.contains(Locale.getISOLanguages(), parts.group(1));
  }

  /** The files by language. English comes first, and the others in the order of their codes. */
  public SortedMap<String, Path> files() throws IOException {
    SortedMap<String, Path> files =
        new TreeMap<>(
            Comparator.<String, Boolean>comparing(code -> !code.equals(Labels.ENGLISH_CODE))
                .thenComparing(Comparator.naturalOrder()));
    for (Path file : candidates()) {
      Path twin = isLanguage(codeOf(file)) ? files.put(codeOf(file), file) : null;
      if (twin != null) {
        throw Fault.usage(
            file + ": is in English, and so is " + FileTrees.name(twin) + "; remove or rename one");
      }
    }
    return files;
  }

  /** Names each file that looks like a translation, but has no language code. */
  public List<String> warnings() throws IOException {
    return candidates().stream()
        .filter(file -> !isLanguage(codeOf(file)))
        .map(
            file ->
                file
                    + ": skipped, as '"
                    + codeOf(file)
                    + "' is not a language code such as ru or pt-BR")
        .toList();
  }

  private List<Path> candidates() throws IOException {
    return Leftovers.listWithout(folder).stream()
        .filter(file -> FileTrees.name(file).matches(stem + "(\\.[\\w-]+)?\\.md"))
        .toList();
  }

  private String codeOf(Path file) {
    return Objects.requireNonNullElse(
        StringUtils.substringBetween(FileTrees.name(file), stem + ".", ".md"), Labels.ENGLISH_CODE);
  }

  /** The language of a file such as statement.ru.md. */
  static String languageOf(String file) {
    return Optional.of(
            StringUtils.substringAfterLast(StringUtils.substringBeforeLast(file, "."), "."))
        .filter(Translations::isLanguage)
        .orElse(Labels.ENGLISH_CODE);
  }
}

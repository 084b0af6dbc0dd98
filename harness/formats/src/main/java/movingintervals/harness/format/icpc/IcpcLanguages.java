package movingintervals.harness.format.icpc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;

/** How the format's table of languages maps to ours. */
final class IcpcLanguages {
  /** The C++ standard with which problemtools and BAPCtools compile. */
  private static final int CPP_STANDARD = 23;

  /** Our language ids, for the format's codes that differ from them. */
  private static final Map<String, String> IDS =
      Map.of(
          "python3",
          "python",
          "python3numpy",
          "python",
          "bash",
          "shell",
          "cgmp",
          "c",
          "cppgmp",
          "cpp");

  private static final Map<String, List<String>> LIBRARIES =
      Map.of("cgmp", List.of("-lgmp"), "cppgmp", List.of("-lgmpxx", "-lgmp"));
  private static final Pattern SHEBANG = Pattern.compile("\\A#!.*(?:python|pypy)([23])");

  /** The print statement of Python 2, which is a syntax error in Python 3. */
  private static final Pattern PRINT_STATEMENT =
      Pattern.compile("(?m)(^|[:;])\\h*print\\h+(?!(if|else|and|or|is|in|for)\\b)[\"\\w]");

  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(
          "(?s:\"\"\".*?\"\"\"|'''.*?''')|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|(#.*)");

  private IcpcLanguages() {}

  static Optional<Language> byCode(String code, Languages languages) {
    return languages
        .byId(code)
        .or(() -> languages.byId(IDS.getOrDefault(code, code)))
        .map(language -> asTheFormatBuildsIt(language, languages))
        .map(
            language ->
                LIBRARIES.containsKey(code) && !language.id().equals(code)
                    ? language.withFlags(LIBRARIES.get(code))
                    : language);
  }

  static Language asTheFormatBuildsIt(Language language, Languages languages) {
    return languages.inCppStandard(language, CPP_STANDARD);
  }

  /**
   * The format's code for a language: its usual code, unless only another code for it is allowed.
   */
  static String codeOf(Language language, List<String> allowed) {
    String plain =
        Map.of("python", "python3", "shell", "bash").getOrDefault(language.id(), language.id());
    return allowed.contains(plain)
        ? plain
        : allowed.stream()
            .filter(code -> language.id().equals(IDS.get(code)))
            .findFirst()
            .orElse(plain);
  }

  /**
   * A shebang line decides. Without one, a print statement means Python 2, but only in a legacy
   * package.
   */
  static boolean isPython2(List<String> texts, boolean isLegacy) {
    return texts.stream()
        .flatMap(text -> SHEBANG.matcher(text).results())
        .map(line -> line.group(1).equals("2"))
        .findFirst()
        .orElseGet(
            () ->
                isLegacy
                    && texts.stream()
                        .map(
                            text ->
                                STRING_OR_COMMENT
                                    .matcher(text)
                                    .replaceAll(part -> part.group(1) == null ? "\"\"" : ""))
                        .anyMatch(code -> PRINT_STATEMENT.matcher(code).find()));
  }
}

package movingintervals.harness.format.polygon;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;

/** The types by which Polygon names the compiler of a source. */
final class SourceTypes {
  static final String JAVA = "java21";
  private static final Map<String, String> BY_EXTENSION =
      Map.of("java", JAVA, "c", "c.gcc", "py", "python.pypy3", "py2", "python.2", "kt", "kotlin19");
  private static final Map<Integer, String> BY_CPP_STANDARD =
      Map.of(
          11,
          "cpp.g++11",
          14,
          "cpp.g++14",
          17,
          "cpp.g++17",
          20,
          "cpp.gcc13-64-winlibs-g++20",
          23,
          "cpp.gcc14-64-msys2-g++23");
  private static final Pattern CPP_STANDARD =
      Pattern.compile("^cpp\\..*(?:\\+\\+|ms20)(11|14|17|20|23)\\b");

  private SourceTypes() {}

  static String of(Language language) {
    return language.extension().equals("cpp")
        ? BY_CPP_STANDARD.getOrDefault(
            language.cppStandard().orElse(0), "cpp.gcc13-64-winlibs-g++20")
        : BY_EXTENSION.getOrDefault(
            language.extension(),
            language.extension().equals("rs") ? "rust" : language.extension());
  }

  /** The language that the extension gives, in the version that the type names. */
  static Optional<Language> refine(
      Optional<Language> byExtension, String type, Languages languages) {
    if (type.matches("python\\.(pypy)?2.*")) {
      return languages.byId("python2");
    }
    Matcher standard = CPP_STANDARD.matcher(type);
    // The oldest types name no standard, and testlib needs C++11.
    int year =
        standard.find()
            ? Integer.parseInt(standard.group(1))
            : type.matches("cpp\\.(g\\+\\+(0x)?|ms)") ? 11 : 0;
    return byExtension.map(
        language -> year == 0 ? language : languages.inCppStandard(language, year));
  }
}

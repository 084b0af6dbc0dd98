package movingintervals.harness.language;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** One entry of a languages file. docs/languages.md explains the fields. */
public record Language(
    String id,
    String name,
    List<String> extensions,
    List<String> tools,
    List<String> fallbackTools,
    List<String> locate,
    List<String> visible,
    String source,
    List<String> prepare,
    List<String> compile,
    List<String> optionalFlags,
    List<String> listMissing,
    List<String> run,
    long memoryAllowanceMiB,
    Optional<Pattern> outOfMemory,
    Optional<Pattern> exception,
    String install,
    Traits traits) {

  private static final Pattern CPP_STANDARD = Pattern.compile("-std=(?:gnu|c)\\+\\+(\\d\\d|2b)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z_]+)}");
  private static final List<String> PLACEHOLDERS =
      List.of(
          "tool",
          "tool_home",
          "source",
          "sources",
          "dir",
          "prepared",
          "java_home",
          "memory_mib",
          "young_mib",
          "main_class");

  static Language read(String id, Yaml entry) {
    entry.withKeys(
        "name",
        "extensions",
        "tool",
        "fallback_tool",
        "locate",
        "visible",
        "source",
        "prepare",
        "compile",
        "optional_flags",
        "list_missing",
        "run",
        "memory_allowance_mib",
        "out_of_memory",
        "exception",
        "install",
        "syntax",
        "worker",
        "named_by_class");
    Yaml source = entry.get("source");
    if (!source.text().matches("\\w[\\w.+-]*")) {
      throw source.fault("expected a plain file name, such as solution.rs");
    }
    List<String> tools = words(entry.get("tool"));
    List<String> extensions =
        words(entry.get("extensions")).stream().map(one -> one.replaceFirst("^\\.", "")).toList();
    return new Language(
        id,
        entry.find("name").map(Yaml::text).orElse(id),
        extensions,
        tools,
        entry.find("fallback_tool").map(Language::words).orElse(List.of()),
        entry.find("locate").map(Language::words).orElse(List.of()),
        entry.find("visible").map(Language::words).orElse(List.of()),
        source.text(),
        entry.find("prepare").map(Language::words).orElse(List.of()),
        entry.find("compile").map(Language::words).orElse(List.of()),
        entry.find("optional_flags").map(Language::words).orElse(List.of()),
        entry.find("list_missing").map(Language::words).orElse(List.of()),
        words(entry.get("run")),
        entry.find("memory_allowance_mib").map(size -> size.integer(0, 65_536)).orElse(0L),
        entry.find("out_of_memory").map(Language::pattern),
        entry.find("exception").map(Language::pattern),
        entry.find("install").map(Yaml::text).orElse("install " + tools.get(0)),
        Traits.read(entry, extensions.get(0)));
  }

  /** The year of the C++ standard, such as 20, if the compile command names a standard. */
  public OptionalInt cppStandard() {
    return compile.stream()
        .map(CPP_STANDARD::matcher)
        .filter(Matcher::matches)
        .mapToInt(flag -> flag.group(1).equals("2b") ? 23 : Integer.parseInt(flag.group(1)))
        .findFirst();
  }

  /** The compiler's flag for a C++ standard. Older compilers know C++23 only by its draft name. */
  public static String flagForCpp(int standard) {
    return "-std=gnu++" + (standard == 23 ? "2b" : Integer.toString(standard));
  }

  Language withCppStandard(int standard) {
    return compiledBy(
        compile.stream()
            .map(word -> CPP_STANDARD.matcher(word).matches() ? flagForCpp(standard) : word)
            .toList(),
        optionalFlags);
  }

  /**
   * Returns a copy with these flags at the end of the compile command, and without the optional
   * flags.
   */
  public Language withFlags(List<String> flags) {
    return compiledBy(Stream.concat(compile.stream(), flags.stream()).toList(), List.of());
  }

  /** Returns a copy whose compile command is given to a shell script, as $0 and its arguments. */
  public Language compiledThrough(String script) {
    return compiledBy(
        Stream.concat(Stream.of("/bin/sh", "-c", script), compile.stream()).toList(),
        optionalFlags);
  }

  private Language compiledBy(List<String> command, List<String> optional) {
    return new Language(
        id,
        name,
        extensions,
        tools,
        fallbackTools,
        locate,
        visible,
        source,
        prepare,
        command,
        optional,
        listMissing,
        run,
        memoryAllowanceMiB,
        outOfMemory,
        exception,
        install,
        traits);
  }

  public Traits.Syntax syntax() {
    return traits.syntax();
  }

  /** Whether a file has one of its extensions, in any letter case. */
  public boolean owns(String fileName) {
    // Python 2 shares its usual extension with Python 3.
    return Stream.concat(
            extensions.stream(),
            Stream.of(source)
                .filter(name -> name.contains("."))
                .map(name -> StringUtils.substringAfterLast(name, '.')))
        .anyMatch(StringUtils.substringAfterLast(fileName, '.')::equalsIgnoreCase);
  }

  /** The usual extension of its files. */
  public String extension() {
    return extensions.get(0);
  }

  /** Whether the run command starts one of the compiled classes. */
  public boolean startsAClass() {
    return traits.namedByClass() || run.stream().anyMatch(word -> word.contains("{main_class}"));
  }

  /** The message for a machine on which the language's tool is not installed. */
  public String missing() {
    return name + " is missing; " + install;
  }

  public boolean ranOutOfMemory(String stderr) {
    return outOfMemory.filter(pattern -> pattern.matcher(stderr).find()).isPresent();
  }

  private static List<String> words(Yaml list) {
    if (list.items().isEmpty()) {
      throw list.fault("the list is empty");
    }
    for (Yaml word : list.items()) {
      for (MatchResult used : PLACEHOLDER.matcher(word.text()).results().toList()) {
        if (!PLACEHOLDERS.contains(used.group(1))) {
          throw word.fault("unknown placeholder " + used.group() + "; there are " + PLACEHOLDERS);
        }
      }
    }
    return list.texts();
  }

  private static Pattern pattern(Yaml text) {
    try {
      return Pattern.compile(text.text(), Pattern.MULTILINE);
    } catch (PatternSyntaxException e) {
      throw text.fault("not a regular expression: " + e.getDescription());
    }
  }
}

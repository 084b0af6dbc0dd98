package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.Resources;
import org.apache.commons.codec.digest.DigestUtils;

/** Joins a program's code into one file, because most judges accept only one. */
public final class SingleFile {
  /**
   * This header is never inlined. Each judge has its own copy, which implements that judge's
   * protocol.
   */
  public static final String TESTLIB = "testlib.h";

  private static final Pattern INCLUDE =
      Pattern.compile("^[ \\t]*#[ \\t]*include[ \\t]*[\"<](.+?)[\">].*", Pattern.MULTILINE);
  private static final Pattern ONCE =
      Pattern.compile("^[ \\t]*#[ \\t]*pragma[ \\t]+once.*", Pattern.MULTILINE);
  private static final Pattern MODULE = Pattern.compile("\\bmod\\s+(\\w+)\\s*;");
  private static final Pattern FUTURE =
      Pattern.compile(
          "(?s)\\A.*^from __future__ [^\\n]*\\n|\\A(?:#[^\\n]*\\n)*", Pattern.MULTILINE);

  private final Source source;
  private final Set<Path> open = new HashSet<>();

  private SingleFile(Source source) {
    this.source = source;
  }

  /**
   * Returns the program with no helpers except testlib.h and data files. Returns empty if it cannot
   * be joined.
   */
  public static Optional<Source> of(Source source) {
    SortedMap<String, byte[]> kept = new TreeMap<>();
    source
        .helpers()
        .forEach(
            (path, content) -> {
              if (isTestlib(path) || !source.isCode(path)) {
                kept.put(isTestlib(path) ? TESTLIB : path, content);
              }
            });
    Optional<byte[]> content =
        source.helpers().keySet().stream().noneMatch(source::isCode)
            ? Optional.of(source.content())
            : new SingleFile(source).joined().map(text -> text.getBytes(ISO_8859_1));
    return content.map(
        code ->
            new Source(
                source.file(),
                source.language(),
                code,
                Optional.empty(),
                kept,
                List.of(),
                kept.keySet().stream()
                    .filter(path -> !source.isCode(path))
                    .collect(Collectors.toMap(path -> path, path -> path)),
                source.rules()));
  }

  private Optional<String> joined() {
    Path main = Path.of(source.savedAs().orElse(source.language().source()));
    return switch (source.language().syntax()) {
      case C, CPP ->
          Optional.of(
              source.together().stream()
                      .map(path -> included(Path.of(path)) + "\n")
                      .collect(Collectors.joining())
                  + withHeaders(main, source.text()));
      case JAVA ->
          Optional.of(
              Source.asBytes(
                  JavaSources.flattened(
                      Source.readable(source.text()),
                      code().values().stream().map(Source::readable).toList())));
      case PYTHON -> Optional.of(withPythonModules());
      case RUST -> Optional.of(withRustModules(main.resolveSibling(""), source.text()));
      default -> Optional.empty();
    };
  }

  private String withHeaders(Path file, String code) {
    return INCLUDE
        .matcher(code)
        .replaceAll(
            include -> {
              String name = include.group(1);
              String replacement =
                  isTestlib(name)
                      ? "#include \"" + TESTLIB + "\""
                      : Stream.of(file.resolveSibling(name).normalize(), Path.of(name))
                          .filter(header -> source.helpers().containsKey(header.toString()))
                          .findFirst()
                          .map(this::included)
                          .orElse(include.group());
              return Matcher.quoteReplacement(replacement);
            });
  }

  private String included(Path header) {
    if (!open.add(header)) {
      return "";
    }
    String code = textOf(header);
    String guard = "ONCE_" + DigestUtils.sha256Hex(code.getBytes(UTF_8)).substring(0, 16);
    String text = withHeaders(header, ONCE.matcher(code).replaceAll(""));
    open.remove(header);
    return ONCE.matcher(code).find()
        ? "#ifndef " + guard + "\n#define " + guard + "\n" + text + "\n#endif"
        : text;
  }

  private String withRustModules(Path folder, String code) {
    return MODULE
        .matcher(code)
        .replaceAll(
            module -> {
              Path inner = folder.resolve(module.group(1));
              return Matcher.quoteReplacement(
                  Stream.of(folder.resolve(module.group(1) + ".rs"), inner.resolve("mod.rs"))
                      .filter(file -> source.helpers().containsKey(file.toString()))
                      .findFirst()
                      .map(
                          file ->
                              "mod "
                                  + module.group(1)
                                  + " {\n"
                                  + withRustModules(inner, textOf(file))
                                  + "\n}")
                      .orElse(module.group()));
            });
  }

  /** Inserts an importer, which holds the text of the modules, before the first statement. */
  private String withPythonModules() {
    String folder = source.savedAs().orElse("").replaceFirst("[^/]*$", "");
    String modules =
        code().entrySet().stream()
            .filter(file -> file.getKey().startsWith(folder))
            .map(
                file ->
                    "    "
                        + inPython(Source.asBytes(file.getKey().substring(folder.length())))
                        + ": "
                        + inPython(file.getValue())
                        + ",\n")
            .collect(Collectors.joining());
    String importer =
        Resources.text(SingleFile.class, "importer.py.txt").replace("MODULES\n", modules);
    return FUTURE
        .matcher(source.text())
        .replaceFirst(opening -> Matcher.quoteReplacement(opening.group() + importer));
  }

  /** Writes a text as a Python string literal. */
  public static String inPython(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r").replace("\n", "\\n")
        + '"';
  }

  private Map<String, String> code() {
    Map<String, String> texts = new TreeMap<>();
    source.helpers().keySet().stream()
        .filter(source.language()::owns)
        .forEach(path -> texts.put(path, textOf(Path.of(path))));
    return texts;
  }

  private String textOf(Path helper) {
    return new String(Objects.requireNonNull(source.helpers().get(helper.toString())), ISO_8859_1);
  }

  private static boolean isTestlib(String path) {
    return ("/" + path).endsWith("/" + TESTLIB);
  }
}

package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.UserFiles;

/**
 * A program's files, without a byte-order mark and with LF. All other bytes stay as they are.
 *
 * @param file the user's name for the program
 * @param content the main file
 * @param savedAs the path of the main file among the helpers; empty if the language chooses its
 *     name
 * @param helpers the other files, by path
 * @param together the helpers that must be listed in the compile command
 * @param working the files in the program's working folder: maps each name there to the file's path
 *     in this source
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Source(
    Path file,
    Language language,
    byte[] content,
    Optional<String> savedAs,
    SortedMap<String, byte[]> helpers,
    List<String> together,
    Map<String, String> working,
    BuildRules rules) {
  static final int MAX_MIB = 4;

  /** Python reads this comment and decodes the file itself. */
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\A((?:.*\\n)?[ \\t]*#.*coding[:=][ \\t]*)([\\w.-]+)");

  private static final Pattern HEADER = Pattern.compile("(?i).*\\.(h|hh|hpp|hxx|inc|inl|ipp|tcc)");

  public Source(
      Path file,
      Language language,
      byte[] content,
      Optional<String> savedAs,
      SortedMap<String, byte[]> helpers,
      List<String> together,
      Map<String, String> working) {
    this(file, language, content, savedAs, helpers, together, working, BuildRules.NONE);
  }

  /** Reads a program of one file. A missing file or an unknown language is a usage error. */
  public Source(Path file, Languages languages) {
    this(resaved(UserFiles.read(file, MAX_MIB)), file, languages.of(file));
  }

  /** A program of one file that is not read from disk. */
  public Source(byte[] content, Path file, Language language) {
    this(file, language, content, Optional.empty(), new TreeMap<>(), List.of(), Map.of());
  }

  public static boolean isHeader(String path) {
    return HEADER.matcher(path).matches();
  }

  /** The main file with one character for each byte, so that an edit keeps all other bytes. */
  public String text() {
    return new String(content, ISO_8859_1);
  }

  /** Converts normal text to the form of {@link #text}: one character for each UTF-8 byte. */
  public static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Converts a part of {@link #text} back to normal text. */
  public static String readable(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Whether a helper is for the compiler, and not data for the running program. */
  public boolean isCode(String helper) {
    return isHeader(helper) || language.owns(helper);
  }

  /** Whether the pattern occurs in the program's code. testlib.h is not searched. */
  public boolean mentions(Pattern text) {
    return ownTexts(this::isCode).anyMatch(code -> text.matcher(code).find());
  }

  /** The main file and these helpers, each as {@link #text} has it, without testlib.h. */
  public Stream<String> ownTexts(Predicate<String> paths) {
    return Stream.concat(
            Stream.of(content),
            helpers.entrySet().stream()
                .filter(
                    helper -> paths.test(helper.getKey()) && !helper.getKey().endsWith("testlib.h"))
                .map(Map.Entry::getValue))
        .map(code -> new String(code, ISO_8859_1));
  }

  /**
   * Returns a copy with an edit applied to all files. The edit sees one character for each byte,
   * and must insert only ASCII.
   */
  public Source edited(UnaryOperator<String> edit) {
    return edited(path -> true, edit);
  }

  /** Returns a copy with an edit applied only to the files with these paths. */
  public Source edited(Predicate<String> paths, UnaryOperator<String> edit) {
    UnaryOperator<byte[]> onBytes =
        code -> edit.apply(new String(code, ISO_8859_1)).getBytes(ISO_8859_1);
    SortedMap<String, byte[]> others = new TreeMap<>(helpers);
    others.replaceAll((path, bytes) -> paths.test(path) ? onBytes.apply(bytes) : bytes);
    byte[] main = paths.test(savedAs.orElse("")) ? onBytes.apply(content) : content;
    return new Source(file, language, main, savedAs, others, together, working, rules);
  }

  /**
   * Returns a copy with these flags at the end of the compile command, and without the optional
   * flags.
   */
  public Source compiledWith(List<String> flags) {
    return new Source(
        file, language.withFlags(flags), content, savedAs, helpers, together, working, rules);
  }

  public Source withHelper(String path, String text) {
    SortedMap<String, byte[]> more = new TreeMap<>(helpers);
    more.put(path, text.getBytes(UTF_8));
    return new Source(file, language, content, savedAs, more, together, working, rules);
  }

  public Source under(BuildRules other) {
    return new Source(file, language, content, savedAs, helpers, together, working, other);
  }

  public Source in(Language other) {
    return new Source(file, other, content, savedAs, helpers, together, working, rules);
  }

  /** Returns a copy with another {@link #text}. */
  public Source withContent(String text) {
    return new Source(
        file, language, text.getBytes(ISO_8859_1), savedAs, helpers, together, working, rules);
  }

  /** Changes with anything that the build depends on, apart from the tools. */
  public String digest() {
    return Fingerprint.of(content, savedAs, together, rules, helpers);
  }

  static byte[] resaved(byte[] saved) {
    // Ctrl-Z is the end-of-file mark that some DOS editors add.
    String text =
        new String(UserFiles.withUnixLines(saved), ISO_8859_1).replaceFirst("\\x1A\\s*\\z", "");
    return (UserFiles.declaredEncoding(saved).isEmpty()
            ? text
            : DECLARED_ENCODING.matcher(text).replaceFirst("$1utf-8"))
        .getBytes(ISO_8859_1);
  }
}

package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.SavedRun;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * A jury solution in the form that judges accept.
 *
 * @param stem its file name without the extension, in characters that every judge allows
 * @param source one file, unless its files cannot be joined
 * @param mainClass for Java, the class to start, or the class that the grader calls
 * @param requiredName the file name under which a grader looks for it
 * @param judgement its result on this machine, for a format that chooses the folder by the result;
 *     empty if it cannot run here
 */
public record Solution(
    Submission submission,
    String stem,
    Source source,
    Optional<String> mainClass,
    Optional<String> requiredName,
    Lazy<Optional<Judgement>> judgement) {
  /** Comments, text blocks, strings and characters. */
  private static final String NOT_CODE =
      "//.*|(?s:/\\*.*?\\*/)|(?s:\"\"\".*?(?<!\\\\)\"\"\")"
          + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";

  static Solution of(
      Submission submission,
      Source source,
      Optional<String> requiredName,
      FailableFunction<Source, Build, IOException> compiler,
      Lazy<Optional<Judgement>> judgement)
      throws IOException {
    String name = FileTrees.name(submission.file());
    String stem = StringUtils.substringBeforeLast(name, ".").replaceAll("\\W", "_");
    Optional<String> mainClass = Optional.empty();
    if (source.language().traits().namedByClass()) {
      mainClass =
          Optional.of(
              requiredName.isPresent()
                  ? StringUtils.substringBeforeLast(requiredName.get(), ".")
                  : mainClassOf(source, compiler));
      // Polygon requires the class to have the name of the file.
      stem = SourceVersion.isName(stem) ? stem : "S_" + stem;
    }
    return new Solution(submission, stem, source, mainClass, requiredName, judgement);
  }

  private static String mainClassOf(
      Source source, FailableFunction<Source, Build, IOException> compiler) throws IOException {
    String name = compiler.apply(source).orFault(source.file()).entryPoint();
    if (!name.matches("\\w+")) {
      throw Fault.jury(
          source.file()
              + ": judges cannot start "
              + name
              + "; make it a top-level class in no package");
    }
    return name;
  }

  public String extension() {
    return source.language().extension();
  }

  public byte[] content() {
    return source.content();
  }

  public boolean isOneFile() {
    return source.helpers().keySet().stream().allMatch(SingleFile.TESTLIB::equals);
  }

  /** The solution's files, for a judge that accepts a folder as a submission. */
  public Bundle files() {
    if (isOneFile()) {
      return new Bundle().add(path(), contentForPath());
    }
    String main = source.savedAs().orElse(mainClass.orElse("main") + "." + extension());
    Bundle all =
        new Bundle()
            .add(
                main,
                source.savedAs().isPresent() ? content() : withMainClass(mainClass.orElse("")));
    source.helpers().forEach(all::add);
    return new Bundle().addAll(stem + "/", all);
  }

  /** In an output-only task, its output on each test that has one, by the test's name. */
  public Map<String, Path> outputs() throws IOException {
    Map<String, Path> outputs = new LinkedHashMap<>();
    for (Judgement.Run run : judgement.get().map(Judgement::runs).orElse(List.of())) {
      run.result()
          .traces()
          .saved()
          .map(SavedRun::output)
          .filter(file -> file.toFile().length() > 0)
          .ifPresent(file -> outputs.put(run.test().name(), file));
    }
    return outputs;
  }

  /** Its source for a judge that names the class after the file, unless a grader needs its name. */
  public byte[] inAFileOfItsStem() {
    return requiredName.isPresent()
        ? withMainClass(mainClass.orElse(""))
        : mainClass.filter(stem::equals).isPresent() ? content() : withMainClass(stem);
  }

  /** The usual name of the folder for its expected verdict. */
  public String folder() {
    return submission.isBorderline() ? "borderline" : folderOf(submission.expected());
  }

  public static String folderOf(Expected kind) {
    return switch (kind) {
      case AC -> "accepted";
      case PARTIAL -> "partially_accepted";
      case WA -> "wrong_answer";
      case TLE -> "time_limit_exceeded";
      case MLE -> "memory_limit_exceeded";
      case RTE -> "run_time_error";
      case REJECTED -> "rejected";
      case OTHER -> "other";
    };
  }

  /**
   * This solution under a name that is not yet taken, ignoring letter case. Adds the name to the
   * set.
   */
  public Solution distinctFrom(Set<String> taken, String folder) {
    // Two solutions that each need a folder must differ in more than the extension.
    boolean mayShareStem =
        !folder.isEmpty() && isOneFile() && mainClass.isEmpty() && requiredName.isEmpty();
    String free = stem;
    for (int copy = 2;
        !taken.add(
            folder + "/" + free.toLowerCase(Locale.ROOT) + (mayShareStem ? "." + extension() : ""));
        copy++) {
      free = stem + "_" + copy;
    }
    return new Solution(submission, free, source, mainClass, requiredName, judgement);
  }

  /**
   * The path of its file. Judges start the class that a Java file is named after, so a Java file
   * may need its own folder.
   */
  public String path() {
    return requiredName.isPresent()
        ? stem + "/" + requiredName.get()
        : mainClass.filter(name -> !name.equals(stem)).map(name -> stem + "/" + name).orElse(stem)
            + "."
            + extension();
  }

  /** The source for the file at {@link #path}. */
  public byte[] contentForPath() {
    return mainClass.filter(name -> !name.equals(stem)).map(this::withMainClass).orElse(content());
  }

  /** The source with the main class as the only public class, which is how DMOJ finds it. */
  public byte[] withPublicMainClass() {
    if (mainClass.isEmpty()) {
      return content();
    }
    Matcher part =
        Pattern.compile(
                NOT_CODE
                    + "|(?<declaration>\\b(?:final\\s+|abstract\\s+)?class\\s+"
                    + mainClass.get()
                    + "(?![\\w$]))")
            .matcher(new String(withMainClass(mainClass.get()), ISO_8859_1));
    return part.replaceAll(found -> part.group("declaration") == null ? "$0" : "public $0")
        .getBytes(ISO_8859_1);
  }

  /**
   * The source with its main class renamed. No class stays public, so the file can have any name.
   */
  public byte[] withMainClass(String name) {
    return mainClass.map(old -> withClassRenamed(content(), old, name)).orElse(content());
  }

  static byte[] withClassRenamed(byte[] java, String old, String name) {
    Pattern parts =
        Pattern.compile(
            NOT_CODE
                + "|(?<modifier>\\bpublic\\s+(?=(?:final\\s+|abstract\\s+)?class\\s))"
                + "|(?<name>(?<![\\w$])"
                + Pattern.quote(old)
                + "(?![\\w$]))");
    Matcher part = parts.matcher(new String(java, ISO_8859_1));
    return part.replaceAll(
            found -> part.group("name") != null ? name : part.group("modifier") != null ? "" : "$0")
        .getBytes(ISO_8859_1);
  }
}

package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;

/**
 * A jury solution as judges take it.
 *
 * @param stem its file's name without the extension, in characters that every judge allows
 * @param mainClass for Java, the class to start
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Solution(
    Submission submission,
    String stem,
    String extension,
    byte[] content,
    Optional<String> mainClass) {
  static Solution of(Submission submission, Source source, Compiler compiler) throws IOException {
    String name = FileTrees.name(submission.file());
    String stem = StringUtils.substringBeforeLast(name, ".").replaceAll("\\W", "_");
    Optional<String> mainClass = Optional.empty();
    if (source.language().isJava()) {
      mainClass =
          Optional.of(
              isPublicClass(stem, source) ? stem : compiledMainClass(submission, source, compiler));
    }
    return new Solution(
        submission, stem, source.language().extensions().get(0), source.content(), mainClass);
  }

  /** Saves compiling the usual file. */
  private static boolean isPublicClass(String name, Source source) {
    return Pattern.compile("(?m)^public (?:final )?class " + name + "\\b")
            .matcher(source.text())
            .find()
        && !source.text().matches("(?sm).*^package .*");
  }

  private static String compiledMainClass(Submission submission, Source source, Compiler compiler)
      throws IOException {
    Build build = compiler.compile(source);
    if (build instanceof Build.Failed failed) {
      throw Fault.jury(submission.file() + ": does not compile:\n" + failed.messages());
    }
    String name = ((Build.Program) build).mainClass();
    if (!name.matches("\\w+")) {
      throw Fault.jury(
          submission.file()
              + ": judges cannot start "
              + name
              + "; make it a top-level class in no package");
    }
    return name;
  }

  String folder() {
    return StringUtils.substringBefore(submission.name(), "/");
  }

  /** Judges start the class that a Java file is named after, so such a file may need a folder. */
  String path() {
    return mainClass.filter(name -> !name.equals(stem)).map(name -> stem + "/" + name).orElse(stem)
        + "."
        + extension;
  }

  /** The source with another name for its main class, which is no longer public. */
  byte[] withMainClass(String name) {
    return mainClass
        .map(
            old ->
                new String(content, UTF_8)
                    .replaceAll("\\bpublic\\s+((?:final\\s+)?class\\s+" + old + ")\\b", "$1")
                    .replaceAll("\\b" + old + "\\b", name)
                    .getBytes(UTF_8))
        .orElse(content);
  }
}

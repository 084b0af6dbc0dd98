package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.ArrayUtils;

/** A problem's graders in the forms that judges need. */
public record ExportedGraders(ExportContents contents, Graders graders) {
  public static ExportedGraders of(ExportContents contents) throws IOException {
    return new ExportedGraders(
        contents, contents.problem().files().graders(contents.machine().languages()));
  }

  public List<Language> languages() {
    return graders.byLanguage().keySet().stream()
        .map(id -> contents.machine().languages().byId(id).orElseThrow())
        .toList();
  }

  /** The headers of these languages, which share one folder. */
  public SortedMap<String, Data> headersOf(List<Language> languages) {
    SortedMap<String, Data> headers = new TreeMap<>();
    for (Language language : languages) {
      graders
          .filesFor(language)
          .forEach(
              (name, content) -> {
                if (Source.isHeader(name)
                    && !headers.computeIfAbsent(name, any -> content).equals(content)) {
                  throw contents.refusal("two different headers that are named " + name);
                }
              });
    }
    return headers;
  }

  /**
   * The grader as one file, without its headers. In Java it starts in a class of the given name.
   */
  public byte[] inOneFile(Language language, String mainClass) throws IOException {
    Source whole =
        graders
            .sourceFor(language)
            .orElseThrow(
                () ->
                    contents.refusal("a grader in " + language.name() + " that has only headers"));
    Source single =
        SingleFile.of(whole)
            .filter(joined -> joined.helpers().isEmpty())
            .orElseThrow(
                () ->
                    contents.refusal(
                        "the grader in "
                            + language.name()
                            + ", whose files cannot be joined into one"));
    String own = graders.entryClassOf(language);
    return !language.startsAClass() || own.equals(mainClass)
        ? single.content()
        : ArrayUtils.addAll(
            Solution.withClassRenamed(single.content(), own, own),
            ("\n" + starter(mainClass, own)).getBytes(UTF_8));
  }

  /** A Java class that only starts another. */
  public static String starter(String name, String started) {
    return "public class "
        + name
        + " {\n  public static void main(String[] args) throws Exception {\n    "
        + started
        + ".main(args);\n  }\n}\n";
  }

  /** Refuses a grader in Java or Python that does not look for the solution under this name. */
  public void requireSolutionsNamed(String name) throws IOException {
    Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    for (Language language : languages()) {
      if (!language.syntax().isCOrCpp()
          && !(graders.module().equals(name)
              && graders.sourceFor(language).filter(source -> source.mentions(word)).isPresent())) {
        throw contents.refusal(
            "a grader in "
                + language.name()
                + " that does not call the solution by the name "
                + name);
      }
    }
  }
}

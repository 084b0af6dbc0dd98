package movingintervals.harness.format.cms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.TestlibAdapters;
import movingintervals.harness.language.CppMain;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Traits;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/**
 * Turns an interactor into a manager. With several passes, each pass talks to another process of
 * the solution.
 */
record CmsInteractor(ExportContents contents, PassController controller) {
  private static final int MAX_ANSWERS_MIB = 1;
  private static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*#\\h*include\\b.*");
  private static final Pattern MACRO = Pattern.compile("(?m)^\\h*#\\h*define\\h+(\\w+)");

  Source manager() throws IOException {
    JuryCode code = controller.code();
    int passes = contents.problem().task().mostPasses();

    if (passes > 1 && code instanceof JuryCode.Icpc) {
      throw contents.refusal("a number of passes that the output validator chooses");
    }
    if (passes > 1) {
      contents.warn(
          "CMS applies the time limit to all passes together, and gives each process its number as an argument");
    }
    Source interactor = new TestlibAdapters(contents).interactor(code);
    Optional<Source> checker = checkerAfter(interactor, code);
    String[] values = {
      Integer.toString(passes),
      contents.awardsShares() ? "1" : "0",
      answersIn(interactor.language()),
      checker.isPresent() ? "1" : "0",
      inANamespace(checker)
    };
    Source manager =
        TestlibAdapters.wrapped(
                interactor,
                "manager",
                template ->
                    StringUtils.replaceEach(
                        template,
                        new String[] {"PASSES", "AWARDS", "ANSWERS", "HAS_CHECKER", "CHECKER"},
                        values))
            .orElseThrow(
                () ->
                    contents.refusal(
                        "the interactor "
                            + FileTrees.name(interactor.file())
                            + ": only one in C++ or Python 3 becomes a manager"));
    byte[] testlib = checker.map(one -> one.helpers().get(SingleFile.TESTLIB)).orElse(null);
    return testlib == null || manager.helpers().containsKey(SingleFile.TESTLIB)
        ? manager
        : manager.withHelper(SingleFile.TESTLIB, new String(testlib, UTF_8));
  }

  /** An output validator of the ICPC format is its own checker. */
  private Optional<Source> checkerAfter(Source interactor, JuryCode code) throws IOException {
    JuryCode checker = contents.problem().jury().checker().code();
    if (checker instanceof JuryCode.None || code instanceof JuryCode.Icpc) {
      return Optional.empty();
    }
    return Optional.of(
        SingleFile.of(new TestlibAdapters(contents).checker(checker))
            .filter(
                source ->
                    Stream.of(interactor, source)
                        .allMatch(one -> one.language().syntax() == Traits.Syntax.CPP))
            .orElseThrow(
                () -> contents.refusal("a checker after the interactor, unless both are in C++")));
  }

  /**
   * The checker's code, apart from the interactor's names and macros. Its headers come before it,
   * as they cannot be in a namespace.
   */
  private String inANamespace(Optional<Source> checker) {
    String code = checker.map(Source::text).orElse("int main() {}");
    String renamed =
        CppMain.renamed(code, "checker_main")
            .orElseThrow(
                () -> contents.refusal("a checker whose main function is made by a macro"));
    return INCLUDE
            .matcher(code)
            .results()
            .map(line -> line.group() + "\n")
            .collect(Collectors.joining())
        + "namespace after {\n"
        + INCLUDE.matcher(renamed).replaceAll("")
        + "\n}\n"
        + MACRO
            .matcher(code)
            .results()
            .map(macro -> "#undef " + macro.group(1) + "\n")
            .collect(Collectors.joining());
  }

  /**
   * The entries of the adapter's table. Each byte is written in octal, which both languages read.
   */
  private String answersIn(Language language) throws IOException {
    Map<Long, Data> answers = new TreeMap<>();
    long bytes = 0;
    for (TestCase test : contents.tests()) {
      CRC32 checksum = new CRC32();
      checksum.update(Files.readAllBytes(test.input()));
      Data other = answers.put(checksum.getValue(), Data.of(test.answer()));
      if (other != null && !other.matches(Data.of(test.answer()))) {
        throw contents.refusal(
            "the answer of " + test.name() + ", as a manager cannot tell its input from another");
      }
      bytes += Files.size(test.answer());
    }
    if (bytes > MAX_ANSWERS_MIB << 20) {
      throw contents.refusal("over " + MAX_ANSWERS_MIB + " MiB of answers for the interactor");
    }
    List<String> entries = new ArrayList<>();
    for (Map.Entry<Long, Data> answer : answers.entrySet()) {
      StringBuilder text = new StringBuilder("\"");
      for (byte next : answer.getValue().bytes()) {
        text.append('\\').append(Integer.toOctalString(next & 0xFF));
      }
      text.append('"');
      entries.add(
          language.syntax().isCOrCpp()
              ? "{" + answer.getKey() + "u, " + text + ", " + answer.getValue().size() + "}"
              : answer.getKey() + ": b" + text);
    }
    return String.join(",\n  ", entries);
  }
}

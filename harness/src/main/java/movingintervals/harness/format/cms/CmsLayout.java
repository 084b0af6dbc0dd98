package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.Contents;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.YamlText;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** A task for the italy_yaml loader of CMS. */
public final class CmsLayout {
  private static final int FULL_MARKS = 100;

  private CmsLayout() {}

  public static Bundle files(Contents contents) throws IOException {
    Problem problem = contents.problem();
    Bundle files =
        new Bundle()
            .add("task.yaml", manifest(contents))
            .add("statement/statement.pdf", contents.pdf());
    for (int i = 0; i < contents.tests().size(); i++) {
      TestCase test = contents.tests().get(i);
      files.copy("input/input" + i + ".txt", test.input());
      files.copy("output/output" + i + ".txt", test.answer());
      if (test.isSample()) {
        files.copy("att/input" + i + ".txt", test.input());
        files.copy("att/output" + i + ".txt", test.answer());
      }
    }
    CmsPrograms programs = new CmsPrograms(contents);
    files.addAll("gen/", programs.validator());
    if (!problem.jury().tokenRule().equals(Optional.of(TokenRule.EXACT))
        || !answersAreSingleTokens(contents)) {
      files.addAll("check/", programs.checker());
    }
    for (Solution solution : contents.solutions()) {
      // CMS saves a Java submission under the task's name, and starts the class of that name.
      files.add(
          "sol/" + solution.folder() + "/" + solution.stem() + "." + solution.extension(),
          solution.withMainClass(problem.name()));
    }
    return files;
  }

  /** The comparison of CMS minds where lines break, which our checkers do not. */
  private static boolean answersAreSingleTokens(Contents contents) throws IOException {
    for (TestCase test : contents.tests()) {
      if (StringUtils.containsWhitespace(Files.readString(test.answer()).strip())) {
        return false;
      }
    }
    return true;
  }

  private static String manifest(Contents contents) {
    Problem problem = contents.problem();
    int tests = contents.tests().size();
    return new YamlText()
        .put("name", problem.name())
        .put("title", problem.title())
        .put("time_limit", problem.limits().timeMs() / 1000.0)
        .put("memory_limit", problem.limits().memoryMiB())
        .put("infile", "")
        .put("outfile", "")
        .put("primary_language", "en")
        .put("n_input", tests)
        // All or nothing: a wrong idea often passes every test but one.
        .put("score_type", "GroupMin")
        .put("score_type_parameters", List.of(List.of(FULL_MARKS, tests)))
        .put("score_mode", "max")
        .put("token_mode", "disabled")
        // Shows contestants their score, not the tests.
        .put("public_testcases", "all")
        .put("feedback_level", "restricted")
        .toString();
  }
}

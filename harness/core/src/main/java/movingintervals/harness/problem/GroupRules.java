package movingintervals.harness.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one group asks of its tests, and which tests it has.
 *
 * @param options those of the group's own tests
 * @param tests the tests that the package puts into it. Some may have the options of another group
 * @param takesFittingTests whether every other secret test that is valid under these options joins
 *     it
 * @param narrowed the names of the bounds that the author has narrowed
 * @param note a constraint in the author's words, in Markdown, by language
 */
public record GroupRules(
    TestOptions options,
    Set<String> tests,
    boolean takesFittingTests,
    List<String> narrowed,
    Map<String, String> note) {
  public String name() {
    return options.group().orElseThrow();
  }
}

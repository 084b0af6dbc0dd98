package movingintervals.harness.testset;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import movingintervals.harness.support.Fault;

/** Picks tests by a glob, which may match a whole name, a group, or a name within its group. */
public record TestFilter(String glob) {
  public List<TestCase> select(List<TestCase> tests) {
    PathMatcher matcher;
    try {
      matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob.replaceAll("\\*+", "**"));
    } catch (PatternSyntaxException e) {
      throw Fault.usage("--tests '" + glob + "' is not a glob: " + e.getDescription());
    }
    List<TestCase> selected =
        tests.stream().filter(test -> matches(matcher, Path.of(test.name()))).toList();
    if (selected.isEmpty()) {
      throw Fault.usage("no test matches '" + glob + "'; names look like " + tests.get(0).name());
    }
    return selected;
  }

  private static boolean matches(PathMatcher matcher, Path name) {
    return matcher.matches(name)
        || matcher.matches(name.getName(0))
        || matcher.matches(name.getName(1));
  }
}

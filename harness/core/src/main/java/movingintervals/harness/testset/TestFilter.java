package movingintervals.harness.testset;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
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
        tests.stream()
            .filter(
                test ->
                    matches(matcher, Path.of(test.name()))
                        || test.options().group().equals(Optional.of(glob)))
            .toList();
    if (selected.isEmpty()) {
      throw Fault.usage(
          "no test matches '"
              + glob
              + "'"
              + tests.stream()
                  .findFirst()
                  .map(test -> "; names look like " + test.name())
                  .orElse(""));
    }
    return selected;
  }

  private static boolean matches(PathMatcher matcher, Path name) {
    return IntStream.range(0, name.getNameCount())
        .anyMatch(i -> matcher.matches(name.getName(i)) || matcher.matches(name.subpath(0, i + 1)));
  }
}

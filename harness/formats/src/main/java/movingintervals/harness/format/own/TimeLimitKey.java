package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;

/** The key time_ms in the text of problem.yaml. */
record TimeLimitKey(Path file) {
  private static final Pattern KEY =
      Pattern.compile("(?m)^([^#\\n]*?(?<!\\w)time_ms[\"']?\\s*:\\s*[\"']?)\\d[\\d_]*");

  /** The text of the file with another limit. All else, comments included, stays as it is. */
  String textWith(long timeMs) {
    return KEY.matcher(UserFiles.readUnicode(file, Yaml.MAX_MIB))
        .replaceFirst(found -> Matcher.quoteReplacement(found.group(1) + timeMs));
  }

  void write(long timeMs) throws IOException {
    String text = textWith(timeMs);
    Yaml written = Yaml.parse(file.toString(), text).get("limits").get("time_ms");
    if (written.integer(1, Limits.MAX_TIME_MS) != timeMs) {
      throw written.fault("cannot change this value; write " + timeMs + " there yourself");
    }
    FileTrees.writeAtomically(
        file.toRealPath(), UserFiles.encodeLike(Files.readAllBytes(file), text));
  }
}

package movingintervals.harness.format.own;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.StringUtils;

/**
 * Files for a user to start from. In its resource, each file starts with a line "=== PATH". That
 * line may end with tags, and the text is then used only if all of them are wanted. Texts for the
 * same path are joined.
 */
final class Template {
  private static final Pattern FILE =
      Pattern.compile("(?ms)^=== (\\S+) ?(\\S*)\n(.*?)(?=^=== |\\z)");

  private Template() {}

  /** The texts by path, with each blank, such as "@name@", filled in. */
  static Map<String, String> read(
      List<String> resources, Set<String> tags, Map<String, String> blanks) {
    String text =
        resources.stream()
            .map(name -> Resources.text(Template.class, name + ".txt"))
            .collect(Collectors.joining());
    Map<String, String> files = new LinkedHashMap<>();
    FILE.matcher(
            StringUtils.replaceEach(
                text,
                blanks.keySet().toArray(String[]::new),
                blanks.values().toArray(String[]::new)))
        .results()
        .filter(file -> tags.containsAll(List.of(StringUtils.split(file.group(2), ','))))
        .forEach(file -> files.merge(file.group(1), file.group(3), String::concat));
    return files;
  }
}

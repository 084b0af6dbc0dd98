package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import movingintervals.harness.language.Graders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** The resource files that Polygon compiles with solutions. */
record PolygonGraders(ProblemXml xml, String problem) {
  /** For the id of each language, the pattern of its source types that we write. */
  static final Map<String, String> TYPES =
      Map.of("c", "c.*", "cpp", "cpp.*", "java", "java*", "python", "python.*");

  private static final Pattern IMPORTS_SOLUTION =
      Pattern.compile("(?m)^\\s*(import|from)\\s+solution\\b");

  /** A solution in a language without such a file is compiled alone, as in Polygon. */
  Graders read() throws IOException {
    SortedMap<String, SortedMap<String, Data>> byLanguage = new TreeMap<>();
    String module = Graders.moduleOf(problem);
    for (Element resource : xml.all("files > resources > file:has(asset[name=solution])")) {
      if (!resource.select("stage:not([name=compile])").isEmpty()) {
        throw xml.fault(resource, "a resource for a running solution is not supported");
      }
      Path file =
          xml.fileAt(resource.attr("path"))
              .orElseThrow(() -> xml.fault(resource, "its file is missing"));
      Data content = Graders.read(file);
      for (String type :
          StringUtils.split(StringUtils.defaultIfBlank(resource.attr("for-types"), "*"), ";, ")) {
        TYPES.keySet().stream()
            .filter(id -> type.equals("*") || type.split("[.*\\d]", 2)[0].equals(id))
            .forEach(
                id ->
                    byLanguage
                        .computeIfAbsent(id, any -> new TreeMap<>())
                        .put(FileTrees.name(file), content));
      }
      module = IMPORTS_SOLUTION.matcher(content.text()).find() ? "solution" : module;
    }
    return new Graders(module, byLanguage, false);
  }
}

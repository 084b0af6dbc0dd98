package movingintervals.harness.format.own;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.DescriptionText;
import movingintervals.harness.input.description.Settings;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import movingintervals.harness.support.YamlText;

/** Reads a description from the key 'input' of a YAML file, or from a file of its own. */
public final class DescriptionKey {
  static final String KEY = "input";
  private static final int MAX_MIB = 1;
  private static final Pattern AS_YAML = Pattern.compile("(?m)^" + KEY + "\\s*:");

  private DescriptionKey() {}

  /**
   * The file is a plain description, or YAML with 'input' and perhaps 'bounds' and 'constants',
   * such as a problem.yaml.
   */
  public static DescribedInput read(Path file, Map<String, Bound> bounds, Constants constants) {
    String text = UserFiles.readUnicode(file, MAX_MIB).replace("\032", "");
    if (!AS_YAML.matcher(text).find()) {
      return DescribedInput.parse(new DescriptionText(text, file.toString()), bounds, constants);
    }
    Yaml document = Yaml.parseForeign(file.toString(), text).withUniqueKeys();
    Constants own =
        document.find("constants").isPresent()
            ? ManifestTexts.constantsIn(document.find("constants"))
            : constants;
    Map<String, Bound> all = new TreeMap<>(bounds);
    document.find("bounds").ifPresent(given -> all.putAll(Bound.allIn(given.mapped(own::fillIn))));
    return parse(file, document.get(KEY), all, own);
  }

  /**
   * The text of a file from which {@link #read} gives this description, without any problem's
   * bounds.
   */
  static String textOf(Description description) {
    Settings settings = description.settings();
    String text =
        description.text().stripIndent().stripTrailing()
            + "\n"
            + settings.conditions().stream()
                .map(condition -> "require " + condition.text().strip() + "\n")
                .collect(Collectors.joining());
    return settings.bounds().isEmpty() && settings.constants().isEmpty()
        ? text
        : new TreeMap<>(settings.bounds())
                .entrySet().stream()
                    .map(
                        bound ->
                            YamlText.quoted(bound.getKey())
                                + ": ["
                                + bound.getValue().min().toPlainString()
                                + ", "
                                + bound.getValue().max().toPlainString()
                                + "]")
                    .collect(Collectors.joining(", ", "bounds: {", "}\n"))
            + new TreeMap<>(settings.constants())
                .entrySet().stream()
                    .map(
                        constant -> constant.getKey() + ": " + YamlText.quoted(constant.getValue()))
                    .collect(Collectors.joining(", ", "constants: {", "}\n"))
            + KEY
            + ": |\n"
            + text.indent(2);
  }

  static DescribedInput parse(
      Path file, Yaml value, Map<String, Bound> bounds, Constants constants) {
    if (value.isList() || value.isMapping() || (value.spansLines() && !value.isLiteralBlock())) {
      throw value.fault("write 'input: |', and the description on indented lines below it");
    }
    if (!value.isLiteralBlock()) {
      return DescribedInput.parse(conditionIn(value), bounds, constants);
    }
    List<String> lines = value.text().lines().toList();
    int first =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).isBlank())
            .findFirst()
            .orElseThrow();
    int indent =
        UserFiles.readUnicode(file, Yaml.MAX_MIB)
            .lines()
            .skip(value.lineIndex() + 1L + first)
            .findFirst()
            .map(line -> line.length() - lines.get(first).length())
            .orElse(0);
    return DescribedInput.parse(
        new DescriptionText(value.text(), file.toString(), value.lineIndex() + 1, indent),
        bounds,
        constants);
  }

  /**
   * A text on one line of a YAML file. Quotes and escapes hide the exact column, so a mistake is
   * placed within the text.
   */
  static DescriptionText conditionIn(Yaml value) {
    return new DescriptionText(value.text(), value.place() + ": in its text");
  }
}

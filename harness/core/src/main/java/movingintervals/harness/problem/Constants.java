package movingintervals.harness.problem;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.Yaml;

/**
 * The constants of problem.yaml.
 *
 * @param values by NAME, and by NAME.VARIANT
 */
public record Constants(Map<String, String> values) {
  public static final Constants NONE = new Constants(Map.of());

  private static final String SEQUENCE = "\\{\\{([A-Za-z_]\\w*(?:\\.\\w+)?)}}";
  private static final Pattern ANYWHERE = Pattern.compile(SEQUENCE);

  private static final Pattern IN_LATEX = Pattern.compile("\\\\constant\\{([\\w.]+)}");

  public static Constants read(Optional<Yaml> given) {
    Map<String, String> values = new TreeMap<>();
    given
        .map(Yaml::entries)
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              values.put(name, (value.isMapping() ? value.get("value") : value).raw());
              (value.isMapping() ? value.entries() : Map.of("value", value))
                  .forEach((variant, text) -> values.put(name + "." + variant, text.raw()));
            });
    return new Constants(values);
  }

  public String fillIn(String text) {
    return filled(ANYWHERE, text, UnaryOperator.identity());
  }

  /** Writes each value in the given spelling. */
  public String fillIn(String text, UnaryOperator<String> spelling) {
    return filled(ANYWHERE, text, spelling);
  }

  public String fillInLatex(String text) {
    return filled(IN_LATEX, text, UnaryOperator.identity());
  }

  public Source fillIn(Source program) {
    return values.isEmpty()
        ? program
        : program.edited(code -> filled(ANYWHERE, code, Source::asBytes));
  }

  /**
   * Fills in the constants only in the given files, which are named as in the program's working
   * folder.
   */
  public Source fillIn(Source program, Set<String> files) {
    Set<String> paths = files.stream().map(program.working()::get).collect(Collectors.toSet());
    return program.edited(paths::contains, code -> filled(ANYWHERE, code, Source::asBytes));
  }

  private String filled(Pattern sequence, String text, UnaryOperator<String> spelling) {
    return sequence
        .matcher(text)
        .replaceAll(
            used ->
                Optional.ofNullable(values.get(used.group(1)))
                    .map(spelling)
                    .map(Matcher::quoteReplacement)
                    .orElse("$0"));
  }
}

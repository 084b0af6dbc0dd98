package movingintervals.harness.format.own;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import movingintervals.harness.document.Labels;
import movingintervals.harness.document.Translations;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.support.Yaml;

/** Reads the texts of problem.yaml that statements and programs use. */
final class ManifestTexts {
  private ManifestTexts() {}

  static Constants constantsIn(Optional<Yaml> given) {
    Map<String, String> values = new TreeMap<>();
    given
        .map(Yaml::entries)
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              if (!name.matches("(?!seed$|long_seed$|index$|subtasks$)[A-Za-z_]\\w*")) {
                throw value.fault(
                    "the name of a constant is made of letters, digits and '_', and is not seed, long_seed, index or subtasks");
              }
              if (!value.text().matches("[\\w.+-]+")) {
                throw value.fault("a constant is a number, or one word in ASCII");
              }
              values.put(name, value.text());
            });
    return new Constants(values);
  }

  static Map<String, String> titlesIn(Yaml given) {
    Map<String, String> titles = new LinkedHashMap<>();
    (given.isMapping() ? given.entries() : Map.of(Labels.ENGLISH_CODE, given))
        .forEach(
            (language, title) -> {
              if (!Translations.isLanguage(language)) {
                throw title.fault("'" + language + "' is not a language code such as ru or pt-BR");
              }
              titles.put(language, title.text());
            });
    if (titles.isEmpty()) {
      throw given.fault("expected a title, or one for each language");
    }
    return titles;
  }
}

package movingintervals.harness.format.icpc;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import movingintervals.harness.export.ExportedGraders;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.support.Data;

/**
 * Writes the folder include/. Judges start the class Main, and the Python file with the format's
 * usual name.
 */
record IcpcGraders(ExportedGraders exported, boolean legacy) {
  Bundle files() {
    Bundle all = new Bundle();
    Graders graders = exported.graders();
    for (Language language : exported.languages()) {
      SortedMap<String, Data> files = new TreeMap<>(graders.filesFor(language));
      Optional<String> entry = graders.entryFor(language);
      if (entry.isPresent() && language.startsAClass()) {
        files.putIfAbsent(
            "Main.java", Data.of(ExportedGraders.starter("Main", graders.entryClassOf(language))));
      } else if (entry.isPresent() && !language.syntax().isCOrCpp()) {
        // problemtools looks for the first name, and the version 2025-09 gives the second.
        (legacy ? List.of("main.py") : List.of("main.py", "__main__.py"))
            .forEach(name -> files.putIfAbsent(name, files.get(entry.get())));
      }
      all.addAll(
          IcpcLanguages.codeOf(
                  language, exported.contents().problem().files().restrictions().languages())
              + "/",
          files);
    }
    if (!graders.isEmpty()) {
      exported
          .contents()
          .warn(
              "its graders are in include/, which not every judge reads; try a solution there"
                  + (legacy && graders.areRequired()
                      ? ", and allow only " + String.join(", ", allowedLanguages())
                      : ""));
    }
    return all;
  }

  /** Empty if any language is allowed. */
  List<String> allowedLanguages() {
    return exported.languages().stream()
        .filter(any -> exported.graders().areRequired())
        .map(language -> IcpcLanguages.codeOf(language, List.of()))
        .toList();
  }
}

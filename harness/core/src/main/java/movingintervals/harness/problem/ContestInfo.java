package movingintervals.harness.problem;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The content of a contest file, apart from its problems.
 *
 * @param place the file, for messages
 * @param start absent if only the date is known
 * @param rules in Markdown
 * @param settings the settings of the ICPC contest format that only a judge needs, by key
 */
public record ContestInfo(
    Path place,
    String id,
    String name,
    Optional<LocalDate> date,
    Optional<OffsetDateTime> start,
    Optional<Path> logo,
    String rules,
    Map<String, Object> settings,
    List<Path> fonts,
    Map<String, Translation> translations) {
  /** The texts of the cover in one more language. */
  public record Translation(Optional<String> name, Optional<String> rules) {}

  public ContestInfo in(String language) {
    Translation own =
        translations.getOrDefault(language, new Translation(Optional.empty(), Optional.empty()));
    return new ContestInfo(
        place,
        id,
        own.name().orElse(name),
        date,
        start,
        logo,
        own.rules().orElse(rules),
        settings,
        fonts,
        translations);
  }
}

package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.problem.ContestInfo;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** Reads the keys of a contest file that describe the contest, and not its problems. */
record ContestInfoReader(Path file, Path folder, Yaml yaml) {
  ContestInfo read() throws IOException {
    String folderName = FileTrees.name(folder.toRealPath());
    Optional<Yaml> when = yaml.given("start_time").or(() -> yaml.given("date"));
    Optional<OffsetDateTime> start;
    Optional<LocalDate> date;
    try {
      start =
          when.map(Yaml::text)
              .filter(text -> text.contains(":"))
              .map(
                  text ->
                      OffsetDateTime.parse(
                          text.replaceFirst(" ", "T")
                              .replace(" ", "")
                              .replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2")));
      date =
          start
              .map(OffsetDateTime::toLocalDate)
              .or(() -> when.map(Yaml::text).map(LocalDate::parse));
    } catch (DateTimeParseException e) {
      throw when.orElseThrow()
          .fault("expected a date, or a time with its zone such as 2030-03-16T10:00:00+01:00");
    }
    return new ContestInfo(
        file,
        yaml.given("id")
            .map(
                given ->
                    ContestFile.matching(
                        given, ContestFile.IDENTIFIER, "letters, digits, '_', '.' and '-'"))
            .orElse(StringUtils.defaultIfEmpty(folderName.replaceAll("[^\\w-]", ""), "contest")),
        Stream.of("name", "formal_name", "title")
            .flatMap(key -> yaml.given(key).stream())
            .findFirst()
            .map(Yaml::text)
            .orElse(folderName),
        date,
        start,
        logo(),
        rulesIn(yaml).orElse(""),
        settings(),
        yaml.given("font").map(Yaml::oneOrMany).orElse(List.of()).stream()
            .map(font -> ContestFile.pathOf(file, font))
            .toList(),
        translations());
  }

  private Optional<Path> logo() throws IOException {
    Optional<Yaml> named = yaml.given("logo");
    Optional<Path> usual =
        Stream.of("logo.png", "logo.jpg")
            .map(file::resolveSibling)
            .filter(Files::exists)
            .findFirst();
    return named.isPresent()
        ? Optional.of(fileAt(named.get()))
        : usual.isEmpty() ? usual : Optional.of(confined(usual.get()));
  }

  private Map<String, ContestInfo.Translation> translations() throws IOException {
    Map<String, ContestInfo.Translation> all = new HashMap<>();
    for (Map.Entry<String, Yaml> one :
        yaml.given("translations").map(Yaml::entries).orElse(Map.of()).entrySet()) {
      Yaml texts = one.getValue().withKeys("name", "rules");
      all.put(
          one.getKey(),
          new ContestInfo.Translation(texts.given("name").map(Yaml::text), rulesIn(texts)));
    }
    return all;
  }

  private Optional<String> rulesIn(Yaml mapping) throws IOException {
    Optional<Yaml> given = mapping.given("rules");
    if (given.filter(Yaml::isList).isPresent()) {
      return given.map(
          list ->
              list.texts().stream()
                  .map(rule -> "- " + StringUtils.normalizeSpace(rule) + "\n")
                  .collect(Collectors.joining()));
    }
    Optional<String> text = given.map(Yaml::text);
    return text.filter(name -> name.matches("\\S+\\.(md|txt)")).isPresent()
        ? Optional.of(UserFiles.readUnicode(fileAt(given.orElseThrow()), 1))
        : text;
  }

  private Path fileAt(Yaml named) throws IOException {
    Path path = ContestFile.pathOf(file, named);
    if (!Files.isRegularFile(path)) {
      throw named.fault("there is no file " + path);
    }
    return confined(path);
  }

  /**
   * Refuses a path outside the contest's folder, so that an untrusted contest file cannot put the
   * user's files into the booklet.
   */
  private Path confined(Path path) throws IOException {
    if (!path.toRealPath().startsWith(folder.toRealPath())) {
      throw Fault.usage(path + ": lies outside the folder of " + file);
    }
    return path;
  }

  private Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    String duration = "\\d{1,5}:[0-5]\\d(:[0-5]\\d(\\.\\d{3})?)?";
    ContestFile.DURATIONS.forEach(
        key ->
            yaml.given(key)
                .ifPresent(
                    given ->
                        settings.put(
                            key,
                            ContestFile.matching(given, duration, "a duration such as 5:00:00"))));
    ContestFile.TEXTS.forEach(
        key -> yaml.given(key).ifPresent(given -> settings.put(key, given.text())));
    yaml.given("public").ifPresent(given -> settings.put("public", given.bool()));
    // Newer versions of the format give the penalty as a duration, but DOMjudge reads minutes.
    yaml.given("penalty_time")
        .map(given -> ContestFile.matching(given, "\\d{1,5}|" + duration, "minutes").split(":", -1))
        .ifPresent(
            parts ->
                settings.put(
                    "penalty_time",
                    parts.length == 1
                        ? Integer.parseInt(parts[0])
                        : 60 * Integer.parseInt(parts[0]) + Integer.parseInt(parts[1])));
    return settings;
  }
}

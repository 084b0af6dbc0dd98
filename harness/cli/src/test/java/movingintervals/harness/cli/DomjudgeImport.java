package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** A problem's zip as DOMjudge's importer sees it: by its entries, and not as a tree of folders. */
final class DomjudgeImport {
  private final SortedMap<String, byte[]> entries = new TreeMap<>();

  /** By folder. A folder without a settings file is no group, and nothing is inherited. */
  private final SortedMap<String, Yaml> groups = new TreeMap<>();

  /** Fails where the import would. */
  DomjudgeImport(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    for (String name : entries.keySet()) {
      if (name.matches("data/(.*/)?(testdata|test_group)\\.yaml")) {
        assertThat(yaml(name).entries()).as(name).isNotEmpty();
        groups.put(StringUtils.substringBeforeLast(name, "/"), yaml(name));
      }
    }
    assertThat(yaml("problem.yaml").given("type").filter(Yaml::isList)).isEmpty();
    assertThat(yaml("problem.yaml").given("validation").map(Yaml::text).orElse("default"))
        .isIn("default", "custom", "custom interactive", "custom multi-pass");
  }

  Yaml yaml(String entry) {
    return Yaml.parseForeign(entry, new String(entries.get(entry), UTF_8));
  }

  /** Each with the names of its files. Those in subfolders are not submitted. */
  Map<String, List<String>> submissions() {
    return entries.keySet().stream()
        .filter(name -> name.matches("submissions/[^/]+/[^/]+/?"))
        .collect(
            Collectors.toMap(
                name -> StringUtils.substringAfter(name, "/"),
                name ->
                    entries.keySet().stream()
                        .filter(
                            file ->
                                file.matches(
                                    Pattern.quote(name) + (name.endsWith("/") ? "[^/]+" : "")))
                        .map(file -> StringUtils.substringAfterLast(file, "/"))
                        .toList()));
  }

  /** Puts the validator's files into one folder under their base names, and builds it there. */
  Path buildValidator(Path folder) throws Exception {
    Files.createDirectories(folder);
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      if (entry.getKey().matches("output_validator.*[^/]")) {
        Path file =
            Files.write(
                folder.resolve(StringUtils.substringAfterLast(entry.getKey(), "/")),
                entry.getValue(),
                StandardOpenOption.CREATE_NEW);
        FileTrees.permit(
            file, file.endsWith("build") || file.endsWith("run") ? "rwxr-xr-x" : "rw-r--r--");
      }
    }
    Process build =
        new ProcessBuilder("./build").directory(folder.toFile()).redirectErrorStream(true).start();
    String messages = new String(build.getInputStream().readAllBytes(), UTF_8);
    assertThat(build.waitFor()).as(messages).isZero();
    return folder.resolve("run");
  }

  /** The score of a submission that fails on these inputs. */
  double score(Set<String> failedInputs) {
    return score("data", failedInputs);
  }

  private double score(String folder, Set<String> failedInputs) {
    Yaml settings = groups.get(folder);
    List<String> flags = settings.given("grader_flags").map(ShellWords::of).orElse(List.of());
    List<String> children =
        groups.keySet().stream()
            .filter(name -> name.matches(Pattern.quote(folder) + "/[^/]+"))
            .toList();
    if (children.isEmpty()) {
      boolean passes =
          entries.keySet().stream()
              .filter(name -> name.matches(Pattern.quote(folder) + "/[^/]+\\.in"))
              .noneMatch(
                  name -> failedInputs.contains(new String(entries.get(name), UTF_8).strip()));
      return passes
          ? settings.given("accept_score").map(score -> score.decimal().doubleValue()).orElse(0.0)
          : 0;
    }
    DoubleSummaryStatistics scores =
        children.stream()
            .filter(child -> !child.equals("data/sample") || !flags.contains("ignore_sample"))
            .mapToDouble(child -> score(child, failedInputs))
            .summaryStatistics();
    return flags.contains("min") ? scores.getMin() : scores.getSum();
  }
}

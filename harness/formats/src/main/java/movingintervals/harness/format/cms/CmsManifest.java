package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.problem.Copies;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Yaml;

/** The keys of task.yaml. Old tasks have Italian names for some. */
record CmsManifest(Path file, Yaml keys) {
  /** task-maker makes the first from the second. */
  static final List<String> FILES = List.of("task.yaml", "task.yaml.orig");

  private static final long OUTPUT_MIB = 256;

  static CmsManifest in(Path folder, AllowedFolders allowedFolders) throws IOException {
    Path file =
        allowedFolders.require(
            FILES.stream().map(folder::resolve).filter(Files::exists).findFirst().orElseThrow());
    CmsManifest manifest = new CmsManifest(file, Yaml.readForeign(file));
    manifest
        .find("output_only_testcases", "output_optional_testcases")
        .filter(value -> !value.raw().isBlank())
        .ifPresent(
            value -> {
              throw value.fault("a task that takes both a program and outputs is not supported");
            });
    return manifest;
  }

  Optional<Yaml> find(String... names) {
    return Stream.of(names).flatMap(name -> keys.given(name).stream()).findFirst();
  }

  /** Whether only task-maker reads the file. It has other defaults than CMS. */
  boolean isOfTaskMaker() {
    return file.endsWith(FILES.get(1));
  }

  Optional<String> name() {
    return find("name", "nome_breve")
        .map(
            given -> {
              if (!given.text().matches("\\w[\\w.-]{0,99}")) {
                throw given.fault("a task's name is made of letters, digits, '_', '-' and '.'");
              }
              return given.text();
            });
  }

  Optional<String> title() {
    return find("title", "nome").map(Yaml::text);
  }

  boolean isOutputOnly() {
    return find("output_only").filter(Yaml::bool).isPresent();
  }

  /**
   * In an output-only task no limit applies to contestants, so the jury's programs get generous
   * ones.
   */
  Limits limits() {
    if (isOutputOnly()) {
      return OutputOnlyTask.USUAL_LIMITS;
    }
    Yaml time = find("time_limit", "timeout").orElseGet(() -> keys.get("time_limit"));
    double timeMs = time.decimal().movePointRight(3).doubleValue();
    if (timeMs < 1 || timeMs > Limits.MAX_TIME_MS) {
      throw time.fault("expected a number of seconds from 0.001 to " + Limits.MAX_TIME_MS / 1000);
    }
    return new Limits(
        Math.round(timeMs),
        find("memory_limit", "memlimit")
            .orElseGet(() -> keys.get("memory_limit"))
            .integer(1, Limits.MAX_MEMORY_MIB),
        OUTPUT_MIB);
  }

  IoFiles ioFiles() {
    return new IoFiles(fileOf("infile", "input.txt"), fileOf("outfile", "output.txt"));
  }

  private Optional<String> fileOf(String key, String usual) {
    Optional<Yaml> given = keys.find(key);
    String name =
        given.map(value -> value.isNull() ? "" : value.raw()).orElse(isOfTaskMaker() ? "" : usual);
    if (!name.matches("(\\w[\\w.-]*)?")) {
      throw given
          .orElseThrow()
          .fault("expected a plain file name, or \"\" for the standard stream");
    }
    return Optional.of(name).filter(text -> !text.isEmpty());
  }

  Copies copies(boolean hasStubs) {
    return new Copies(
        find("num_processes").map(count -> (int) count.integer(1, Copies.MOST)).orElse(1),
        find("user_io")
            .map(word -> word.oneOf("std_io", "fifo_io").equals("fifo_io"))
            .orElse(hasStubs || isOfTaskMaker()));
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Gives the exports to the judges' own tools, and compares their verdicts with those of {@code
 * verify}. See docs/formats-checked.md.
 */
@Tag("long")
class JudgeToolsIT extends DocumentTestBase {
  /** Otherwise each tool gets one problem, with only the tests that decide some verdict of ours. */
  private static final boolean EVERY_TEST = Boolean.getBoolean("everyTest");

  private static final String JOBS = "-j" + Runtime.getRuntime().availableProcessors();

  /** The tools ask for more than a problem needs, such as a licence and a name of their liking. */
  @ParameterizedTest
  @CsvSource({"torty, icpc-2025", "puppy, polygon", "pack, ''", "tile, icpc"})
  void theJudgesToolsAgreeWithUs(String name, String usualFormat) throws Exception {
    home = Machine.CHECKOUT;
    // problemtools asks for "-source 21", which JDK 17 refuses.
    write(
        temp.resolve("config/problemtools/languages.yaml"),
        "java:\n  compile: 'javac -encoding UTF-8 -sourcepath {path} -d {path} {files}'\n");
    environment.put("XDG_CONFIG_HOME", temp.resolve("config").toString());
    environment.put("TMPDIR", temp.toString());
    String scale = name.equals("torty") ? scaleThatDoctorAdvises() : "--time-scale=1";
    JsonNode ours =
        whenTheMachineAllows("verify", name, scale, "--no-skip", "--sandbox=require", "--json")
            .is(0)
            .json()
            .get(0);
    String seconds = Double.toString(ours.get("timeLimitMs").asLong() / 1000.0);
    Map<String, String> verdicts = new TreeMap<>();
    Set<String> deciding = new HashSet<>();
    for (JsonNode submission : ours.get("submissions")) {
      verdicts.put(submission.get("file").asText().split("/")[1], asTheyCallIt(submission));
      deciding.add(submission.get("test").asText());
    }

    for (String format :
        EVERY_TEST
            ? List.of("icpc", "icpc-2025", "polygon")
            : List.of(StringUtils.split(usualFormat))) {
      Path export = export(name, format);
      switch (format) {
        case "icpc" -> problemtoolsAgrees(thinned(export, deciding), seconds, verdicts);
        case "icpc-2025" -> bapctoolsAgrees(thinned(export, deciding), seconds, verdicts);
        default -> {
          p2dConverts(export, ours.get("tests").asInt(), verdicts);
          thinPolygon(export, deciding);
        }
      }
      Map<String, String> reopened = new TreeMap<>();
      for (JsonNode row :
          whenTheMachineAllows("verify", export, scale, "--json")
              .is(0)
              .json()
              .get(0)
              .get("submissions")) {
        reopened.put(FileTrees.name(Path.of(row.get("file").asText())), asTheyCallIt(row));
      }
      assertThat(reopened).as(format).isEqualTo(verdicts);
    }
  }

  /** A JVM's warm-up alone can take half of a limit of 1 s on a slow machine. */
  private String scaleThatDoctorAdvises() {
    Matcher advice =
        Pattern.compile("too slow .* --time-scale ([\\d.]+)").matcher(contest("doctor").out());
    return "--time-scale=" + (advice.find() ? advice.group(1) : "1");
  }

  private void problemtoolsAgrees(Path legacy, String seconds, Map<String, String> verdicts)
      throws Exception {
    // Apart, as typesetting changes to a folder that vanishes under compilers in other threads.
    assertThat(tool(temp, "verifyproblem", legacy, "-p", "statement")).doesNotContain("WARNING");
    String log =
        tool(
            temp,
            "verifyproblem",
            legacy,
            JOBS,
            "-t",
            seconds,
            "-p",
            "config",
            "data",
            "graders",
            "validators",
            "submissions");
    assertThat(verdictsIn(log, "\\w+/(\\S+) \\(.*\\) OK: (\\w+)")).isEqualTo(verdicts);
    assertThat(log.lines().filter(line -> line.contains("WARNING")))
        .allMatch(line -> line.contains("is tighter than the auto-computed limit"));
  }

  private void bapctoolsAgrees(Path current, String seconds, Map<String, String> verdicts)
      throws Exception {
    // It misses answer validators, which the format no longer has.
    tool(current, "bt", "validate", "--input", "-B", JOBS);
    String log = tool(current, "bt", "run", "-B", JOBS, "-t", seconds);
    assertThat(verdictsIn(log, "(?m)^\\w+/(\\S+): +(\\w+) +[\\d.]+s")).isEqualTo(verdicts);
  }

  /** These judges know neither MLE nor PE. */
  private static String asTheyCallIt(JsonNode submission) {
    return submission.get("verdict").asText().replace("MLE", "RTE").replace("PE", "WA");
  }

  /** Its tests are known by their numbers, so the others become copies of the first. */
  private static void thinPolygon(Path export, Set<String> deciding) throws IOException {
    List<String> names =
        Pattern.compile("description=\"([^:]+):")
            .matcher(Files.readString(export.resolve("problem.xml")))
            .results()
            .map(found -> found.group(1))
            .toList();
    List<Path> files = FileTrees.list(export.resolve("tests"));
    for (int i = 2; i < files.size() && !EVERY_TEST; i++) {
      if (!deciding.contains(names.get(i / 2))) {
        Files.copy(files.get(i % 2), files.get(i), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private void p2dConverts(Path export, int tests, Map<String, String> verdicts) throws Exception {
    tool(
        temp,
        "p2d",
        "--code=A",
        "--yes",
        "--auto",
        "--with-statement",
        "--output=converted.zip",
        export + ".zip");
    try (ZipFile converted = new ZipFile(temp.resolve("converted.zip").toFile())) {
      List<String> paths = converted.stream().map(ZipEntry::getName).toList();
      assertThat(paths).contains("problem_statement/problem.pdf");
      assertThat(paths).filteredOn(path -> path.endsWith(".in")).hasSize(tests);
      Map<String, String> folders =
          Map.of(
              "AC",
              "accepted",
              "WA",
              "wrong_answer",
              "TLE",
              "time_limit_exceeded",
              "RTE",
              "(run_time_error|mixed)");
      verdicts.forEach(
          (file, verdict) ->
              assertThat(paths)
                  .anyMatch(
                      path ->
                          path.matches(
                              "submissions/" + folders.get(verdict) + "/" + Pattern.quote(file))));
    }
  }

  private Path export(String name, String format) {
    contest("export", name, "--format", format, "--out", temp.resolve(format)).is(0);
    return temp.resolve(format).resolve(name);
  }

  private static Path thinned(Path export, Set<String> deciding) throws IOException {
    for (Path file : FileTrees.list(export.resolve("data/secret"))) {
      Matcher test = Pattern.compile("\\d+-(.*)\\.\\w+").matcher(FileTrees.name(file));
      if (!EVERY_TEST && test.matches() && !deciding.contains("secret/" + test.group(1))) {
        Files.delete(file);
      }
    }
    return export;
  }

  /** bt fails on a warning too. */
  private String tool(Path folder, Object... command) throws Exception {
    Result result = run(folder, "", command);
    String log = (result.out() + result.err()).replaceAll("\033\\[[\\d;]*m", "");
    System.out.println(Arrays.toString(command) + "\n" + log);
    result.is(0);
    return log;
  }

  private static Map<String, String> verdictsIn(String log, String pattern) {
    return Pattern.compile(pattern)
        .matcher(log)
        .results()
        .collect(Collectors.toMap(line -> line.group(1), line -> line.group(2)));
  }
}

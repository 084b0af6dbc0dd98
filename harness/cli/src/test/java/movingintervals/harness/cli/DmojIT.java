package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.algorithms.Result;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Has the judge of DMOJ judge exports. */
@Tag("long")
class DmojIT extends DocumentTestBase {
  private static final Map<String, String> EXECUTORS =
      Map.of("java", "JAVA", "cpp", "CPP17", "py", "PYPY3");

  private static final String DOUBLING = "n = int(input())\nprint(2 * n + (n in %s), flush=True)\n";

  /** Between them, the solutions have every verdict and every language. */
  @ParameterizedTest
  @CsvSource({
    "torty, accepted|wrong_answer|time_limit_exceeded",
    "tile, accepted|wrong_answer|memory_limit_exceeded|run_time_error"
  })
  void itGivesOurVerdicts(String name, String folders) throws Exception {
    home = Machine.CHECKOUT;
    contest("export", name, "--format=dmoj", "--out", out).is(0);
    Map<String, Path> firstOfItsKind = new TreeMap<>();
    Path solutions = out.resolve(name).resolve("solutions");
    for (Path file : FileTrees.filesBelow(solutions)) {
      String folder = solutions.relativize(file).getName(0).toString();
      if (folder.matches(folders)) {
        firstOfItsKind.merge(
            folder + (folder.matches("accepted|wrong_answer") ? "/" + extensionOf(file) : ""),
            file,
            (first, next) -> FileTrees.name(next).equals("Reference.java") ? next : first);
      }
    }
    assertThat(firstOfItsKind.keySet())
        .contains(
            "accepted/java",
            "accepted/cpp",
            name.equals("torty") ? "accepted/py" : "run_time_error");
    Map<String, String> verdicts =
        Map.of(
            "accepted",
            "AC",
            "wrong_answer",
            "WA",
            "time_limit_exceeded",
            "TLE",
            "memory_limit_exceeded",
            "MLE",
            "run_time_error",
            "RTE");
    List<String> logs = judge(name, List.copyOf(firstOfItsKind.values()));
    assertThat(
            logs.stream()
                .map(
                    log ->
                        resultsIn(log).stream()
                            .filter(result -> !result.equals("AC"))
                            .findFirst()
                            .orElse("AC")))
        .containsExactlyElementsOf(
            firstOfItsKind.keySet().stream()
                .map(kind -> verdicts.get(kind.split("/")[0]))
                .toList());
  }

  @Test
  void groupsWithAnInteractorScoreAsHere() throws Exception {
    problem = temp.resolve("ask");
    write(
        problem.resolve("problem.yaml"),
        "{format: 1, title: Ask, limits: {time_ms: 2000, memory_mib: 256}, validator: ok.sh, interactor: ask.py, reference: accepted/right.py}");
    write(problem.resolve("ok.sh"), "exit 0\n");
    write(
        problem.resolve("ask.py"),
        "import sys\nn = int(open(sys.argv[1]).read())\nprint(n, flush=True)\nsys.exit(int(input()) != 2 * n)\n");
    write(
        problem.resolve("tests.yaml"),
        """
        format: 1
        groups: [{name: a, points: 20}, {name: b, points: 30, needs: [a]}, {name: c, points: 50}]
        tests: [{name: one, input: "1\\n", group: a}, {name: two, input: "2\\n", group: b}, {name: three, input: "3\\n", group: c}]
        """);
    statement("Double it.\n");
    Path right = submission("accepted/right.py", DOUBLING.formatted("[]"));
    Path wrong = candidate("wrong.py", DOUBLING.formatted("[1]"));
    assertThat(contest("judge", problem, wrong, "--json").json().get(0).get("score").asInt())
        .isEqualTo(50);
    contest("export", problem, "--format=dmoj", "--out", out).is(0);
    assertThat(judge("ask", List.of(right, wrong)).stream().map(DmojIT::resultsIn))
        .containsExactly(List.of("AC", "AC", "AC"), List.of("WA", "--", "AC"));
  }

  /** Both write their message to a file, which this judge does not allow. */
  @ParameterizedTest
  @ValueSource(strings = {"py", "cpp"})
  void anIcpcOutputValidatorIsAdapted(String extension) throws Exception {
    problem = temp.resolve("twice");
    write(
        problem.resolve("problem.yaml"),
        "{problem_format_version: 2025-09, limits: {time_limit: 2}}");
    write(problem.resolve("data/secret/1.in"), "1\n");
    write(problem.resolve("data/secret/1.ans"), "2\n");
    write(
        problem.resolve("output_validator/check." + extension),
        extension.equals("py")
            ? "import sys\nopen(sys.argv[3] + 'judgemessage.txt', 'w').write('seen')\nsys.exit(42 if input() == '2' else 43)\n"
            : "#include <fstream>\n#include <iostream>\nint main(int, char** argv) { std::ofstream(argv[3] + std::string(\"judgemessage.txt\")) << 1; int n; std::cin >> n; return n == 2 ? 42 : 43; }\n");
    Path right = submission("accepted/right.py", DOUBLING.formatted("[]"));
    contest("export", problem, "--format=dmoj", "--out", out).is(0);
    assertThat(
            judge("twice", List.of(right, candidate("wrong.py", DOUBLING.formatted("[1]"))))
                .stream()
                .map(DmojIT::resultsIn))
        .containsExactly(List.of("AC"), List.of("WA"));
  }

  @Test
  void aGraderIsLinkedWithTheSolution() throws Exception {
    problem = temp.resolve("twice");
    PackageTestBase.writeFiles(problem, OlympiadTestBase.GRADERS);
    contest("export", problem, "--format=dmoj", "--out", out)
        .is(0)
        .reports("only the grader in C++");
    assertThat(
            judge("twice", FileTrees.filesBelow(out.resolve("twice/solutions"))).stream()
                .map(DmojIT::resultsIn))
        .containsExactly(List.of("AC", "AC", "AC", "AC"), List.of("AC", "AC", "AC", "WA"));
  }

  @Test
  void aCheckerAwardsAShareOfThePoints() throws Exception {
    problem = temp.resolve("twice");
    PackageTestBase.writeFiles(problem, OlympiadTestBase.POINTS);
    contest("export", problem, "--format=dmoj", "--out", out).is(0);
    assertThat(
            judge(
                    "twice",
                    List.of(
                        candidate(
                            "half.py", "n = int(input())\nprint({9: 9, 99: 0}.get(n, 2 * n))\n")))
                .get(0))
        .containsSubsequence("points: 15\n", "points: 7.5", "points: 35.0", "points: 0\n");
  }

  /** What it prints for each file. */
  private List<String> judge(String name, List<Path> files) throws Exception {
    Path settings =
        write(
            temp.resolve("judge.yml"),
            """
        problem_storage_globs: ['%s/*']
        compiler_time_limit: 60
        extra_fs: {JAVA: [%s]}
        runtime: {g++17: /usr/bin/g++, python3: /usr/bin/python3, pypy3: /usr/bin/pypy3, java: %3$s/bin/java, javac: %3$s/bin/javac, java_mode: server}
        """
                .formatted(
                    out,
                    FileTrees.list(Path.of("/etc")).stream()
                        .filter(path -> FileTrees.name(path).startsWith("java"))
                        .map(path -> "{recursive_dir: " + path + "}")
                        .collect(Collectors.joining(", ")),
                    System.getProperty("java.home")));
    Yaml init = Yaml.readForeign(out.resolve(name).resolve("init.yml"));
    String commands =
        files.stream()
            .map(
                file ->
                    "submit "
                        + name
                        + " "
                        + EXECUTORS.get(extensionOf(file))
                        + " '"
                        + file
                        + "' -tl "
                        + init.get("time_limit").text()
                        + " -ml "
                        + init.get("memory_limit").text()
                        + "\n")
            .collect(Collectors.joining());
    environment.put("HOME", temp.toString());
    Path python = Machine.TOOLS.find("dmoj-cli").orElseThrow().resolveSibling("python3");
    Result result =
        run(
            temp,
            commands,
            python,
            Path.of("src/test/resources/dmoj_judge.py").toAbsolutePath(),
            "-c",
            settings,
            "--no-ansi",
            "-e",
            "JAVA,CPP17,PY3,PYPY3");
    System.out.println(
        (result.out() + result.err()).replaceAll("( *Test case +\\d+ (AC|--)|points:) .*\n", ""));
    List<String> logs = Stream.of(result.is(0).out().split("Start grading")).skip(1).toList();
    assertThat(logs)
        .hasSameSizeAs(files)
        .allMatch(log -> !resultsIn(log).isEmpty() && log.contains("Done grading"));
    assertThat(result.out() + result.err()).doesNotContain("Traceback");
    return logs;
  }

  /** DMOJ tells an exit code from a signal, and we do not. */
  private static List<String> resultsIn(String log) {
    return Pattern.compile("Test case +\\d+ (\\S+)")
        .matcher(log)
        .results()
        .map(found -> found.group(1).replace("IR", "RTE"))
        .toList();
  }

  private static String extensionOf(Path file) {
    return StringUtils.substringAfterLast(FileTrees.name(file), ".");
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One tiny package for each rule of a format. A rule is a folder conformance/FORMAT/RULE, whose
 * files are laid over those of conformance/FORMAT/_base. Its expected.yaml has these keys:
 *
 * <ul>
 *   <li>rule: what the format says;
 *   <li>without: files and folders of the base that it does not have;
 *   <li>runs: each with a command, to which the package is given; an exit code, or a result such as
 *       "WA 30"; and perhaps a text that it says. A path that opens with "./" is one of its files.
 * </ul>
 */
@Tag("long")
class ConformanceTest extends PackageTestBase {
  private static final Path RULES = Path.of("src/test/resources/conformance");
  private static final String BASE = "_base";
  private static final String EXPECTED = "expected.yaml";

  static List<String> rules() throws IOException {
    List<String> rules = new ArrayList<>();
    for (Path format : FileTrees.list(RULES)) {
      FileTrees.list(format).stream()
          .filter(rule -> !rule.endsWith(BASE))
          .forEach(rule -> rules.add(RULES.relativize(rule).toString()));
    }
    return rules;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void holds(String name) throws IOException {
    Path rule = RULES.resolve(name);
    Yaml expected = Yaml.readForeign(rule.resolve(EXPECTED)).withKeys("rule", "without", "runs");
    copy(rule.resolveSibling(BASE));
    expected
        .given("without")
        .map(Yaml::texts)
        .orElse(List.of())
        .forEach(path -> FileTrees.remove(folder.resolve(path)));
    copy(rule);
    assertThat(expected.get("runs").items()).isNotEmpty();
    for (Yaml run : expected.get("runs").items()) {
      List<Object> words = new ArrayList<>();
      for (String word :
          ShellWords.of(run.withKeys("command", "exit", "result", "says").get("command"))) {
        words.add(word.startsWith("./") ? fileFor(rule, word) : word);
      }
      words.add(1, folder);
      if (words.get(0).equals("stress")) {
        words.add("--out=" + temp.resolve("found"));
      }
      run.given("result").ifPresent(any -> words.add("--json"));
      Result result = contest(words.toArray());
      String context =
          expected.get("rule").text() + "\n" + words + "\n" + result.out() + result.err();
      if (run.given("result").isPresent()) {
        assertThat(result.exitCode()).as(context).isLessThan(2);
        assertThat(outcomeOf(result.json().get(0))).as(context).isEqualTo(run.get("result").text());
      } else {
        assertThat(result.exitCode()).as(context).isEqualTo(run.get("exit").integer(0, 3));
      }
      run.given("says")
          .ifPresent(text -> assertThat(result.out() + result.err()).contains(text.text()));
    }
  }

  /** A file at the top of a rule's folder is a contestant's, and lies outside the package. */
  private Path fileFor(Path rule, String path) {
    return (path.lastIndexOf('/') == 1 ? rule : folder).resolve(path).normalize();
  }

  private void copy(Path from) throws IOException {
    for (Path file : FileTrees.filesBelow(from)) {
      Machine.requireLanguageOf(FileTrees.name(file));
      write(folder.resolve(from.relativize(file)), Files.readString(file));
    }
  }
}

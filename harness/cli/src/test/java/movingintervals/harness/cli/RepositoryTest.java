package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import movingintervals.harness.Machine;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Works in a contest's repository, with real processes and their working folders. */
@Tag("long")
class RepositoryTest extends CommandTestBase {
  private Path cup;

  @BeforeEach
  void makeRepository() throws IOException {
    Machine.requireTool("python3");
    cup = temp.resolve("spring cup");
    contest("init", cup).is(0, "contest.yaml", ".gitignore", "verify.yml");
  }

  private Result in(String folder, Object... args) throws Exception {
    return finish(process(List.of(), args).directory(cup.resolve(folder).toFile()));
  }

  private void make(String name) {
    contest("new", name, "--language", "python", "--problems", cup).is(0);
  }

  @Test
  void initKeepsWhatIsThere() throws IOException {
    write(cup.resolve(".gitignore"), "mine\n");

    assertThat(contest("init", cup).is(0).reports("stays as it is", "exported/").out()).isEmpty();
    assertThat(cup.resolve(".gitignore")).hasContent("mine");
  }

  @Test
  void commandsFindTheContestAndTheCurrentProblemFromAnyFolder() throws Exception {
    assertThat(in("", "list").is(2).reports("contest new").out()).doesNotContain("toy");
    in(".github/workflows", "new", "first", "--language", "python").is(0);
    in("first/submissions", "new", "second", "--language", "python").is(0);

    assertThat(in("second/samples", "list").is(0, "first", "second").out()).doesNotContain("toy");
    assertThat(in("second/samples", "verify").is(0, "second is ready").out())
        .doesNotContain("first");
    in("second/samples", "validate", "1.in").is(0, "1.in: valid");
    in("second/samples", "run", "--jobs", 1, "absolute.py", "lowest").is(1, "second/submissions");
    in("second", "run", "first", "total.py").is(0, "first/submissions");
    in("second", "solve", "toy", problem.resolve("samples/1.in")).is(0, "2");
  }

  @Test
  void aNewProblemJoinsTheListAndTakesTheContestsInclude() throws Exception {
    make("first");
    write(cup.resolve("contest.yaml"), "problems:\n  - first # the easy one\nname: Cup\n");
    in("", "new", "another", "--language", "python").is(0);
    write(cup.resolve("include/adding.py"), "add = sum\n");
    write(
        cup.resolve("another/submissions/accepted/shared.py"),
        "from adding import add\ninput()\nprint(add(map(int, input().split())))\n");

    assertThat(in("", "list").is(0).out()).containsSubsequence("first", "another");
    contest("run", cup.resolve("another"), "shared.py").is(0, "AC on sample/1");
  }

  @Test
  void newKeepsTheOrderOfAListAndAddsNoNameTwice() throws Exception {
    make("a");
    make("b");
    write(
        cup.resolve("contest.yaml"),
        "problems:\n  - {id: a, ordinal: 2}\n  - {id: b, ordinal: 1}\n  - {id: c, ordinal: 3}\n");
    in("", "new", "c", "--language", "python").is(0);
    in("", "new", "d", "--language", "python").is(0);

    assertThat(in("", "list").is(0).out().lines().skip(1).map(line -> line.charAt(0)))
        .containsExactly('b', 'a', 'c', 'd');
  }

  @Test
  void everyShardThatCannotMakeItsTestsFails() throws IOException {
    make("sum");
    write(cup.resolve("sum/manual/bad.in"), "x\n");

    for (String shard : List.of("1/2", "2/2")) {
      contest("verify", "--contest", cup, "--shard", shard).is(1, "secret/bad");
    }
  }

  @Test
  @Timeout(120)
  void watchVerifiesAfterEachEditAndOutlivesAMistake() throws Exception {
    make("sum");
    Process watch =
        process(List.of(), "verify", "--watch", "--junit", "junit.xml")
            .directory(cup.resolve("sum").toFile())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader lines = watch.inputReader()) {
      Supplier<String> round =
          () ->
              Stream.generate(Failable.asSupplier(lines::readLine))
                  .takeWhile(line -> line != null && !line.startsWith("watching"))
                  .collect(Collectors.joining("\n"));
      assertThat(round.get()).contains("sum is ready").doesNotContain("\033");
      Path manifest = cup.resolve("sum/problem.yaml");
      String sound = Files.readString(manifest);
      write(manifest, sound + "oops: 1\n");
      assertThat(round.get()).contains("changed: ", "problem.yaml", "error: ", "oops");
      assertThat(cup.resolve("sum/junit.xml")).content().contains("<error");
      write(manifest, sound.replace("2000", "3000"));
      assertThat(round.get())
          .contains("reused the tests with their checks", "sum is ready")
          .doesNotContain("; ran ");
      write(cup.resolve("sum/submissions/accepted/bad.py"), "print(5)\n");
      assertThat(round.get()).contains("; ran accepted/bad.py", "NOT ready");
    } finally {
      watch.destroy();
      watch.waitFor();
    }
  }

  @Test
  void shardsUnderGnuParallelReportEachCaseOnce() throws Exception {
    Machine.requireTool("parallel");
    make("first");
    make("second");
    write(cup.resolve("second/submissions/accepted/<bad>.py"), "print('\\033&')\n");
    in("", "verify", "--junit", "whole.xml").is(1);
    ProcessBuilder shards =
        process(List.of(), "verify", "--jobs=1", "--shard={}/3", "--junit=part-{}.xml")
            .directory(cup.toFile());
    shards.command().addAll(0, List.of("parallel", "--quote", "--will-cite", "-j2"));
    shards.command().addAll(List.of(":::", "1", "2", "3"));

    finish(shards).is(1, "FAILED submissions");

    List<String> parts = new ArrayList<>();
    for (int part = 1; part <= 3; part++) {
      parts.addAll(casesIn(cup.resolve("part-" + part + ".xml")));
    }
    assertThat(parts)
        .containsExactlyInAnyOrderElementsOf(casesIn(cup.resolve("whole.xml")))
        .contains("second accepted/<bad>.py failure", "first bounds passed");
  }

  /** Every shard that has submissions reports the check of that name, so it is left out. */
  private static List<String> casesIn(Path report) throws Exception {
    NodeList cases =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getElementsByTagName("testcase");
    assertThat(cases.getLength()).isPositive();
    return IntStream.range(0, cases.getLength())
        .mapToObj(i -> (Element) cases.item(i))
        .filter(one -> !one.getAttribute("name").equals("submissions"))
        .map(
            one ->
                one.getAttribute("classname")
                    + " "
                    + one.getAttribute("name")
                    + " "
                    + (one.hasChildNodes() ? one.getFirstChild().getNodeName() : "passed"))
        .toList();
  }

  @Test
  void aTerminalGetsALiveTable() throws Exception {
    make("sum");

    finish(process(List.of("-Dcontest.terminal=true"), "verify", cup.resolve("sum")))
        .is(0, "sum is ready")
        .reports("[........]", ".W", "\033[A");
  }

  @Test
  void theWorkflowPassesActionlint() throws Exception {
    Machine.requireTool("actionlint");

    finish(new ProcessBuilder("actionlint", cup.resolve(".github/workflows/verify.yml").toString()))
        .is(0);
  }
}

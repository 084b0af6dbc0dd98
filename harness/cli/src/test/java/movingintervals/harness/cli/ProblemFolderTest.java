package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in a problem's files is refused with its file, place and cause. */
class ProblemFolderTest extends CommandTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          problem.yaml | time_ms     | time_limit    | line 3, column 10: unknown key 'time_limit'
          problem.yaml | title: Toy  | titel: Toy    | line 2, column 1: unknown key 'titel'
          problem.yaml | title: Toy  | `#`           | the key 'title' is missing
          problem.yaml | 5000        | 5 s           | line 3, column 19: expected an integer
          problem.yaml | [1, 9]      | [9, 1]        | line 5, column 10: expected an integer from 9
          problem.yaml | [1, 9]      | [1]           | a bound is [minimum, maximum]
          problem.yaml | x: [7       | n: [7         | line 6, column 3: the key 'n' is given twice
          problem.yaml | [1, 9]      | [1, 9         | problem.yaml: line 6
          problem.yaml | format: 1   | format: 2     | reads format 1 only
          problem.yaml | MoveCount   | Missing       | there is no class
          problem.yaml | $BrokenGenerators | $FragileChecker | does not implement
          problem.yaml | Half.java   | Gone.java     | 'accepted/Gone.java' is not an accepted
          tests.yaml   | generator:  | generater:    | line 4, column 30: unknown key 'generater'
          tests.yaml   | : any       | : many        | unknown generator 'many'; there are [any,
          tests.yaml   | name: most  | name: least   | already a test named 'least'
          tests.yaml   | name: most  | name: ../most | lower-case letters
          tests.yaml   | name: most, | ``            | the key 'name' is missing
          tests.yaml   | {n: max}    | {m: max}      | secret/most: unknown argument 'm'
          tests.yaml   | {n: max}    | {n: 10}       | secret/most: 'n' must lie in 1..9, not 10
          """)
  void mistakes(String file, String from, String to, String message) throws IOException {
    edit(file, from, to);
    contest("verify").is(2).reports(file, message);
  }

  @Test
  void halfASample() throws IOException {
    Files.delete(problem.resolve("samples/1.ans"));
    contest("list").is(2).reports("1.in: a sample is a pair of files");
  }

  @Test
  void yamlSavedOnWindows() throws IOException {
    for (String name : new String[] {"problem.yaml", "tests.yaml"}) {
      Path file = problem.resolve(name);
      Files.writeString(
          file, Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    }
    contest("list").is(0, "toy      Toy    5000 ms  256 MiB      3");
  }

  @Test
  void aTitleInALegacyCodePageIsNotGuessedAt() throws IOException {
    Path file = problem.resolve("problem.yaml");
    String text = Files.readString(file);
    Files.writeString(file, text.replace(": Toy", ": Caf\u00E9"), StandardCharsets.ISO_8859_1);
    contest("list").is(2).reports("problem.yaml: line 2: is not UTF-8");
    Files.writeString(file, text.replace(": Toy", ": \033"));
    contest("list").is(2).reports("problem.yaml: line 2: the character U+001B");
  }

  @Test
  void badUsage() {
    contest("verify", "tyo").is(2).reports("unknown problem 'tyo'; there are toy");
    contest("verify", "--sead", "1").is(2).reports("--sead", "Try 'contest verify --help'");
    contest("verify", "--seed", "").is(2).reports("--seed is empty");
    contest("verfy").is(2).reports("verfy");
    contest().is(2).reports("Usage: contest");
    contest("solve", "--help").is(0, "--explain", "Example:");
  }
}

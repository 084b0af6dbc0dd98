package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.released.Listing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Scripts find every released JSON key, with its type, and the exit code that came with it. */
@Tag("long")
class ReleasedJsonTest extends CommandTestBase {
  /** The keys of these objects are the problem's own names. */
  private static final Set<String> MAPS = Set.of("[].bounds", ".scales");

  private final Listing today = new Listing();

  @BeforeEach
  void useOnlySoundFamilies() throws IOException {
    edit("problem.yaml", "$BrokenGenerators", "");
  }

  @Test
  void verify() throws IOException {
    list("ready", contest("verify", "--update-digests", "--json"));
    write(
        home.resolve("languages.yaml"),
        "format: 1\nlanguages:\n  rare: {extensions: [rare], tool: [absent], source: a, run: [a]}");
    submission("accepted/half.rare", "");
    submission("accepted/Broken.java", "class");
    list("not ready, with a CE and a skipped file", contest("verify", "--json"));
    assertKept("verify");
  }

  @Test
  void judge() throws IOException {
    list("AC", contest("judge", "toy", right(), "--json"));
    list("WA", contest("judge", "toy", wrong(), "--json"));
    list("CE", contest("judge", "toy", candidate("Broken.java", "class"), "--json"));
    assertKept("judge");
  }

  @Test
  void stress() throws IOException {
    list("no failure", stress(right()));
    list("a failure", stress(wrong()));
    list("CE", stress(candidate("Broken.java", "class")));
    assertKept("stress");
  }

  @Test
  void mutate() throws IOException {
    // No test has n = 6, so some mutations are holes and some change nothing.
    submission("accepted/Half.java", java(READ_N + "\nSystem.out.println(n == 6 ? 3 : n / 2);\n"));
    list("every fate of a mutant", contest("mutate", "toy", "--runs", 100, "--json"));
    assertKept("mutate");
  }

  @Test
  void arrange() throws IOException {
    stdin = "0.5 2\n7 8\n".getBytes(UTF_8);
    list("an arrangement", contest("arrange", "join", "--json"));
    list("no arrangement", contest("arrange", "cover", "--target", "0,9", "--json"));
    stdin =
        IntStream.range(0, 200)
            .mapToObj(i -> i * 7919 % 50_000 + " " + (i * 7919 % 50_000 + 1 + i * 613 % 999) + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8);
    list("refused", contest("arrange", "cover", "--target=0,60000", "--memory=1", "--json"));
    assertKept("arrange");
  }

  private Result stress(Path file) {
    return contest("stress", "toy", file, "--runs", 20, "--out", temp.resolve("saved"), "--json");
  }

  private Path right() {
    return problem.resolve("submissions/accepted/Half.java");
  }

  private Path wrong() throws IOException {
    return candidate("Zero.java", java("System.out.println(0);"));
  }

  private void list(String situation, Result result) throws IOException {
    today.add(situation, "exit code " + result.exitCode());
    list(situation, "", result.json());
  }

  private void list(String situation, String path, JsonNode node) {
    String type =
        node.isIntegralNumber() ? "integer" : node.getNodeType().name().toLowerCase(Locale.ROOT);
    today.add(situation, "$" + path + ": " + type);
    if (node.isArray()) {
      node.forEach(item -> list(situation, path + "[]", item));
    } else {
      node.forEachEntry(
          (key, value) -> list(situation, path + "." + (MAPS.contains(path) ? "*" : key), value));
    }
  }

  private void assertKept(String command) throws IOException {
    today.assertKeepsReleased(
        "json/" + command + ".txt",
        "Scripts that read " + command + " --json would break. Add a key; do not change one.");
  }
}

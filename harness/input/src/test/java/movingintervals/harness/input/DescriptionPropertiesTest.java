package movingintervals.harness.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.input.description.CppValidator;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.tree.Edit;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Roles;
import movingintervals.harness.input.tree.Simplifications;
import movingintervals.harness.support.Fault;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescriptionPropertiesTest {
  private final RandomDescriptions random =
      new RandomDescriptions(Inputs.random(Integer.getInteger("seed", 1)));

  @Test
  void everyShapeOfEveryDescriptionGivesAValidInput() {
    int gaveWay = 0;
    for (int round = 0; round < 600; round++) {
      Structure structure = new Structure(Description.parse(random.description()));
      String shape = random.shape(structure);
      String context = structure.description().text() + "shape: " + shape;
      assertThat(structure.feasibility().contradiction()).as(context).isEmpty();
      Optional<Drawer.Drawn> drawn = new Drawer(shape, structure, "").tryDraw(random.random());
      assertThat(drawn).as(context).isPresent();
      String input = drawn.get().text();
      Roles roles = new Roles(structure.description(), true);
      assertThat(roles.textOf(roles.read(input).orElseThrow())).as(context).isEqualTo(input);
      gaveWay += drawn.get().isAsWished() ? 0 : 1;
    }
    assertThat(gaveWay).isLessThan(48);
  }

  @Test
  void editsAndSimplificationsAreValidOrEmpty() {
    int valid = 0;
    for (int round = 0; round < 400; round++) {
      Description description = Description.parse(random.description());
      Roles roles = new Roles(description, round % 2 == 0);
      Node input =
          roles.read(Inputs.draw(description, "all sizes 1..5, mixed", round)).orElseThrow();
      Stream<String> edits =
          Stream.of(Edit.Kind.values())
              .map(
                  kind ->
                      roles.textOf(
                          new Edit(roles, new Hints(List.of(7L), List.of("ab")), random.random())
                              .apply(input, kind, random.random().oneIn(2))));
      List<String> texts =
          Stream.concat(
                  edits,
                  new Simplifications(roles, input).all().stream().limit(60).map(Supplier::get))
              .filter(text -> !text.isEmpty())
              .toList();
      if (round % 2 == 0) {
        assertThat(texts).allMatch(text -> description.tryRead(text).isPresent());
        valid += texts.size();
      }
    }
    assertThat(valid).isGreaterThan(5000);
  }

  /** A damaged description gives a message with its place, or else works like any other. */
  @Test
  @Tag("long")
  void theParserSurvivesDamagedDescriptions() {
    int parsed = 0;
    for (int round = 0; round < Integer.getInteger("rounds", 2500); round++) {
      String original = random.description();
      String text = random.damaged(round % 2 == 0 ? original : random.damaged(original));
      try {
        Structure structure = new Structure(Description.parse(text));
        parsed++;
        CppValidator.of(structure.description(), Map.of());
        structure
            .description()
            .tryRead(
                random.damaged(Inputs.draw(Description.parse(original), "all sizes 1..3", round)));
        if (round % 4 == 0) {
          Optional<Drawer.Drawn> drawn =
              new Drawer("all sizes 1..4, mixed, at most 10 KB", structure, "")
                  .tryDraw(random.random());
          assertThat(drawn.isPresent() && structure.feasibility().contradiction().isPresent())
              .as("is called impossible:\n" + text)
              .isFalse();
        }
      } catch (Fault mistake) {
        assertThat(mistake.getMessage())
            .as(text)
            .matches("(?s)the description: line \\d+, column \\d+: .*");
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertThat(parsed).isGreaterThan(250);
  }

  /** One program holds all descriptions, each as a group of a problem that accepts any lines. */
  @Test
  @Tag("long")
  void theExportedValidatorAgrees(@TempDir Path folder) throws Exception {
    assumeTrue(
        System.getenv("CI") != null
            || Stream.of(System.getenv("PATH").split(":", -1))
                .anyMatch(path -> Files.isExecutable(Path.of(path, "g++"))));
    Map<String, Description> groups = new TreeMap<>();
    IntStream.range(0, 40)
        .forEach(i -> groups.put("g" + i, Description.parse(random.description())));
    Path source =
        Files.writeString(
            folder.resolve("validator.cpp"),
            CppValidator.of(
                Description.parse("repeat 0..10^6\n  line(\" -~\", 0..10^6)\n"), groups));
    String program = folder.resolve("validator").toString();
    Process compiler =
        new ProcessBuilder(
                "g++",
                "-std=c++11",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-D_GLIBCXX_ASSERTIONS",
                "-o",
                program,
                source.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(compiler.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(compiler.waitFor()).isZero();

    int[] verdicts = new int[2];
    for (Map.Entry<String, Description> group : groups.entrySet()) {
      Structure structure = new Structure(group.getValue());
      for (int round = 0; round < 40; round++) {
        String drawn =
            Inputs.draw(
                group.getValue(),
                (round < 10 ? "" : "all sizes 1..5, ") + random.shape(structure),
                round);
        String input = round < 10 ? drawn : random.damaged(drawn);
        int expected = group.getValue().tryRead(input).isPresent() ? 0 : 1;
        Process run =
            new ProcessBuilder(program, "--group", group.getKey())
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(run.waitFor())
            .as(group.getValue().text() + "input:\n" + input)
            .isEqualTo(round < 10 ? 0 : expected);
        verdicts[expected]++;
      }
    }
    assertThat(verdicts[0]).isGreaterThan(400);
    assertThat(verdicts[1]).isGreaterThan(400);
  }
}

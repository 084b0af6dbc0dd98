package movingintervals.harness.released;

import static java.util.stream.Collectors.toConcurrentMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.generators.Generators;
import movingintervals.generators.Scale;
import movingintervals.harness.ShippedProblems;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * A jury that kept only its seed and its plan gets the same tests from a later release. The
 * released listing has its own bounds and arguments; a problem's files only add to today's.
 */
class ReleasedFamiliesTest {
  private static final String FOLDER = "families/";
  private static final String GIVES = " -> ";
  private static final int DRAWS_AT_A_SMALL_SCALE = 200;
  private static final int DRAWS_AT_FULL_BOUNDS = 3;
  private static final ObjectMapper MAPPER = new ObjectMapper();

  static List<String> releasedProblems() throws IOException {
    try (Stream<Path> files = Files.list(Listing.RELEASED.resolve(FOLDER))) {
      List<String> names =
          files.map(file -> file.getFileName().toString().replace(".txt", "")).sorted().toList();
      assertThat(names).containsAll(ShippedProblems.OF_THE_PAPER);
      return names;
    }
  }

  @ParameterizedTest
  @MethodSource("releasedProblems")
  void theSameSeedAndArgumentsGiveTheSameBytes(String problem) throws Exception {
    String file = FOLDER + problem + ".txt";
    Set<Recipe> recipes = todaysRecipes(problem);
    Listing.released(file)
        .factsBySubject()
        .forEach(
            (setting, facts) ->
                facts.forEach(fact -> recipes.add(new Recipe(setting, fact.split(GIVES)[0]))));
    outcomesOf(recipes)
        .assertKeepsReleased(
            file,
            "A released family no longer gives the same bytes. A changed construction needs a new"
                + " name: add it as another family, and leave this one as it was.");
  }

  @AfterAll
  static void listUnreleasedProblemsForTheNextRelease() throws Exception {
    for (String problem : ShippedProblems.all()) {
      if (!releasedProblems().contains(problem)) {
        outcomesOf(todaysRecipes(problem)).save(FOLDER + problem + ".txt");
      }
    }
  }

  private static Listing outcomesOf(Set<Recipe> recipes) {
    Listing listing = new Listing();
    recipes.parallelStream()
        .collect(toConcurrentMap(generatorCall -> generatorCall, Recipe::outcome))
        .forEach(
            (generatorCall, outcome) ->
                listing.add(generatorCall.setting(), generatorCall.call() + GIVES + outcome));
    return listing;
  }

  private static Set<Recipe> todaysRecipes(String problem) throws Exception {
    JsonNode manifest = yaml(problem, "problem.yaml");
    String className = manifest.get("generators").asText();
    Generators generators = Recipe.generatorsNamed(className);
    Bounds bounds = boundsOf(manifest);
    Set<Recipe> recipes = new HashSet<>();
    for (String family : generators.families().keySet()) {
      recipes.add(Recipe.ofFreeDraws(className, bounds, family, DRAWS_AT_FULL_BOUNDS));
      for (Scale scale : generators.scales(bounds)) {
        if (scale.numbers() < Scale.LARGE) {
          recipes.add(
              Recipe.ofFreeDraws(className, scale.bounds(), family, DRAWS_AT_A_SMALL_SCALE));
        }
      }
    }
    for (JsonNode test : yaml(problem, "tests.yaml").path("tests")) {
      if (test.has("generator")) {
        Map<String, Object> arguments =
            test.has("args")
                ? MAPPER.convertValue(test.get("args"), new TypeReference<>() {})
                : Map.of();
        String stream = problem + "/secret/" + test.get("name").asText();
        recipes.add(
            Recipe.ofTest(className, bounds, test.get("generator").asText(), stream, arguments));
      }
    }
    return recipes;
  }

  private static Bounds boundsOf(JsonNode manifest) {
    Map<String, Range> ranges = new HashMap<>();
    manifest
        .get("bounds")
        .forEachEntry(
            (name, ends) ->
                ranges.put(name, new Range(ends.get(0).asLong(), ends.get(1).asLong())));
    return new Bounds(ranges);
  }

  private static JsonNode yaml(String problem, String file) throws IOException {
    String text = Files.readString(ShippedProblems.FOLDER.resolve(problem).resolve(file));
    return MAPPER.valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
  }
}

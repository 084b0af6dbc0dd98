package movingintervals.harness.input.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The conditions that inputs of an outline often have. A condition comes before those that it
 * implies.
 */
final class Guesses {
  private static final int MOST_COLUMNS = 5;
  private static final int MOST_SINGLE_LETTERS = 4;

  private final Sketch sketch;
  private final List<Sketch.Condition> all = new ArrayList<>();

  Guesses(Sketch sketch) {
    this.sketch = sketch;
    sketch.outline().all().forEach(this::guess);
  }

  List<Sketch.Condition> all() {
    return all;
  }

  private void guess(Outline part) {
    if (part instanceof Outline.Group line && line.isLine()) {
      for (Outline item : line.parts()) {
        if (item instanceof Outline.Repeat list) {
          guessOnRows(part, namesIn(List.of(list.item())));
        }
      }
      List<String> single =
          namesIn(line.parts()).stream()
              .filter(name -> !sketch.isCount(name) && sketch.factsOf(name).isWhole())
              .toList();
      for (int i = 1; i < single.size(); i++) {
        add(part, "%s != %s", single.get(i - 1), single.get(i));
      }
      namesIn(line.parts()).stream()
          .filter(
              name ->
                  !sketch.factsOf(name).isNumeric()
                      && StringUtils.isNumeric(sketch.factsOf(name).alphabet().letters())
                      && sketch.factsOf(name).shortest > 0)
          .forEach(name -> add(part, "%1$s[1] != \"0\" or len(%1$s) == 1", name));
    } else if (part instanceof Outline.Repeat rows
        && rows.item() instanceof Outline.Group line
        && line.isLine()) {
      guessOnRows(part, namesIn(line.parts()));
    }
  }

  List<String> namesIn(List<Outline> items) {
    return items.stream()
        .filter(Outline.Token.class::isInstance)
        .map(token -> sketch.nameOf(((Outline.Token) token).column()))
        .limit(MOST_COLUMNS)
        .toList();
  }

  private void guessOnRows(Outline after, List<String> names) {
    for (int i = 1; i < names.size(); i++) {
      String first = names.get(i - 1);
      String second = names.get(i);
      Optional<String> vertices =
          sketch.factsOf(first).caps.stream()
              .filter(
                  cap ->
                      !names.contains(cap.name())
                          && !cap.name().equals("index")
                          && sketch.factsOf(second).caps.stream()
                              .anyMatch(other -> other.name().equals(cap.name())))
              .map(Facts.Limit::name)
              .findFirst();
      if (sketch.factsOf(first).isWhole() && sketch.factsOf(second).isWhole()) {
        vertices.ifPresentOrElse(
            count ->
                Stream.of(
                        "tree(" + count + ", ",
                        "connected(" + count + ", ",
                        "acyclic(" + count + ", ",
                        "simple(")
                    .forEach(call -> add(after, call + "%s, %s)", first, second)),
            () -> add(after, "convex(%s, %s)", first, second));
      }
    }
    for (String name : names) {
      Facts known = sketch.factsOf(name);
      Stream.of("permutation", "increasing", "sorted", "distinct")
          .filter(call -> known.isNumeric() || call.equals("distinct"))
          .forEach(call -> add(after, call + "(%s)", name));
      if (known.isWhole()
          && names.size() == 1
          && known.least.signum() > 0
          && known.caps.stream().anyMatch(cap -> sketch.isCount(cap.name()))) {
        add(after, "%s != index", name);
      }
      if (sketch.lengthOf(known).isPresent()
          && known.letters.cardinality() <= 2 * MOST_SINGLE_LETTERS) {
        known.letters.stream()
            .filter(letter -> "\"\\%".indexOf(letter) < 0)
            .forEach(
                letter ->
                    Stream.of("== 1", "> 0")
                        .forEach(
                            limit ->
                                add(after, "count(%s, \"" + (char) letter + "\") " + limit, name)));
      }
    }
    for (int i = 1; i < names.size(); i++) {
      add(after, "distinct(%s, %s)", names.get(i - 1), names.get(i));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the forms are put together
  private void add(Outline after, String form, String... names) {
    all.add(
        new Sketch.Condition(
            String.format(Locale.ROOT, form, (Object[]) names), after, List.of(names)));
  }
}

package movingintervals.harness.input.draw;

import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.InputWriter;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Wording;
import movingintervals.harness.input.shape.Shape;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.support.Fault;

/** Draws inputs of one shape. Thread-safe. */
public final class Drawer {
  /** A little less than the limit on a test. */
  public static final long MOST_BYTES = 60L << 20;

  /** Drawn values can still read back as something else, as when two lines of an either overlap. */
  private static final int ROUNDS = 12;

  /**
   * A valid input. It is not as wished if the description's conditions made some of the shape's
   * wishes give way.
   */
  public record Drawn(String text, boolean isAsWished) {}

  private final Shape shape;
  private final Description description;
  private final Structure structure;

  /** The shape must suit the description. Otherwise that is a usage error at the given place. */
  public Drawer(String text, Structure described, String place) {
    description = described.description();
    shape = Shape.parse(text, description, place);
    structure =
        shape.conditions().isEmpty()
            ? described
            : new Structure(described.description().narrowed(Map.of(), shape.conditions()));
    for (Shape.Clause clause : shape.clauses()) {
      if (!structure.vocabulary().offers(clause.wish())) {
        throw Fault.usage(
            place
                + ": the description has nothing that could have the shape '"
                + (clause.wish() instanceof Wish.Word word ? word.text() : text)
                + "'");
      }
    }
  }

  public String text() {
    return shape.text();
  }

  /** The description without the conditions of the shape. */
  public Description description() {
    return description;
  }

  /** Whether it is certain that no input meets the conditions in the shape. */
  public boolean isImpossible() {
    return structure.feasibility().contradiction().isPresent();
  }

  public Optional<Drawn> tryDraw(SeededRandom random) {
    try {
      return Optional.of(drawOrGetStuck(random));
    } catch (Stuck stuck) {
      return Optional.empty();
    }
  }

  /**
   * Whether the shape has small sizes or leaves much to chance, so that little is lost if a wish
   * gives way.
   */
  public boolean isCasual() {
    return shape.find(Wish.Mix.class).isPresent()
        || shape.find(Shape.SIZES, Wish.Span.class::isInstance).isPresent();
  }

  /** If no input is found, that is a usage error at the condition that stood in the way. */
  public Drawn draw(SeededRandom random) {
    try {
      return drawOrGetStuck(random);
    } catch (Stuck stuck) {
      Wording cause = structure.feasibility().contradiction().orElse(stuck.cause);
      throw Fault.usage(
          cause.place()
              + ": found no input of at most "
              + (MOST_BYTES >> 20)
              + " MiB that meets "
              + (cause.text().isEmpty() ? "the description" : "'" + cause.text() + "'")
              + ", for the shape '"
              + shape.text()
              + "'. If there are such inputs, make them with a generator");
    }
  }

  private Drawn drawOrGetStuck(SeededRandom random) {
    long bytes =
        Math.min(
            MOST_BYTES,
            shape
                .find(Wish.AtMost.class)
                .map(Wish.AtMost::bytes)
                .filter(structure.feasibility()::mayFitIn)
                .orElse(MOST_BYTES));
    for (int round = 0; round < ROUNDS; round++) {
      Drawing drawing = new Drawing(structure, random);
      Values values =
          drawing.draw(new Wishes(shape, structure, random, round < 2 ? 0 : 2 * round), bytes);
      String text = InputWriter.textOf(structure.description(), values);
      if (structure.description().tryRead(text).isPresent()) {
        return new Drawn(text, round < 2 && !drawing.gaveWay() && hasTheNumbersOfTheShape(values));
      }
    }
    throw new Stuck(structure.bytes.cause);
  }

  private boolean hasTheNumbersOfTheShape(Values values) {
    return structure.description().fields().stream()
        .map(Field::variable)
        .allMatch(
            variable ->
                !(shape.find(variable.name(), Shape::isAboutAmounts).orElse(Wish.Numbers.UNIFORM)
                        instanceof Wish.Span span)
                    || LongStream.of(values.of(variable).numbersFrom(0))
                        .mapToObj(variable::decimal)
                        .allMatch(
                            value ->
                                span.least().compareTo(value) <= 0
                                    && value.compareTo(span.most()) <= 0));
  }
}

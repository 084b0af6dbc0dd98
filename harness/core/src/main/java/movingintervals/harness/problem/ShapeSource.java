package movingintervals.harness.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * The inputs of one shape. An input that misses the shape comes without its generator call.
 *
 * @param promise the problem's own validator, if it has one. An input that it refuses is drawn
 *     again
 * @param place where the test plan names the shape
 */
public record ShapeSource(
    Drawer drawer, Optional<InputValidator> promise, TestOptions own, String place)
    implements InputSource {
  /** What a call of this source has in place of a generator's name. */
  public static final String GENERATOR = "shape";

  private static final int DRAWS = 40;

  /**
   * A shape that is seldom valid must still give a test under every seed. Short inputs are quick to
   * try.
   */
  private static final int DRAWS_IF_SHORT = 600;

  private static final int SHORT_BYTES = 2000;

  @Override
  public DrawnInput draw(Request request) throws IOException {
    SeededRandom random = request.random();
    String origin = "the shape '" + drawer.text() + "'";
    Map<String, Validation> known = new HashMap<>();
    for (int draws = 1; ; draws++) {
      Drawer.Drawn drawn = drawer.draw(random);
      Data input = Data.of(drawn.text().getBytes(UTF_8));
      Validation validation =
          promise.isEmpty() ? Validation.Valid.PLAIN : known.get(input.digest());
      if (validation == null) {
        validation = promise.orElseThrow().validate(input, origin, own, request.mode());
        known.put(input.digest(), validation);
      }
      if (!(validation instanceof Validation.Invalid invalid)) {
        DrawnInput made = new DrawnInput(input, origin);
        return drawn.isAsWished() || drawer.isCasual() ? made.madeBy(asCall()) : made;
      }
      if (draws >= (input.size() <= SHORT_BYTES ? DRAWS_IF_SHORT : DRAWS)) {
        throw Fault.jury(
            place
                + ": the validator refuses all "
                + draws
                + " inputs that were drawn of "
                + origin
                + "; 'plan --write' chooses shapes that it accepts. For the last one, "
                + invalid.reason());
      }
    }
  }

  public GeneratorCall asCall() {
    return new GeneratorCall(this, GENERATOR, Map.of(GENERATOR, drawer.text()), List.of());
  }

  @Override
  public Optional<Call> call() {
    return Optional.of(new Call(GENERATOR, drawer.text(), place, Seeding.STREAM));
  }

  public static boolean makes(PlannedTest test) {
    return test.source()
        .call()
        .filter(call -> call.generator().equals(GENERATOR) && call.seeding() == Seeding.STREAM)
        .isPresent();
  }
}

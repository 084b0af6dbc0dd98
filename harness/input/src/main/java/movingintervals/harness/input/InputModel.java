package movingintervals.harness.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.Roles;
import movingintervals.harness.input.tree.Simplifications;

/**
 * What a search knows of a problem's inputs: a given description, or several inferred ones.
 * Thread-safe once it is made.
 */
public final class InputModel {
  /** One description, ready for drawing and for editing. */
  record Form(Structure structure, Roles roles) {}

  private final Optional<Form> given;
  private final Optional<Inference> inference;

  private InputModel(Optional<Form> given, Optional<Inference> inference) {
    this.given = given;
    this.inference = inference;
  }

  public static InputModel of(Structure structure) {
    return new InputModel(
        Optional.of(new Form(structure, new Roles(structure.description(), true))),
        Optional.empty());
  }

  public static InputModel of(Inference inference) {
    return new InputModel(Optional.empty(), Optional.of(inference));
  }

  /** Whether the description is the user's, and so can be trusted. */
  public boolean isGiven() {
    return given.isPresent();
  }

  /** For an inferred model, this first asks the validator about ranges and conditions. */
  synchronized List<Form> forms(SortedSet<Long> bounds, SeededRandom random) throws IOException {
    if (inference.isEmpty()) {
      return given.stream().toList();
    }
    inference.get().refine(bounds, random);
    return inference.get().all().stream()
        .map(description -> new Form(new Structure(description), new Roles(description, false)))
        .toList();
  }

  /**
   * Returns simpler forms of this input, the largest change first. Each is built on demand, and may
   * be empty or invalid.
   */
  public synchronized List<Supplier<String>> simplifications(String input) {
    List<Roles> fitting =
        given.isPresent()
            ? List.of(given.get().roles())
            : inference.orElseThrow().fitting(input).stream()
                .map(description -> new Roles(description, false))
                .toList();
    return fitting.stream()
        .flatMap(
            roles ->
                roles.read(input).stream()
                    .flatMap(tree -> new Simplifications(roles, tree).all().stream()))
        .toList();
  }
}

package movingintervals.harness.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.Roles;
import movingintervals.harness.input.tree.Simplifications;
import movingintervals.harness.input.tree.Validator;
import movingintervals.harness.support.Data;

/**
 * What a search knows of a problem's inputs: a given description, or several inferred ones.
 * Thread-safe once it is made.
 */
public final class InputModel {
  /** One description, ready for drawing and for editing. */
  record Form(Structure structure, Roles roles) {}

  private final Optional<Form> given;
  private final Optional<Inference> inference;
  private final List<Data> tests;
  private final boolean keepsRules;
  private List<String> unwrittenRules = List.of();
  private volatile Predicate<String> keepsThem = any -> true;
  private volatile Predicate<String> surelyKeepsThem = any -> true;

  private InputModel(
      Optional<Form> given, Optional<Inference> inference, List<Data> tests, boolean keepsRules) {
    this.tests = tests;
    this.keepsRules = keepsRules;
    this.given = given;
    this.inference = inference;
  }

  public static InputModel of(Structure structure) {
    return new InputModel(
        Optional.of(new Form(structure, new Roles(structure.description(), true))),
        Optional.empty(),
        List.of(),
        false);
  }

  public static InputModel of(Inference inference) {
    return of(inference, List.of(), false);
  }

  /**
   * A model that learns from the jury's tests too, and may keep to the rules that all of them keep.
   */
  public static InputModel of(Inference inference, List<Data> tests, boolean keepsRules) {
    return new InputModel(Optional.empty(), Optional.of(inference), tests, keepsRules);
  }

  /** The rules that the validator does not enforce, in the names of the inferred description. */
  public synchronized List<String> unwrittenRules() {
    return unwrittenRules;
  }

  public boolean keepsTheUnwrittenRules(String input) {
    return keepsThem.test(input);
  }

  /**
   * The validator, but it also refuses what may break an unwritten rule, such as values beyond the
   * known ranges.
   */
  public Validator withTheUnwrittenRules(Validator validator) {
    return new Validator() {
      @Override
      public boolean accepts(String input) throws IOException {
        return !isSpent() && surelyKeepsThem.test(input) && validator.accepts(input);
      }

      @Override
      public boolean isSpent() {
        return validator.isSpent();
      }
    };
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
    unwrittenRules = inference.get().followTheJury(tests, keepsRules);
    keepsThem = inference.get().testOfTheRules();
    surelyKeepsThem = inference.get().strictTestOfTheRules();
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

package movingintervals.harness.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.tree.Dimension;
import movingintervals.harness.input.tree.Edit;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.MovableNumber;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Roles;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.StringUtils;

/**
 * Proposes inputs to a search: new ones of random shapes, and edits of valid ones. It learns from
 * which proposals are valid. Thread-safe.
 */
public final class Proposer {
  private static final int TRIALS = 80;
  private static final List<Scale> TRIED =
      List.of(Scale.SMALL, Scale.EXTREME, Scale.SMALL, Scale.MEDIUM);
  private static final int MOST_KINDS = 200;
  private static final int PIECES = 8;
  private static final int SHAPES_KEPT = 10_000;
  private static final int KEPT_OF_A_KIND = 12;
  private static final int LONGEST_KEPT = 4000;
  private static final int LONGEST_SMALL = 300;
  private static final int LARGEST_SIZE = 500_000;
  private static final int LARGEST_MEDIUM_SIZE = 1000;

  /** The weights of the kinds of {@link Edit}, in their order. */
  private static final double[] WHEN_SMALL = {4, 4, 2, 1.5, 1, 0, 1.5, 0.3, 0.3, 1.5, 2, 3, 1};

  private static final double[] WHEN_EXTREME = {4, 1, 1, 0.5, 4, 4, 2, 3, 2, 0.5, 1, 1, 0.3};
  private static final double[] WHEN_LONG = {1, 1, 1, 1, 0.5, 0.3, 2, 0.5, 0.5, 0.5, 0.5, 6, 1};

  /** An input that the validator has not seen yet. */
  public static final class Proposal {
    private final String text;
    private final Optional<Drawer> shape;
    private final Scale scale;
    private final Choices choices;

    private Proposal(String text, Optional<Drawer> shape, Scale scale, Choices choices) {
      this.text = text;
      this.shape = shape;
      this.scale = scale;
      this.choices = choices;
    }

    /** Returns the input, or an empty string if no input could be made. */
    public String text() {
      return text;
    }

    /**
     * The shape that the input was drawn from. Empty for an edit, and for a less likely
     * description.
     */
    public Optional<Drawer> shape() {
      return shape;
    }
  }

  private final List<InputModel.Form> forms;
  private final List<String> examples;
  private final Hints hints;
  private final List<Integer> fullSizes;
  private final Optional<Regrowth> growth;
  private final Choices.Tally tally = new Choices.Tally();
  private final Map<String, Drawer> drawers = new ConcurrentHashMap<>();

  /**
   * Valid inputs to edit. They are grouped by the kind of their answer, so that inputs with a rare
   * answer are edited as often as others.
   */
  private final Map<Scale, Map<String, List<String>>> kept = new EnumMap<>(Scale.class);

  /**
   * Completes an inferred model, and then learns from a first round of proposals.
   *
   * @param bounds the numbers that appear in the problem, some of which are its bounds
   * @param named what the program under test names
   */
  public Proposer(
      InputModel model,
      List<String> examples,
      Validator validator,
      SortedSet<Long> bounds,
      Hints named,
      SeededRandom random)
      throws IOException {
    forms = model.forms(bounds, random);
    this.examples = examples.stream().limit(KEPT_OF_A_KIND / 2).toList();
    hints =
        new Hints(
            Stream.concat(bounds.stream(), named.numbers().stream())
                .filter(value -> value > 2)
                .distinct()
                .toList(),
            named.words());
    growth = forms.stream().skip(1).findFirst().map(form -> new Regrowth(form, hints, bounds));
    fullSizes =
        Stream.concat(
                bounds.stream()
                    .filter(value -> value > LARGEST_MEDIUM_SIZE && value <= LARGEST_SIZE)
                    .map(Long::intValue),
                Stream.of(LARGEST_MEDIUM_SIZE, 100_000))
            .distinct()
            .toList();
    for (int trial = 0;
        trial < (model.isGiven() ? TRIED.size() : TRIALS) && !validator.isSpent();
        trial++) {
      Proposal proposal = propose(TRIED.get(trial % TRIED.size()), random);
      learn(
          proposal,
          !proposal.text.isEmpty() && validator.accepts(proposal.text)
              ? Optional.of("")
              : Optional.empty());
    }
  }

  /** The given description, or the likeliest one. */
  public Optional<Structure> structure() {
    return forms.stream().findFirst().map(InputModel.Form::structure);
  }

  public Proposal propose(Scale scale, SeededRandom random) {
    return propose(scale, new Choices(tally, random));
  }

  /**
   * Grows an input from the valid ones so far, by asking the validator. It is empty for a given
   * description, which has no unknown rule.
   */
  public String grown(long mostBytes, Validator validator, SeededRandom random) throws IOException {
    Choices choices = new Choices(tally, random);
    List<String> pieces =
        IntStream.range(0, PIECES)
            .mapToObj(i -> parentFor(i % 2 == 0 ? Scale.MEDIUM : Scale.SMALL, choices))
            .flatMap(Optional::stream)
            .filter(piece -> piece.length() < mostBytes)
            .limit(random.between(1, PIECES))
            .toList();
    return growth.isEmpty() ? "" : growth.get().grow(pieces, mostBytes, validator, random);
  }

  /** Proposes an edit of this valid input. */
  public Proposal near(String text, SeededRandom random) {
    Choices choices = new Choices(tally, random);
    Scale scale = text.length() > LONGEST_SMALL ? Scale.MEDIUM : choices.any(TRIED);
    choices.within("edit " + scale);
    return new Proposal(
        edited(text, choices.random.index(Math.max(1, forms.size())), scale, choices),
        Optional.empty(),
        scale,
        choices);
  }

  /** Picks one of the numbers in this valid input, and a value to move it towards. */
  public Optional<MovableNumber> sliderIn(String text, SeededRandom random) {
    return forms.stream()
        .map(InputModel.Form::roles)
        .flatMap(
            roles ->
                roles.read(text).flatMap(tree -> MovableNumber.in(tree, roles, random)).stream())
        .findFirst();
  }

  private Proposal propose(Scale scale, Choices choices) {
    if (forms.isEmpty()) {
      return new Proposal("", Optional.empty(), scale, choices);
    }
    choices.within(scale.name());
    // Each inferred outline has its full description, and then one without sizes and conditions.
    int index =
        choices.pick(
            "form",
            IntStream.range(0, forms.size()).mapToDouble(i -> i % 2 == 0 ? 3 : 1).toArray());
    Optional<String> parent = parentFor(scale == Scale.FULL ? Scale.MEDIUM : scale, choices);
    if (parent.isPresent() && !choices.flip("fresh " + index, scale == Scale.FULL ? 0.8 : 0.6)) {
      choices.within(index + " edit " + scale);
      return new Proposal(
          scale == Scale.FULL
              ? stretched(parent.get(), index, choices)
              : edited(parent.get(), index, scale, choices),
          Optional.empty(),
          scale,
          choices);
    }
    // Apart from size, the same rules hold at every scale. So FULL shares what MEDIUM has learnt.
    choices.within(index + " fresh " + (scale == Scale.FULL ? Scale.MEDIUM : scale));
    Structure structure = forms.get(index).structure();
    Drawer shape =
        drawerOf(
            index,
            new RandomShape(structure, scale, choices).text(index == 0 ? List.of() : fullSizes));
    String text = shape.tryDraw(choices.random).map(Drawer.Drawn::text).orElse("");
    boolean isEdited =
        !text.isEmpty()
            && text.length() <= LONGEST_KEPT
            && choices.flip("edited " + scale, scale == Scale.EXTREME ? 0.5 : 0.15);
    return new Proposal(
        isEdited ? edited(text, index, scale, choices) : text,
        Optional.of(shape).filter(any -> !isEdited && index == 0),
        scale,
        choices);
  }

  /** Reading a shape takes as long as drawing a small input of it. */
  private Drawer drawerOf(int form, String shape) {
    if (drawers.size() > SHAPES_KEPT) {
      drawers.clear();
    }
    return drawers.computeIfAbsent(
        form + " " + shape, any -> new Drawer(shape, forms.get(form).structure(), "a search"));
  }

  /** The input as the first form that can read it has it, from the given form on. */
  private Optional<Map.Entry<Roles, Node>> treeOf(String text, int first) {
    return IntStream.range(0, forms.size())
        .mapToObj(i -> forms.get((first + i) % forms.size()).roles())
        .flatMap(roles -> roles.read(text).map(tree -> Map.entry(roles, tree)).stream())
        .findFirst();
  }

  private String edited(String text, int form, Scale scale, Choices choices) {
    return treeOf(text, form)
        .map(
            read -> {
              Edit edit = new Edit(read.getKey(), hints, choices.random);
              Node input = read.getValue();
              for (int step = choices.pick("edits", 4, 2, 1, 1); step >= 0; step--) {
                input =
                    edit.apply(
                        input,
                        Edit.Kind.ALL.get(
                            choices.pick(
                                "edit " + step,
                                scale == Scale.SMALL
                                    ? WHEN_SMALL
                                    : scale == Scale.EXTREME ? WHEN_EXTREME : WHEN_LONG)),
                        scale == Scale.SMALL);
              }
              return read.getKey().textOf(input);
            })
        .orElse("");
  }

  /**
   * Makes a long input from a short one, by repeating some of its items in place. The items that
   * decide the answer are then far from one end.
   */
  private String stretched(String text, int form, Choices choices) {
    List<Dimension> all =
        treeOf(text, form).stream()
            .flatMap(read -> Dimension.allIn(read.getKey(), read.getValue()).stream())
            .filter(one -> one.countsItems() && one.size() > 0)
            .toList();
    if (all.isEmpty()) {
      return "";
    }
    Dimension dimension = choices.any(all);
    int from = choices.random.oneIn(2) ? 0 : choices.random.index(dimension.size());
    int period = choices.random.oneIn(2) ? 1 : 1 + choices.random.index(dimension.size() - from);
    long wanted =
        dimension.variable().hull().most() <= LARGEST_SIZE
            ? dimension.variable().hull().most()
            : choices.pick("stretched size", fullSizes);
    // One dimension may count both rows and columns. Two small steps show whether growth is linear.
    long[] sizes =
        IntStream.range(0, 3)
            .mapToLong(
                steps ->
                    dimension.repeating(from, period, steps * period).values().stream()
                        .mapToLong(value -> 1 + value.word().length())
                        .sum())
            .toArray();
    long repeats = (wanted - dimension.size()) / period;
    return sizes[2] - sizes[1] == sizes[1] - sizes[0]
            && repeats > 0
            && repeats * (sizes[1] - sizes[0]) <= 4L * LARGEST_SIZE
        ? dimension.roles().textOf(dimension.repeating(from, period, (int) repeats * period))
        : "";
  }

  /**
   * Learns from the jury's answer to a proposal. The answer is empty if the proposal is invalid.
   */
  public synchronized void learn(Proposal proposal, Optional<String> answer) {
    // A short input earns less. Lists with at most one item are almost always valid, and would
    // otherwise soon be the only proposals.
    tally.add(
        proposal.choices,
        answer.isPresent()
            ? Math.min(1, (double) proposal.text.length() / proposal.scale.bytesWanted())
            : 0);
    if (answer.isEmpty()
        || proposal.text.length() > (proposal.scale == Scale.MEDIUM ? LONGEST_KEPT : LONGEST_SMALL)
        || proposal.scale == Scale.FULL) {
      return;
    }
    Map<String, List<String>> pool =
        kept.computeIfAbsent(proposal.scale, any -> new LinkedHashMap<>());
    String kind = kindOf(answer.get());
    List<String> alike =
        pool.computeIfAbsent(
            pool.size() < MOST_KINDS || pool.containsKey(kind) ? kind : "",
            any -> new ArrayList<>());
    alike.add(proposal.text);
    if (alike.size() > (kind.isEmpty() ? TRIALS : KEPT_OF_A_KIND)) {
      alike.remove(proposal.choices.random.index(alike.size() - 1));
    }
  }

  private synchronized Optional<String> parentFor(Scale scale, Choices choices) {
    Map<String, List<String>> pool =
        kept.getOrDefault(choices.random.oneIn(3) ? Scale.SMALL : scale, Map.of());
    // Take the longest of a few, because edits can do little with empty lists.
    return Stream.generate(
            () ->
                choices.any(
                    pool.isEmpty() || (!examples.isEmpty() && choices.random.oneIn(8))
                        ? examples
                        : choices.any(List.copyOf(pool.values()))))
        .limit(
            pool.isEmpty() && examples.isEmpty()
                ? 0
                : scale == Scale.MEDIUM ? 3 : choices.random.between(1, 2))
        .max(
            Comparator.comparingLong(
                input -> input.chars().filter(letter -> letter <= ' ').count()));
  }

  /**
   * Classifies an answer by its first token and its rough length. In a token of more than two
   * characters, all digits count as equal.
   */
  public static String kindOf(String answer) {
    String first = StringUtils.left(answer, 12).strip().split("\\s", 2)[0];
    return answer.isEmpty()
        ? ""
        : (first.length() <= 2 ? first : first.replaceAll("\\d", "9"))
            + " "
            + Integer.highestOneBit(answer.length());
  }
}

package movingintervals.harness.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Proposes inputs of a structure, fresh or by edits, and learns from what becomes of them.
 * Thread-safe.
 */
public final class Proposer {
  private static final int TRIALS = 240;
  private static final List<Scale> TRIED =
      List.of(Scale.SMALL, Scale.EXTREME, Scale.SMALL, Scale.MEDIUM);
  private static final int MOST_KINDS = 200;
  private static final int KEPT_OF_A_KIND = 12;
  private static final int LONGEST_KEPT = 4000;
  private static final int LONGEST_SMALL = 300;
  private static final int LARGEST_SIZE = 500_000;
  private static final int LARGEST_MEDIUM_SIZE = 1000;

  /** An input that has yet to be validated. */
  public static final class Proposal {
    private final String text;
    private final Scale scale;
    private final Choices choices;
    private final int grammar;
    private final Optional<Node> input;

    private Proposal(Scale scale, Choices choices, int grammar, Optional<Node> input) {
      this.scale = scale;
      this.choices = choices;
      this.grammar = grammar;
      this.input = input;
      text = input.map(Node::render).orElse("");
    }

    /** Empty if nothing came of it. */
    public String text() {
      return text;
    }
  }

  private record Shelf(Scale scale, int grammar) {}

  private final List<Grammar> grammars;
  private final List<Long> constants;
  private final List<String> words;
  private final List<Integer> fullSizes;
  private final Choices.Tally tally = new Choices.Tally();

  /** Valid inputs to edit, by the kind of their answer, so that a rare answer gets its share. */
  private final Map<Shelf, Map<String, List<Node>>> kept = new HashMap<>();

  /**
   * Finds the ranges, and makes a first round of proposals.
   *
   * @param bounds numbers that the problem names, of which some are its bounds
   * @param constants numbers that the program under test names
   * @param words those that it spells out
   */
  public Proposer(
      Structure structure,
      Structure.Validator validator,
      SortedSet<Long> bounds,
      SortedSet<Long> constants,
      List<String> words)
      throws IOException {
    grammars = structure.grammars();
    this.words = words;
    this.constants =
        Stream.concat(bounds.stream(), constants.stream())
            .filter(value -> value > 2)
            .distinct()
            .toList();
    List<Integer> named =
        bounds.stream()
            .filter(value -> value > LARGEST_MEDIUM_SIZE && value <= LARGEST_SIZE)
            .map(Long::intValue)
            .toList();
    fullSizes =
        Stream.concat(named.stream(), Stream.of(LARGEST_MEDIUM_SIZE, 100_000)).distinct().toList();
    for (Grammar grammar : grammars) {
      new Ranges(grammar, validator, bounds).widen();
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < TRIALS; trial++) {
      Proposal proposal = propose(TRIED.get(trial % TRIED.size()), random);
      learn(
          proposal,
          !proposal.text.isEmpty() && validator.accepts(proposal.text)
              ? Optional.of("")
              : Optional.empty());
    }
  }

  public Proposal propose(Scale scale, SplittableRandom random) {
    return propose(scale, new Choices(tally, random));
  }

  /** Another input that is made in nearly the same way. */
  public Proposal vary(Proposal model, SplittableRandom random) {
    Choices choices = new Choices(tally, random);
    choices.follow(model.choices);
    return propose(model.scale, choices);
  }

  /** An edit of this valid input. */
  public Proposal near(String text, SplittableRandom random) {
    Choices choices = new Choices(tally, random);
    Scale scale = text.length() > LONGEST_SMALL ? Scale.MEDIUM : choices.any(TRIED);
    int index = random.nextInt(grammars.size());
    Grammar grammar = grammars.get(index);
    choices.within(index + " edit " + scale);
    Edit edit =
        new Edit(
            grammar,
            choices,
            scale,
            new Numbers(grammar, choices, scale, constants),
            new Letters(grammar, choices, words));
    return new Proposal(
        scale, choices, index, Parser.parse(grammar.shape(), Parser.split(text)).map(edit::of));
  }

  /** One of the numbers in this valid input, with a value that it might move to. */
  public Optional<Slider> sliderIn(String text, SplittableRandom random) {
    Choices choices = new Choices(tally, random);
    Grammar grammar = choices.any(grammars);
    Numbers numbers = new Numbers(grammar, choices, Scale.EXTREME, constants);
    return Parser.parse(grammar.shape(), Parser.split(text))
        .flatMap(input -> Slider.in(input, grammar, choices, numbers));
  }

  private Proposal propose(Scale scale, Choices choices) {
    choices.within(scale.name());
    int index = choices.pick("grammar", IntStream.range(0, grammars.size()).boxed().toList());
    Grammar grammar = grammars.get(index);
    boolean isFresh = choices.flip("fresh " + index, scale == Scale.FULL ? 0.75 : 0.6);
    if (scale == Scale.FULL && !isFresh) {
      choices.within(index + " stretch");
      return new Proposal(
          scale,
          choices,
          index,
          new Stretch(grammar, choices, fullSizes).of(parentFor(Scale.MEDIUM, index, choices)));
    }
    // What makes an input valid is the same at every size, but for the size itself.
    choices.within(
        index + (isFresh ? " fresh " : " edit ") + (scale == Scale.FULL ? Scale.MEDIUM : scale));
    Numbers numbers = new Numbers(grammar, choices, scale, constants);
    Letters letters = new Letters(grammar, choices, words);
    Optional<Node> input =
        isFresh
            ? new FreshInput(grammar, choices, scale, numbers, letters, fullSizes).make()
            : Optional.of(
                new Edit(grammar, choices, scale, numbers, letters)
                    .of(parentFor(scale, index, choices)));
    return new Proposal(scale, choices, index, input);
  }

  /** Takes the jury's answer to a proposal, or none if it is invalid. */
  public synchronized void learn(Proposal proposal, Optional<String> answer) {
    // Lists of one item or none break hardly any rule, and would soon be all that is proposed.
    tally.add(
        proposal.choices,
        answer.isPresent()
            ? Math.min(1, (double) proposal.text.length() / proposal.scale.bytesWanted())
            : 0);
    int longest = proposal.scale == Scale.MEDIUM ? LONGEST_KEPT : LONGEST_SMALL;
    if (answer.isEmpty() || proposal.text.length() > longest || proposal.scale == Scale.FULL) {
      return;
    }
    Map<String, List<Node>> shelf =
        kept.computeIfAbsent(
            new Shelf(proposal.scale, proposal.grammar), any -> new LinkedHashMap<>());
    String kind = kindOf(answer.get());
    List<Node> alike =
        shelf.computeIfAbsent(
            shelf.size() < MOST_KINDS || shelf.containsKey(kind) ? kind : "",
            any -> new ArrayList<>());
    alike.add(proposal.input.orElseThrow());
    if (alike.size() > (kind.isEmpty() ? TRIALS : KEPT_OF_A_KIND)) {
      alike.remove(proposal.choices.random.nextInt(alike.size() - 1));
    }
  }

  private synchronized Node parentFor(Scale scale, int grammar, Choices choices) {
    Map<String, List<Node>> shelf =
        kept.getOrDefault(new Shelf(choices.oneIn(3) ? Scale.SMALL : scale, grammar), Map.of());
    List<Node> examples = grammars.get(grammar).examples();
    // Little grows from an input whose lists are empty.
    return Stream.generate(
            () ->
                choices.any(
                    shelf.isEmpty() || choices.oneIn(8)
                        ? examples.subList(0, Math.min(examples.size(), KEPT_OF_A_KIND / 2))
                        : choices.any(List.copyOf(shelf.values()))))
        .limit(scale == Scale.MEDIUM ? 3 : choices.between(1, 2))
        .max(Comparator.comparingInt(one -> one.tokens().size()))
        .orElseThrow();
  }

  /** A short answer as it is, and else roughly its form and length. */
  private static String kindOf(String answer) {
    String first = StringUtils.left(answer, 12).strip().split("\\s", 2)[0];
    return answer.isEmpty()
        ? ""
        : (first.length() <= 2 ? first : first.replaceAll("\\d", "9"))
            + " "
            + Integer.highestOneBit(answer.length());
  }
}

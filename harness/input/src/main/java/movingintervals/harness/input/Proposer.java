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
 * Proposes inputs of a known structure, either new ones or edits of valid ones. It learns from
 * which proposals are valid. Thread-safe.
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

  /** An input that has not been validated yet. */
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

    /** Returns the input, or an empty string if no input could be made. */
    public String text() {
      return text;
    }
  }

  private record PoolKey(Scale scale, int grammar) {}

  private final List<Grammar> grammars;
  private final List<Long> constants;
  private final List<String> words;
  private final List<Integer> fullSizes;
  private final Choices.Tally tally = new Choices.Tally();

  /**
   * Valid inputs to edit. They are grouped by the kind of their answer, so that inputs with a rare
   * answer are edited as often as others.
   */
  private final Map<PoolKey, Map<String, List<Node>>> kept = new HashMap<>();

  /**
   * Finds the ranges of the columns, and learns from a first round of proposals.
   *
   * @param bounds the numbers that appear in the problem, some of which are its bounds
   * @param constants the numbers that appear in the program under test
   * @param words the quoted words that appear in that program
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

  /** Proposes another input with nearly the same decisions as the model. */
  public Proposal vary(Proposal model, SplittableRandom random) {
    Choices choices = new Choices(tally, random);
    choices.follow(model.choices);
    return propose(model.scale, choices);
  }

  /** Proposes an edit of this valid input. */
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

  /** Picks one of the numbers in this valid input, and a value to move it towards. */
  public Optional<MovableNumber> sliderIn(String text, SplittableRandom random) {
    Choices choices = new Choices(tally, random);
    Grammar grammar = choices.any(grammars);
    Numbers numbers = new Numbers(grammar, choices, Scale.EXTREME, constants);
    return Parser.parse(grammar.shape(), Parser.split(text))
        .flatMap(input -> MovableNumber.in(input, grammar, choices, numbers));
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
    // Apart from size, the same rules hold at every scale. So FULL shares what MEDIUM has learnt.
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
    int longest = proposal.scale == Scale.MEDIUM ? LONGEST_KEPT : LONGEST_SMALL;
    if (answer.isEmpty() || proposal.text.length() > longest || proposal.scale == Scale.FULL) {
      return;
    }
    Map<String, List<Node>> pool =
        kept.computeIfAbsent(
            new PoolKey(proposal.scale, proposal.grammar), any -> new LinkedHashMap<>());
    String kind = kindOf(answer.get());
    List<Node> alike =
        pool.computeIfAbsent(
            pool.size() < MOST_KINDS || pool.containsKey(kind) ? kind : "",
            any -> new ArrayList<>());
    alike.add(proposal.input.orElseThrow());
    if (alike.size() > (kind.isEmpty() ? TRIALS : KEPT_OF_A_KIND)) {
      alike.remove(proposal.choices.random.nextInt(alike.size() - 1));
    }
  }

  private synchronized Node parentFor(Scale scale, int grammar, Choices choices) {
    Map<String, List<Node>> pool =
        kept.getOrDefault(new PoolKey(choices.oneIn(3) ? Scale.SMALL : scale, grammar), Map.of());
    List<Node> examples = grammars.get(grammar).examples();
    // Take the longest of a few, because edits can do little with empty lists.
    return Stream.generate(
            () ->
                choices.any(
                    pool.isEmpty() || choices.oneIn(8)
                        ? examples.subList(0, Math.min(examples.size(), KEPT_OF_A_KIND / 2))
                        : choices.any(List.copyOf(pool.values()))))
        .limit(scale == Scale.MEDIUM ? 3 : choices.between(1, 2))
        .max(Comparator.comparingInt(one -> one.tokens().size()))
        .orElseThrow();
  }

  /**
   * Classifies an answer by its first token and its rough length. In a token of more than two
   * characters, all digits count as equal.
   */
  private static String kindOf(String answer) {
    String first = StringUtils.left(answer, 12).strip().split("\\s", 2)[0];
    return answer.isEmpty()
        ? ""
        : (first.length() <= 2 ? first : first.replaceAll("\\d", "9"))
            + " "
            + Integer.highestOneBit(answer.length());
  }
}

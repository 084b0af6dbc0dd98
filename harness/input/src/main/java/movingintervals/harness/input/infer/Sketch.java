package movingintervals.harness.input.infer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * An outline, with what valid inputs have shown of its values. It writes the descriptions that
 * follow from that.
 */
final class Sketch {
  /** How much of what is known a description states. */
  enum Detail {
    /** Only the outline: every token but a count is a word. */
    OUTLINE,
    /** Each value has constant ends, and a size may be anything. */
    RANGES,
    /** Values may be limited by other values too, but a size may still be anything. */
    LIMITS,
    ALL
  }

  /** A condition that stands after a part of the outline. */
  record Condition(String text, Outline after, List<String> names) {}

  static final int LARGEST_SIZE = 2_000_000;
  private static final int MOST_KINDS = 10;
  private static final int LONGEST_TAG = 12;

  private final Outline outline;
  final Set<String> counted;
  final Map<String, String> names = new HashMap<>();
  private final Map<String, Facts> facts = new LinkedHashMap<>();
  private final List<String> inputs = new ArrayList<>();

  /**
   * For each tagged line, the kinds that the examples have: the tag in quotes if there is one, a
   * space, and the number of tokens after it.
   */
  final Map<String, SortedSet<String>> kinds = new HashMap<>();

  private final List<Facts> openLengths = new ArrayList<>();
  private Optional<Description> wide;

  Sketch(Outline outline) {
    this.outline = outline;
    counted =
        outline
            .all()
            .flatMap(
                part ->
                    part instanceof Outline.Repeat repeat
                        ? Stream.of(repeat.count().column())
                        : Stream.empty())
            .collect(Collectors.toSet());
    wide = parsed(Detail.OUTLINE, List.of());
  }

  /** Learns from those of the examples that fit. */
  Sketch(Outline outline, List<String> examples) {
    this(outline);
    findKinds(examples);
    facts.clear();
    names.clear();
    wide = parsed(Detail.OUTLINE, List.of());
    examples.forEach(this::admit);
  }

  private void findKinds(List<String> examples) {
    for (Outline part : outline.all().toList()) {
      if (part instanceof Outline.Tagged tagged) {
        SortedSet<String> found =
            examples.stream()
                .flatMap(example -> read(example).stream())
                .flatMap(tree -> tree.values().stream())
                .filter(value -> value.variable().name().equals(names.get(tagged.name())))
                .map(line -> kindOf(line.word()))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!found.isEmpty() && found.size() <= MOST_KINDS) {
          kinds.put(tagged.name(), found);
        }
      }
    }
  }

  private static String kindOf(String line) {
    String[] tokens = StringUtils.split(line, ' ');
    boolean hasTag =
        tokens.length > 0
            && tokens[0].length() <= (NumberUtils.isParsable(tokens[0]) ? 1 : LONGEST_TAG);
    return hasTag
        ? SketchWriter.quoted(tokens[0]) + " " + (tokens.length - 1)
        : " " + tokens.length;
  }

  Outline outline() {
    return outline;
  }

  boolean fits(String input) {
    return wide.flatMap(description -> description.tryRead(input)).isPresent();
  }

  private Optional<Node> read(String input) {
    return wide.flatMap(description -> Node.read(description, input));
  }

  /** The valid inputs that it has seen, apart from large ones. */
  List<String> inputs() {
    return inputs;
  }

  Map<String, Facts> facts() {
    return facts;
  }

  Facts factsOf(String name) {
    return Objects.requireNonNull(facts.get(name));
  }

  String nameOf(String column) {
    return Objects.requireNonNull(names.get(column));
  }

  /** Widens what is known to include a valid input. Returns whether the input fits the outline. */
  boolean admit(String input) {
    Optional<Node> tree = read(input);
    tree.ifPresent(root -> admit(root, new HashMap<>()));
    if (tree.isPresent()
        && (input.length() <= Inference.LONGEST_EXAMPLE || inputs.isEmpty())
        && !inputs.contains(input)) {
      inputs.add(input);
    }
    return tree.isPresent();
  }

  private void admit(Node node, Map<String, BigDecimal> latest) {
    if (node.isValue()) {
      String name = node.variable().name();
      Facts known =
          node.variable().kind() == Variable.Kind.LENGTH
              ? openLengths.get(openLengthAt(node.variable()))
              : factsOf(name);
      known
          .see(node.variable().isText() ? node.word() : Long.toString(node.number()), latest)
          .ifPresentOrElse(value -> latest.put(name, value), () -> latest.remove(name));
    }
    BigDecimal outerIndex = latest.get("index");
    for (int i = 0; i < node.children().size(); i++) {
      if (node.part() instanceof Extent) {
        latest.put("index", BigDecimal.valueOf(i + 1L));
      }
      admit(node.children().get(i), latest);
    }
    latest.compute("index", (name, any) -> outerIndex);
  }

  private int openLengthAt(Variable length) {
    return wide.orElseThrow().variables().stream()
        .filter(one -> one.kind() == Variable.Kind.LENGTH)
        .toList()
        .indexOf(length);
  }

  List<Facts> openLengths() {
    return openLengths;
  }

  /** Whether the name gives a number of items or of letters. */
  boolean isCount(String name) {
    return counted.stream().anyMatch(column -> name.equals(names.get(column)))
        || facts.values().stream()
            .anyMatch(word -> lengthOf(word).filter(name::equals).isPresent());
  }

  /** In a square grid both numbers match the width. The one that counts no rows is more likely. */
  Optional<String> lengthOf(Facts word) {
    return word.isNumeric() || word.longest < 2
        ? Optional.empty()
        : word.lengths.stream()
            .filter(name -> factsOf(name).isWhole())
            .min(
                Comparator.comparing(
                    name -> counted.stream().anyMatch(column -> name.equals(names.get(column)))));
  }

  /** Empty if the outline is beyond what a description can state. */
  Optional<Description> parsed(Detail detail, List<Condition> conditions) {
    try {
      return Optional.of(Description.parse(new SketchWriter(this, detail, conditions).text()));
    } catch (Fault beyond) {
      return Optional.empty();
    }
  }

  /** Whether an input is within the known ranges, and meets these conditions. */
  Predicate<String> testOf(List<Condition> conditions) {
    Optional<Description> description = parsed(Detail.RANGES, conditions);
    return input -> description.flatMap(one -> one.tryRead(input)).isPresent();
  }
}

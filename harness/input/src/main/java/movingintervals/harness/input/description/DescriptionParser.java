package movingintervals.harness.input.description;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import movingintervals.harness.support.Fault;

/** Parses the blocks of a description. */
final class DescriptionParser {
  static final int MOST_DEPTH = 8;
  static final int MOST_CHARACTERS = 20_000;

  private final DescriptionText source;
  private final Settings settings;
  private final Scope scope = new Scope();
  private final Deque<Tokens> lines = new ArrayDeque<>();

  /** For each further condition, the variables that it has been applied to. */
  private final Map<DescriptionText, Set<Variable>> applied = new HashMap<>();

  private DescriptionParser(DescriptionText source, Settings settings) {
    this.source = source;
    this.settings = settings;
  }

  static Description parse(DescriptionText source, Settings settings) {
    return new DescriptionParser(source, settings).description();
  }

  private Description description() {
    List<String> texts = requireShort(source).text().lines().toList();
    IntStream.range(0, texts.size())
        .mapToObj(i -> new Tokens(source, i, texts.get(i), settings))
        .filter(line -> !line.atEnd())
        .forEach(lines::add);
    if (lines.isEmpty()) {
      throw Fault.usage(source.place(0, 0) + ": the description is empty");
    }
    Block root = block(0, lines.getFirst().indent());
    if (!lines.isEmpty()) {
      throw badIndent(lines.getFirst());
    }
    for (DescriptionText condition : settings.conditions()) {
      if (!applied.containsKey(condition)) {
        further(condition); // reports why it has no meaning anywhere
        throw Fault.usage(condition.place(0, 0) + ": this condition mentions no name");
      }
    }
    return new Description(source, settings, root, List.copyOf(scope.variables));
  }

  private static DescriptionText requireShort(DescriptionText text) {
    if (text.text().length() > MOST_CHARACTERS) {
      throw Fault.usage(
          text.place(0, 0) + ": a description has at most " + MOST_CHARACTERS + " characters");
    }
    return text;
  }

  private Block block(int depth, String indent) {
    int first = scope.variables.size();
    List<Part> parts = new ArrayList<>();
    while (!lines.isEmpty() && lines.getFirst().indent().equals(indent)) {
      Tokens line = lines.removeFirst();
      int column = line.peek().start();
      Part part = part(line, depth);
      if (!part.blocks().isEmpty() && parts.stream().anyMatch(DescriptionParser::isOpenRepeat)) {
        throw line.mistake(column, "only single lines can follow a repeat without a fixed count");
      }
      if (depth > 0 && isOpenRepeat(part)) {
        throw line.mistake(
            column,
            "a repeat without a fixed count goes on to the end of the input, so it cannot be in a block");
      }
      parts.add(part);
    }
    settings.conditions().forEach(condition -> tryFurther(condition, first).ifPresent(parts::add));
    return new Block(parts, depth, first, scope.variables.size());
  }

  private static boolean isOpenRepeat(Part part) {
    return part instanceof Part.Repeat repeat && repeat.extent().open().isPresent();
  }

  private Part part(Tokens line, int depth) {
    if (line.skip("require")) {
      return require(line);
    }
    Map<String, Expression.Name> before = new TreeMap<>(scope.names);
    if (line.skip("repeat")) {
      Extent extent = new LineParser(line, scope, settings).extent("the number of repeats");
      Block body = block(depth + 1, innerIndent(line, depth));
      if (body.parts().stream().allMatch(Part.Require.class::isInstance)) {
        throw line.mistake(line.indent().length(), "this block describes no line");
      }
      scope.leave(before, depth);
      return new Part.Repeat(extent, body);
    }
    return line.skip("either")
        ? either(line, depth, before)
        : new LineParser(line, scope, settings).items(depth, List.of());
  }

  private Part.Require require(Tokens line) {
    int column = line.peek().start();
    Term condition = new ExpressionParser(line, scope).condition();
    line.expectEnd();
    return new Part.Require(condition.expression(), line.wordingFrom(column, condition.tex()));
  }

  private Part.Either either(Tokens head, int depth, Map<String, Expression.Name> before) {
    String indent = innerIndent(head, depth);
    Variable taken = scope.declare(head, "either", Variable.Kind.ALTERNATIVE, 0, Interval.of(0));
    List<Block> blocks = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    Map<String, Expression.Name> declared = new TreeMap<>();
    while (!lines.isEmpty() && lines.getFirst().indent().equals(indent)) {
      scope.names = new TreeMap<>(before);
      Part.Line line =
          new LineParser(lines.removeFirst(), scope, settings).items(depth + 1, fields);
      fields.addAll(line.fields());
      line.fields()
          .forEach(
              field ->
                  declared.put(field.name(), new Expression.Name(field.variable(), depth + 1)));
      blocks.add(new Block(List.of(line), depth + 1, taken.id() + 1, scope.variables.size()));
    }
    taken.widen(Interval.of(blocks.size() - 1L));
    scope.names = declared;
    scope.leave(before, depth);
    return new Part.Either(taken, blocks);
  }

  private String innerIndent(Tokens head, int depth) {
    head.expectEnd();
    if (depth == MOST_DEPTH) {
      throw head.mistake(
          head.indent().length(), "blocks are nested at most " + MOST_DEPTH + " deep");
    }
    String indent = lines.isEmpty() ? "" : lines.getFirst().indent();
    if (indent.length() <= head.indent().length() || !indent.startsWith(head.indent())) {
      throw head.mistake(head.indent().length(), "expected indented lines after this one");
    }
    return indent;
  }

  private static Fault badIndent(Tokens line) {
    return line.mistake(
        line.indent().length(),
        "this indent matches no block; only the lines under 'repeat' and 'either' are indented, all in the same way");
  }

  private Part.Require further(DescriptionText condition) {
    return require(new Tokens(condition, 0, requireShort(condition).text().strip(), settings));
  }

  /**
   * Returns the condition if it has a meaning here, and mentions a name of this block to which it
   * is not yet applied.
   */
  private Optional<Part.Require> tryFurther(DescriptionText condition, int firstOfTheBlock) {
    int known = scope.variables.size();
    try {
      Part.Require require = further(condition);
      List<Variable> used =
          require.condition().variables().stream()
              .filter(one -> one.kind() != Variable.Kind.INDEX)
              .toList();
      if (used.stream()
          .anyMatch(
              one ->
                  one.id() >= firstOfTheBlock
                      && !applied.getOrDefault(condition, Set.of()).contains(one))) {
        applied.computeIfAbsent(condition, any -> new HashSet<>()).addAll(used);
        return Optional.of(require);
      }
    } catch (Fault meaningless) {
      // An outer block may give it a meaning.
    }
    scope.variables.subList(known, scope.variables.size()).clear();
    return Optional.empty();
  }
}

package movingintervals.harness.input.description;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.validators.InvalidInputException;

/** What the valid inputs of a problem look like. Immutable. */
public final class Description {
  private final DescriptionText source;
  private final Settings settings;
  private final Block root;
  private final List<Variable> variables;
  private final List<Field> fields;

  Description(DescriptionText source, Settings settings, Block root, List<Variable> variables) {
    this.source = source;
    this.settings = settings;
    this.root = root;
    this.variables = variables;
    fields = partsOf(Part.Line.class).stream().flatMap(line -> line.fields().stream()).toList();
  }

  /** A mistake in the text is a usage error that names its place. */
  public static Description parse(DescriptionText source, Settings settings) {
    return DescriptionParser.parse(source, settings);
  }

  public static Description parse(String text) {
    return parse(new DescriptionText(text, "the description"), Settings.NONE);
  }

  /** The same text under other bounds, and with more conditions. */
  public Description narrowed(Map<String, Settings.Ends> bounds, List<DescriptionText> conditions) {
    Map<String, Settings.Ends> all = new TreeMap<>(settings.bounds());
    all.putAll(bounds);
    return parse(
        source,
        new Settings(
            all,
            settings.constants(),
            Stream.concat(settings.conditions().stream(), conditions.stream())
                .distinct()
                .toList()));
  }

  public String text() {
    return source.text();
  }

  public Settings settings() {
    return settings;
  }

  public String place() {
    return source.place(0, 0);
  }

  public Block root() {
    return root;
  }

  public List<Variable> variables() {
    return variables;
  }

  public List<Field> fields() {
    return fields;
  }

  public <T extends Part> List<T> partsOf(Class<T> kind) {
    return root.allParts().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The counts of all lists and repeats. */
  public List<Extent> extents() {
    return Stream.concat(
            partsOf(Part.Repeat.class).stream().map(Part.Repeat::extent),
            fields.stream().flatMap(field -> field.list().stream()))
        .toList();
  }

  /**
   * The ends that the ranges give each name of a number or a word. A name whose ends depend on a
   * sum is left out.
   */
  public SortedMap<String, Settings.Ends> impliedBounds() {
    SortedMap<String, Settings.Ends> bounds = new TreeMap<>();
    Set<String> unlimited = new HashSet<>();
    for (Field field : fields.stream().filter(one -> one.kind() != Variable.Kind.CHOICE).toList()) {
      Interval hull = field.variable().hull();
      bounds.merge(
          field.name(),
          new Settings.Ends(
              field.variable().decimal(hull.least()), field.variable().decimal(hull.most())),
          (a, b) -> new Settings.Ends(a.min().min(b.min()), a.max().max(b.max())));
      if (!hull.isLimited()
          && Stream.of(field.least(), field.most())
              .flatMap(Expression::parts)
              .anyMatch(Aggregate.class::isInstance)) {
        unlimited.add(field.name());
      }
    }
    bounds.keySet().removeAll(unlimited);
    return bounds;
  }

  /** Computes an expression without names, such as "2 * 10^5". */
  public BigDecimal constant(DescriptionText text) {
    Tokens line = new Tokens(text, 0, text.text(), settings);
    Term term = new ExpressionParser(line, new Scope()).number();
    line.expectEnd();
    return new BigDecimal(term.expression().exact(new Values(0, "")), term.places());
  }

  /**
   * Checks every byte of an input, and returns its values. Throws an InvalidInputException at the
   * first fault.
   */
  public Values read(byte[] input) {
    return new InputParser(this, input, true).readAll();
  }

  public Optional<Values> tryRead(String input) {
    try {
      return Optional.of(read(input.getBytes(UTF_8)));
    } catch (InvalidInputException invalid) {
      return Optional.empty();
    }
  }

  /**
   * Rewrites a loosely spaced input so that it is valid. Throws an InvalidInputException if that is
   * not enough.
   */
  public String normalize(byte[] input) {
    try {
      read(input);
      return new String(input, UTF_8);
    } catch (InvalidInputException loose) {
      InputParser parser = new InputParser(this, input, false);
      parser.readAll();
      read(parser.canonical().getBytes(UTF_8));
      return parser.canonical();
    }
  }
}

package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Parses a line of items, and the count of a list or a repeat. */
final class LineParser {
  private static final int MOST_PLACES = 18;

  /** What a field has in its brackets. */
  private record Type(
      Variable.Kind kind,
      Optional<Range> range,
      Interval places,
      Alphabet alphabet,
      List<String> choices) {}

  private record Range(Term least, Term most) {}

  private final Tokens line;
  private final Scope scope;
  private final Settings settings;
  private final ExpressionParser expressions;

  LineParser(Tokens line, Scope scope, Settings settings) {
    this.line = line;
    this.scope = scope;
    this.settings = settings;
    expressions = new ExpressionParser(line, scope);
  }

  /**
   * The earlier fields are those of the other lines of the same either. A field like one of them
   * shares its variable.
   */
  Part.Line items(int depth, List<Field> earlier) {
    List<Item> items = new ArrayList<>();
    while (!line.atEnd()) {
      if (!items.isEmpty()
          && items.get(items.size() - 1) instanceof Field last
          && (last.alphabet().hasSpace() || last.list().flatMap(Extent::open).isPresent())) {
        throw line.mistake(
            line.peek().start(),
            last.name() + " goes on to the end of its line, so nothing can follow it");
      }
      items.add(
          line.peek().kind() == Tokens.Kind.TEXT
              ? new Item.Literal(word())
              : field(depth, earlier));
    }
    return new Part.Line(items);
  }

  private String word() {
    Tokens.Token token = line.expect(Tokens.Kind.TEXT, "a word in quotes");
    if (token.text().contains(" ")) {
      throw line.mistake(token.start(), "a word has no space; put each word in quotes of its own");
    }
    return token.text();
  }

  private Field field(int depth, List<Field> earlier) {
    Tokens.Token name = name("a name, or a word in quotes");
    Map<String, Expression.Name> before = new TreeMap<>(scope.names);
    Optional<Extent> list = Optional.empty();
    if (line.skip("[")) {
      list = Optional.of(extent("the length of " + name.text()));
      line.expect("]");
    }
    Type type =
        line.skip("(")
            ? type()
            : new Type(
                Variable.Kind.NUMBER, Optional.empty(), Interval.of(0), Alphabet.NONE, List.of());
    scope.names = before;
    if (list.isPresent() && type.alphabet().hasSpace()) {
      throw line.mistake(name.start(), "the words of a list cannot have spaces");
    }
    Field field;
    try {
      field = fieldOf(name, list, type, earlier);
    } catch (Undefined tooLarge) {
      throw line.mistake(name.start(), "its range has " + tooLarge.getMessage());
    }
    if (field.kind() == Variable.Kind.WORD
        && list.flatMap(Extent::open).isPresent()
        && field.hull().least() < 1) {
      throw line.mistake(name.start(), "in a list of any length, a word cannot be empty");
    }
    scope.depths.put(field.variable(), depth);
    scope.names.put(
        name.text(),
        list.isPresent()
            ? new Expression.Name(field.variable(), depth)
            : Expression.Name.single(field.variable()));
    return field;
  }

  Tokens.Token name(String expected) {
    Tokens.Token name = line.expect(Tokens.Kind.NAME, expected);
    if (Scope.KEYWORDS.contains(name.text())) {
      throw line.mistake(
          name.start(), "'" + name.text() + "' is a keyword, and cannot be a name here");
    }
    return name;
  }

  /** Parses a count or a range of counts, and makes "index" the position in it. */
  Extent extent(String label) {
    int column = line.peek().start();
    Term first = expressions.integer();
    Optional<Field> open = Optional.empty();
    if (line.skip("..")) {
      Term last = expressions.integer();
      Expression least = Operation.of(Operator.MAX, first.expression(), Expression.ZERO);
      Variable length =
          scope.declare(
              line,
              label,
              Variable.Kind.LENGTH,
              0,
              new Interval(least.hull().least(), last.expression().hull().most()));
      open =
          Optional.of(
              new Field(
                  length,
                  Optional.empty(),
                  least,
                  last.expression(),
                  0,
                  Alphabet.NONE,
                  List.of(),
                  line.wordingFrom(column, first.tex() + " \\le \\# \\le " + last.tex())));
    }
    Expression count =
        open.<Expression>map(length -> Expression.Name.single(length.variable()))
            .orElse(first.expression());
    Wording wording = line.wordingFrom(column, first.tex());
    String name = line.skip("as") ? name("a name for the index").text() : Scope.INDEX;
    Variable index =
        scope.declare(line, name, Variable.Kind.INDEX, 0, new Interval(1, count.hull().most()));
    Stream.of(Scope.INDEX, name)
        .forEach(one -> scope.names.put(one, Expression.Name.single(index)));
    return new Extent(count, index, open, wording);
  }

  private Type type() {
    Type type;
    if (line.peek().kind() != Tokens.Kind.TEXT) {
      Term least = expressions.number();
      line.expect("..");
      Range range = new Range(least, expressions.number());
      type =
          new Type(
              Variable.Kind.NUMBER,
              Optional.of(range),
              line.skip(",") ? places() : Interval.of(0),
              Alphabet.NONE,
              List.of());
    } else if (line.seesSecond("|")) {
      Set<String> choices = new LinkedHashSet<>();
      do {
        choices.add(word());
      } while (line.skip("|"));
      type =
          new Type(
              Variable.Kind.CHOICE,
              Optional.empty(),
              Interval.of(0),
              Alphabet.NONE,
              List.copyOf(choices));
    } else {
      Tokens.Token letters = line.take();
      Alphabet alphabet =
          Alphabet.parse(letters.text())
              .orElseThrow(
                  () ->
                      line.mistake(
                          letters.start(),
                          "this alphabet is empty, or has a range that goes backwards"));
      Optional<Term> least = line.skip(",") ? Optional.of(expressions.integer()) : Optional.empty();
      type =
          new Type(
              Variable.Kind.WORD,
              least.map(first -> new Range(first, line.skip("..") ? expressions.integer() : first)),
              Interval.of(0),
              alphabet,
              List.of());
    }
    line.expect(")");
    return type;
  }

  private Interval places() {
    int column = line.peek().start();
    Interval first = expressions.integer().expression().hull();
    boolean hasFewest = line.skip("..");
    Interval last = hasFewest ? expressions.integer().expression().hull() : first;
    if (!first.isPoint()
        || !last.isPoint()
        || first.least() < 0
        || first.least() > last.least()
        || last.least() > MOST_PLACES) {
      throw line.mistake(
          column,
          "expected a number of decimal places from 0 to " + MOST_PLACES + ", or a range of them");
    }
    return new Interval(hasFewest ? first.least() : 0, last.least());
  }

  private Field fieldOf(Tokens.Token name, Optional<Extent> list, Type type, List<Field> earlier) {
    int places = (int) type.places().most();
    Range range = rangeOf(name, type);
    Expression least = range.least().storedUp(places);
    Expression most = range.most().stored(places);
    if (Stream.of(least, most)
        .anyMatch(
            end ->
                end instanceof Expression.Constant constant
                    && constant.number().bitLength() >= Long.SIZE)) {
      throw line.mistake(
          name.start(),
          places == 0
              ? "an integer is from -2^63 to 2^63 - 1; describe a longer one as a word of digits"
              : "with its decimal places, a number has at most 18 digits");
    }
    if (type.kind() == Variable.Kind.WORD && least.hull().least() < 0) {
      least = Operation.of(Operator.MAX, least, Expression.ZERO);
    }
    Interval hull = new Interval(least.hull().least(), most.hull().most());
    Optional<Variable> shared =
        earlier.stream()
            .filter(
                other ->
                    other.name().equals(name.text())
                        && other.kind() == type.kind()
                        && other.variable().places() == places
                        && other.choices().equals(type.choices()))
            .map(Field::variable)
            .findFirst();
    shared.filter(any -> !hull.isEmpty()).ifPresent(variable -> variable.widen(hull));
    String subject = Tex.name(name.text()) + (list.isPresent() ? "_i" : "");
    subject = type.kind() == Variable.Kind.WORD ? "|" + subject + "|" : subject;
    String tex =
        least.equals(most)
            ? subject + " = " + range.most().tex()
            : range.least().tex() + " \\le " + subject + " \\le " + range.most().tex();
    return new Field(
        shared.orElseGet(() -> scope.declare(line, name.text(), type.kind(), places, hull)),
        list,
        least,
        most,
        (int) type.places().least(),
        type.alphabet(),
        type.choices(),
        line.wordingFrom(name.start(), tex));
  }

  /** The written range, within the bound of the same name if there is one. */
  private Range rangeOf(Tokens.Token name, Type type) {
    if (type.kind() == Variable.Kind.CHOICE) {
      return new Range(
          Term.of(BigDecimal.ZERO, 0), Term.of(BigDecimal.valueOf(type.choices().size() - 1L), 0));
    }
    Optional<Range> bound =
        Optional.ofNullable(settings.bounds().get(name.text()))
            .map(
                ends ->
                    new Range(
                        Term.of(ends.min(), name.start()), Term.of(ends.max(), name.start())));
    Range range =
        type.range()
            .or(() -> bound)
            .orElseThrow(
                () ->
                    line.mistake(
                        name.start(),
                        name.text()
                            + " has no "
                            + (type.kind() == Variable.Kind.WORD
                                ? "length; write one as in " + name.text() + "(\"a-z\", 1..100)"
                                : "range; write one as in " + name.text() + "(1..100)")
                            + ", or give it a bound"));
    if (type.places().most() == 0 && range.least().places() + range.most().places() > 0) {
      throw line.mistake(
          name.start(),
          name.text() + " has a decimal end; say how many places it has, as in x(0.5..1, 6)");
    }
    if (isCertainly(range.least(), Operator.AT_MOST, range.most()).equals(Interval.FALSE)
        && Stream.of(range.least(), range.most())
            .allMatch(end -> end.expression() instanceof Expression.Constant)) {
      throw line.mistake(
          name.start(), "no input can meet this: the range of " + name.text() + " is empty");
    }
    return bound
        .map(
            ends ->
                new Range(
                    tighter(Operator.MAX, range.least(), ends.least()),
                    tighter(Operator.MIN, range.most(), ends.most())))
        .orElse(range);
  }

  private static Term tighter(Operator operator, Term written, Term bound) {
    boolean isMost = operator == Operator.MIN;
    if (isCertainly(isMost ? written : bound, Operator.AT_MOST, isMost ? bound : written)
        .equals(Interval.TRUE)) {
      return written;
    }
    return written.expression() instanceof Expression.Constant
        ? bound
        : written.aligned(
            operator,
            bound,
            Term.Type.NUMBER,
            (isMost ? "\\min(" : "\\max(") + written.tex() + ", " + bound.tex() + ")");
  }

  private static Interval isCertainly(Term left, Operator comparison, Term right) {
    return left.aligned(comparison, right, Term.Type.CONDITION, "").expression().hull();
  }
}

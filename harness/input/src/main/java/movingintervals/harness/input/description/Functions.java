package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the arguments of the functions in an expression, and builds their calls. */
record Functions(Tokens line, Scope scope) {
  private static final List<String> ON_VALUES =
      List.of("sum", "min", "max", "len", "abs", "count", "prime", "earlier");

  Term call(Tokens.Token function, List<Term> arguments) {
    String name = function.text();
    String tex =
        "\\mathrm{"
            + name
            + "}("
            + arguments.stream().map(Term::tex).collect(Collectors.joining(", "))
            + ")";
    Optional<ListCondition.Kind> onLists =
        Stream.of(ListCondition.Kind.values()).filter(kind -> kind.word().equals(name)).findAny();
    if (onLists.isPresent()) {
      return new Term(
          listCondition(function, onLists.get(), arguments),
          Term.Type.CONDITION,
          0,
          List.of(),
          tex,
          function.start());
    }
    if (!ON_VALUES.contains(name)) {
      throw line.mistake(
          function.start(),
          "unknown function '"
              + name
              + "'; there are "
              + Stream.concat(
                      ON_VALUES.stream(),
                      Stream.of(ListCondition.Kind.values()).map(ListCondition.Kind::word))
                  .collect(Collectors.joining(", ")));
    }
    requireCount(
        function,
        arguments,
        name.equals("count") ? 2 : name.matches("min|max") ? arguments.size() : 1);
    Term first = arguments.get(0);
    Term result =
        switch (name) {
          case "sum" ->
              aggregate(
                  Operator.PLUS,
                  first.type() == Term.Type.CONDITION ? first : require(Term.Type.NUMBER, first),
                  first.type() == Term.Type.CONDITION
                      ? "\\sum [" + first.tex() + "]"
                      : first.tex().contains(" ")
                          ? "\\sum (" + first.tex() + ")"
                          : "\\sum " + first.tex());
          case "min", "max" ->
              extreme(name.equals("min") ? Operator.MIN : Operator.MAX, arguments, tex);
          case "len" -> length(first);
          case "earlier" -> earlier(first);
          case "abs" ->
              unary(
                  Operator.ABS,
                  require(Term.Type.NUMBER, first),
                  Term.Type.NUMBER,
                  "|" + first.tex() + "|");
          case "prime" -> unary(Operator.PRIME, requireInteger(first), Term.Type.CONDITION, tex);
          default -> count(first, arguments.get(1), tex);
        };
    return result.shown(result.tex(), function.start());
  }

  private static Term unary(Operator operator, Term operand, Term.Type type, String tex) {
    return Term.from(
        Operation.of(operator, operand.expression(), Expression.ZERO),
        type,
        operand.places(),
        tex,
        operand,
        operand);
  }

  private Term extreme(Operator operator, List<Term> arguments, String tex) {
    arguments.forEach(argument -> require(Term.Type.NUMBER, argument));
    return arguments.size() == 1
        ? aggregate(operator, arguments.get(0), tex)
        : arguments.stream()
            .reduce((a, b) -> a.aligned(operator, b, Term.Type.NUMBER, tex))
            .orElseThrow();
  }

  /** The list of a name's values in the earlier rounds of its repeat. */
  private Term earlier(Term subject) {
    if (!(subject.expression() instanceof Expression.Name name)
        || name.isList()
        || scope.depths.getOrDefault(name.variable(), 0) == 0) {
      throw line.mistake(subject.column(), "expected the name of a single value inside a repeat");
    }
    Expression.Name list =
        new Expression.Name(
            name.variable(), scope.depths.getOrDefault(name.variable(), 0) - 1, true);
    return new Term(
        list,
        subject.type(),
        subject.places(),
        List.of(list),
        "{" + subject.tex() + "}_j",
        subject.column());
  }

  /** The length of each word, or the number of items in a list of numbers. */
  private Term length(Term subject) {
    if (subject.type() != Term.Type.WORD) {
      return aggregate(
          Operator.PLUS,
          Term.from(Expression.ONE, Term.Type.NUMBER, 0, "", subject, subject),
          "|" + subject.tex().replace("_i", "") + "|");
    }
    boolean isStored =
        subject.expression() instanceof Expression.Name name
            && name.variable().kind() == Variable.Kind.WORD;
    return Term.from(
        isStored
            ? subject.expression()
            : new WordOperation(WordOperation.Kind.LENGTH, subject.expression(), Expression.ZERO),
        Term.Type.NUMBER,
        0,
        "|" + subject.tex() + "|",
        subject,
        subject);
  }

  /** In a list of words, it counts in all of them together. */
  private Term count(Term subject, Term letters, String tex) {
    Optional<Alphabet> alphabet =
        letters.expression() instanceof Expression.Text text
            ? Alphabet.parse(text.text())
            : Optional.empty();
    Expression counted =
        new Expression.Text(
            alphabet
                .orElseThrow(
                    () ->
                        line.mistake(letters.column(), "expected the letters to count, in quotes"))
                .letters());
    Term each =
        Term.from(
            new WordOperation(
                WordOperation.Kind.COUNT, require(Term.Type.WORD, subject).expression(), counted),
            Term.Type.NUMBER,
            0,
            tex.replace("_i,", ","),
            subject,
            subject);
    return each.lists().isEmpty() ? each : aggregate(Operator.PLUS, each, each.tex());
  }

  /** Inside the term, "index" becomes the position in its lists. */
  Term aggregate(Operator operator, Term term, String tex) {
    if (term.lists().isEmpty()) {
      throw line.mistake(
          term.column(), "expected a list; a name of a repeat is a list only after that block");
    }
    Variable index =
        scope.declare(
            line, Scope.INDEX, Variable.Kind.INDEX, 0, new Interval(1, Integer.MAX_VALUE));
    Expression bound =
        term.expression()
            .renamed(
                name ->
                    name.variable().name().equals(Scope.INDEX)
                        ? Expression.Name.single(index)
                        : name);
    return new Term(
        Aggregate.of(operator, bound, term.lists(), index),
        operator == Operator.AND ? Term.Type.CONDITION : Term.Type.NUMBER,
        term.places(),
        List.of(),
        tex,
        term.column());
  }

  private ListCondition listCondition(
      Tokens.Token function, ListCondition.Kind kind, List<Term> arguments) {
    requireCount(
        function,
        arguments,
        switch (kind) {
          case DISTINCT -> arguments.size();
          case SORTED, INCREASING, PERMUTATION -> 1;
          case CONVEX, SIMPLE -> 2;
          case TREE, CONNECTED, ACYCLIC -> 3;
        });
    Term vertices =
        kind.takesVertices() ? requireInteger(arguments.get(0)) : Term.of(BigDecimal.ZERO, 0);
    if (!vertices.lists().isEmpty()) {
      throw line.mistake(
          vertices.column(),
          "the number of vertices is a list here; indent this line into its block");
    }
    boolean takesWords = kind.compareTo(ListCondition.Kind.PERMUTATION) < 0;
    List<Expression.Name> lists = new ArrayList<>();
    for (Term argument : arguments.subList(kind.takesVertices() ? 1 : 0, arguments.size())) {
      if (!(argument.expression() instanceof Expression.Name name)
          || name.isEarlier()
          || !(name.isList()
              || (takesWords && arguments.size() == 1 && argument.type() == Term.Type.WORD))) {
        throw line.mistake(
            argument.column(),
            "expected the name of a list; a name of a repeat is a list only after that block");
      }
      if (kind == ListCondition.Kind.CONVEX) {
        require(Term.Type.NUMBER, argument);
      } else if (!takesWords) {
        requireInteger(argument);
      }
      lists.add(name);
    }
    return new ListCondition(
        kind,
        vertices.expression(),
        lists,
        lists.stream().anyMatch(list -> list.hull().least() <= 0) ? 0 : 1);
  }

  private void requireCount(Tokens.Token function, List<Term> arguments, int wanted) {
    if (arguments.size() != wanted) {
      throw line.mistake(
          function.start(),
          function.text() + "() takes " + wanted + (wanted == 1 ? " argument" : " arguments"));
    }
  }

  Term require(Term.Type type, Term term) {
    if (term.type() != type) {
      throw line.mistake(
          term.column(), "expected " + type.noun() + ", found " + term.type().noun());
    }
    return term;
  }

  Term requireInteger(Term term) {
    if (require(Term.Type.NUMBER, term).places() > 0) {
      throw line.mistake(term.column(), "expected an integer, found a decimal");
    }
    return term;
  }
}

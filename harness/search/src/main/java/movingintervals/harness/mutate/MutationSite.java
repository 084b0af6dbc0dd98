package movingintervals.harness.mutate;

import java.util.List;
import java.util.Optional;

/** A part of a C, C++ or Python program that can be switched between its variants at run time. */
record MutationSite(SyntaxNode node, MutationSite.Use use) {
  /** How the program uses the site. */
  enum Use {
    STATEMENT,
    TEST,
    VALUE,
    EFFECT
  }

  /**
   * Returns the statement or declaration that contains a node. A mutation of the node may affect
   * that whole statement.
   */
  static SyntaxNode statementOf(SyntaxNode node) {
    return node.selfAndAncestors()
        .filter(
            outer ->
                outer.type.matches(
                    ".*_(statement|definition|declaration|loop)|declaration|elif_clause|preproc_.*def"))
        .findFirst()
        .orElse(node);
  }

  /**
   * Returns the site for a mutated node. It is empty if the node cannot be switched at run time,
   * like a type, a compile-time constant or a keyword.
   */
  static Optional<MutationSite> of(SyntaxNode mutated, Dialect dialect) {
    SyntaxNode statement = statementOf(mutated);
    if (dialect == Dialect.C && !runsInAFunction(statement)) {
      return Optional.empty();
    }
    if (statement.isSimpleStatement() && !statement.broken) {
      boolean sharesItsLine =
          dialect == Dialect.PYTHON
              && statement.parent().children.stream().anyMatch(sibling -> sibling.is(";"));
      return sharesItsLine
          ? Optional.empty()
          : Optional.of(new MutationSite(statement, Use.STATEMENT));
    }
    List<SyntaxNode> chain =
        mutated.selfAndAncestors().takeWhile(outer -> !outer.equals(statement)).toList();
    Optional<SyntaxNode> test = statement.condition().filter(chain::contains);
    if (test.isPresent()) {
      return test.filter(any -> !statement.is("switch_statement"))
          .map(node -> new MutationSite(node, Use.TEST));
    }
    if (dialect == Dialect.PYTHON) {
      return statement
          .child("right")
          .filter(chain::contains)
          .map(node -> new MutationSite(node, Use.VALUE));
    }
    if (statement.is("case_statement")
        || statement.text().matches("(?s)(static|constexpr)\\b.*")
        || chain.stream()
            .anyMatch(
                node ->
                    node.is("array_declarator", "template_argument_list", "lambda_expression"))) {
      return Optional.empty();
    }
    // The parser reads a loop macro as a call without its semicolon.
    return chain.stream()
        .filter(
            node ->
                node.type.matches(".*_expression|number_literal|true|false")
                    && !(statement.broken && node.parent().equals(statement)))
        .reduce((inner, outer) -> outer)
        .map(
            node ->
                new MutationSite(node, node.parent().is("for_statement") ? Use.EFFECT : Use.VALUE));
  }

  private static boolean runsInAFunction(SyntaxNode statement) {
    return statement.selfAndAncestors().anyMatch(outer -> outer.is("compound_statement"))
        && statement
            .selfAndAncestors()
            .filter(outer -> outer.is("function_definition"))
            .flatMap(function -> function.children.stream())
            .noneMatch(word -> word.is("type_qualifier") && word.text().equals("constexpr"));
  }
}

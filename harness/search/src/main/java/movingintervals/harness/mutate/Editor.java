package movingintervals.harness.mutate;

import java.util.function.Consumer;

/** The context in which a mutation operator works. Each replacement becomes one mutant. */
record Editor(String operator, Dialect dialect, DeclaredTypes types, Consumer<Mutation> mutations) {
  void replace(SyntaxNode node, String replacement) {
    mutations.accept(new Mutation(operator, node.source, node.from, node.to, replacement));
  }
}

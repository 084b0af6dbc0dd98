package movingintervals.harness.mutate;

import java.util.function.Consumer;

/** What a mutation operator works with. Each replacement becomes one mutant. */
record Editor(String operator, Dialect dialect, DeclaredTypes types, Consumer<Mutation> mutations) {
  void replace(SyntaxNode node, String replacement) {
    mutations.accept(new Mutation(operator, node.source, node.from, node.to, replacement));
  }
}

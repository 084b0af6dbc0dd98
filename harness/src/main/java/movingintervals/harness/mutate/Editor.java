package movingintervals.harness.mutate;

import java.util.function.Consumer;

/** What a mutation operator works with. Each replacement becomes one mutant. */
record Editor(String operator, Dialect dialect, DeclaredTypes types, Consumer<Slip> slips) {
  void replace(Syntax node, String replacement) {
    slips.accept(new Slip(operator, node.source, node.from, node.to, replacement));
  }
}

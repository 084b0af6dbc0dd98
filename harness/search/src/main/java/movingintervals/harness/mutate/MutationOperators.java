package movingintervals.harness.mutate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Lists the mutations of a source, which imitate contestants' mistakes. Some do not compile. */
final class MutationOperators {
  /** A mutation operator: one kind of mistake, which is tried at every node of the syntax tree. */
  private record Operator(String name, BiConsumer<Editor, SyntaxNode> apply) {}

  private static final List<Operator> ALL =
      List.of(
          new Operator("swap-operator", TypoOperators::swapOperator),
          new Operator("drop-operand", TypoOperators::dropOperand),
          new Operator("off-by-one", TypoOperators::offByOne),
          new Operator("swap-call", TypoOperators::swapCall),
          new Operator("force-condition", TypoOperators::forceCondition),
          new Operator("drop-statement", TypoOperators::dropStatement),
          new Operator("smaller-constant", NarrowingOperators::smallerConstant),
          new Operator("smaller-array", NarrowingOperators::smallerArray),
          new Operator("less-exact-arithmetic", NarrowingOperators::lessExactArithmetic),
          new Operator("narrower-value", NarrowingOperators::narrowerValue),
          new Operator("narrower-type", NarrowingOperators::narrowerType),
          new Operator("shorter-loop", ShortcutOperators::shorterLoop),
          new Operator("early-exit", ShortcutOperators::earlyExit),
          new Operator("lost-tie-break", ShortcutOperators::lostTieBreak),
          new Operator("capped-container", ShortcutOperators::cappedContainer));

  private MutationOperators() {}

  /** Returns the mutations in source order. */
  static List<Mutation> of(SyntaxNode root, Dialect dialect) {
    DeclaredTypes types = new DeclaredTypes(root, dialect);
    // Two operators may make the same edit.
    Map<List<Object>, Mutation> mutations = new LinkedHashMap<>();
    Consumer<Mutation> add =
        mutation ->
            mutations.putIfAbsent(
                List.of(mutation.from(), mutation.to(), mutation.replacement()), mutation);
    for (SyntaxNode node : root.all()) {
      if (node.selfAndAncestors().noneMatch(MutationOperators::isExcluded)) {
        ALL.forEach(
            operator ->
                operator.apply().accept(new Editor(operator.name(), dialect, types, add), node));
      }
    }
    return mutations.values().stream()
        .filter(mutation -> mutation.from() < mutation.to() && !mutation.changesNothing())
        .sorted(Comparator.comparingInt(Mutation::from))
        .toList();
  }

  /**
   * Whether a node is not mutated. For example, a mutation in an assertion changes no answer, and a
   * mutation in a string may not parse.
   */
  private static boolean isExcluded(SyntaxNode node) {
    return node.is(
            "assert_statement",
            "static_assert_declaration",
            "string",
            "annotation",
            "decorator",
            "preproc_call")
        || (node.parent().type.startsWith("preproc_") && node.field.equals("condition"))
        || (node.is("expression_statement") && node.source.startsWith("assert(", node.from));
  }
}

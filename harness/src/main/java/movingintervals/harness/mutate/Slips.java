package movingintervals.harness.mutate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Lists the slips that a contestant could make in a source. Not all will compile. */
final class Slips {
  /** A kind of mistake, which is looked for at every node of the syntax tree. */
  private record Operator(String name, BiConsumer<Editor, Syntax> apply) {}

  private static final List<Operator> ALL =
      List.of(
          new Operator("swap-operator", Typos::swapOperator),
          new Operator("drop-operand", Typos::dropOperand),
          new Operator("off-by-one", Typos::offByOne),
          new Operator("swap-call", Typos::swapCall),
          new Operator("force-condition", Typos::forceCondition),
          new Operator("drop-statement", Typos::dropStatement),
          new Operator("smaller-constant", Narrowings::smallerConstant),
          new Operator("smaller-array", Narrowings::smallerArray),
          new Operator("less-exact-arithmetic", Narrowings::lessExactArithmetic),
          new Operator("narrower-value", Narrowings::narrowerValue),
          new Operator("narrower-type", Narrowings::narrowerType),
          new Operator("shorter-loop", Shortcuts::shorterLoop),
          new Operator("early-exit", Shortcuts::earlyExit),
          new Operator("lost-tie-break", Shortcuts::lostTieBreak),
          new Operator("capped-container", Shortcuts::cappedContainer));

  private Slips() {}

  /** In the order of the text. */
  static List<Slip> of(Syntax root, Dialect dialect) {
    DeclaredTypes types = new DeclaredTypes(root, dialect);
    // Two operators may make the same edit.
    Map<List<Object>, Slip> slips = new LinkedHashMap<>();
    Consumer<Slip> add =
        slip -> slips.putIfAbsent(List.of(slip.from(), slip.to(), slip.replacement()), slip);
    for (Syntax node : root.all()) {
      if (node.outwards().noneMatch(Slips::isNoPartOfTheMethod)) {
        ALL.forEach(
            operator ->
                operator.apply().accept(new Editor(operator.name(), dialect, types, add), node));
      }
    }
    return slips.values().stream()
        .filter(slip -> slip.from() < slip.to() && !slip.changesNothing())
        .sorted(Comparator.comparingInt(Slip::from))
        .toList();
  }

  /** Slips in assertions change no answer, and those in a text need not even parse. */
  private static boolean isNoPartOfTheMethod(Syntax node) {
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

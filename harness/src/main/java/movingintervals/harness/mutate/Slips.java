package movingintervals.harness.mutate;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the slips that a contestant could make in a source. Not all will compile. */
final class Slips {
  private Slips() {}

  /** In the order of the text. */
  static List<Slip> of(Syntax root, Dialect dialect) {
    Set<Slip> slips = new LinkedHashSet<>();
    Typos typos = new Typos(dialect, slips::add);
    Narrowings narrowings = new Narrowings(root, dialect, slips::add);
    Shortcuts shortcuts = new Shortcuts(dialect, slips::add);
    for (Syntax node : root.all()) {
      if (node.outwards().noneMatch(Slips::isNoPartOfTheMethod)) {
        typos.visit(node);
        narrowings.visit(node);
        shortcuts.visit(node);
      }
    }
    return slips.stream()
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

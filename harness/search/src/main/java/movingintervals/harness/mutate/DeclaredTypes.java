package movingintervals.harness.mutate;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Records which names in a source are declared as 64-bit integers or as floating-point numbers. */
final class DeclaredTypes {
  static final Pattern WIDE =
      Pattern.compile("\\b(long|Long|u?ll|LL|lli|lint|[iu]64|u?int64_t|__int128(_t)?)\\b|\\d[lL]");
  static final Pattern REAL = Pattern.compile("\\b(double|Double|ld)\\b");

  /** The parser does not resolve names, so a name is wide if any declaration of it is wide. */
  private final Set<String> wideNames = new HashSet<>();

  private final Set<String> realNames = new HashSet<>();
  private final boolean allAreWide;

  DeclaredTypes(SyntaxNode root, Dialect dialect) {

    allAreWide = dialect == Dialect.PYTHON || root.source.contains("#define int ");
    for (SyntaxNode node : root.all()) {
      String type = node.child("type").map(SyntaxNode::text).orElse("");
      for (SyntaxNode declared : node.children) {
        if (declared.field.equals("declarator") || declared.field.equals("name")) {
          String name = declared.text().replaceFirst("(?s)\\W*(\\w*).*", "$1");
          if (WIDE.matcher(type).find()) {
            wideNames.add(name);
          } else if (REAL.matcher(type).find()) {
            realNames.add(name);
          }
        }
      }
    }
  }

  boolean isReal(SyntaxNode node) {
    return mentions(node, realNames);
  }

  boolean isWide(SyntaxNode node) {
    return allAreWide || mentions(node, wideNames) || WIDE.matcher(node.text()).find();
  }

  private static boolean mentions(SyntaxNode node, Set<String> names) {
    return node.all().stream()
        .anyMatch(word -> word.type.endsWith("identifier") && names.contains(word.text()));
  }
}

package movingintervals.harness.mutate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A call of a function or a method, in any dialect.
 *
 * @param name the called name, without its class or namespace
 */
record Invocation(
    SyntaxNode whole, Optional<SyntaxNode> receiver, SyntaxNode name, List<SyntaxNode> arguments) {
  static Optional<Invocation> at(SyntaxNode node) {
    Optional<SyntaxNode> callee = node.child("function").or(() -> node.child("name"));
    if (!node.is("call_expression", "method_invocation", "call") || callee.isEmpty()) {
      return Optional.empty();
    }
    SyntaxNode name = callee.get();
    Optional<SyntaxNode> receiver = node.child("object");
    if (name.is("field_expression", "attribute")) {
      receiver = Optional.of(name.children.get(0));
    }
    while (name.is("field_expression", "attribute", "qualified_identifier")) {
      name = name.children.get(name.children.size() - 1);
    }
    List<SyntaxNode> arguments =
        node.child("arguments")
            .map(list -> list.is("argument_list") ? list.parts() : List.of(list))
            .orElse(List.of());
    return Optional.of(new Invocation(node, receiver, name, arguments));
  }

  boolean isOf(String... names) {
    return ArrayUtils.contains(names, name.text());
  }
}

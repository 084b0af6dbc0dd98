package movingintervals.harness.mutate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A call of a function or a method, in any dialect.
 *
 * @param name its last word, without a class or a namespace
 */
record Invocation(Syntax whole, Optional<Syntax> receiver, Syntax name, List<Syntax> arguments) {
  static Optional<Invocation> at(Syntax node) {
    Optional<Syntax> callee = node.child("function").or(() -> node.child("name"));
    if (!node.is("call_expression", "method_invocation", "call") || callee.isEmpty()) {
      return Optional.empty();
    }
    Syntax name = callee.get();
    Optional<Syntax> receiver = node.child("object");
    if (name.is("field_expression", "attribute")) {
      receiver = Optional.of(name.children.get(0));
    }
    while (name.is("field_expression", "attribute", "qualified_identifier")) {
      name = name.children.get(name.children.size() - 1);
    }
    List<Syntax> arguments =
        node.child("arguments")
            .map(list -> list.is("argument_list") ? list.parts() : List.of(list))
            .orElse(List.of());
    return Optional.of(new Invocation(node, receiver, name, arguments));
  }

  boolean isOf(String... names) {
    return ArrayUtils.contains(names, name.text());
  }
}

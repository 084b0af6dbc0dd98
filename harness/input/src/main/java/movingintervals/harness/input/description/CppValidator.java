package movingintervals.harness.input.description;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import movingintervals.harness.support.Resources;

/** Writes a description as one C++ file that needs only the standard library. */
public final class CppValidator {
  private final StringBuilder code = new StringBuilder();
  private int indent;

  private CppValidator() {}

  /** With the arguments "--group NAME", the program checks by that group's description too. */
  public static String of(Description description, Map<String, Description> groups) {
    CppValidator writer = new CppValidator();
    writer.function("problem", description);
    List<String> names = groups.keySet().stream().sorted().toList();
    names.forEach(
        name ->
            writer.function(
                "group" + names.indexOf(name), Objects.requireNonNull(groups.get(name))));
    writer.open("int main(int argc, char* argv[])");
    writer.line("std::map<std::string, void (*)()> groups;");
    names.forEach(
        name -> writer.line("groups[" + quoted(name) + "] = group" + names.indexOf(name) + ";"));
    writer.line("return validate(argc, argv, problem, groups);");
    writer.close();
    // A backslash or a trigraph at the end of a comment would join it with the next line.
    String comment =
        description
            .text()
            .lines()
            .map(
                line ->
                    ("//   " + line.replaceAll("[^ -~]", " "))
                            .stripTrailing()
                            .replaceFirst("(\\\\|\\?\\?/)$", "$0.")
                        + "\n")
            .collect(Collectors.joining());
    return "// Exits with 0 only if stdin fits this description:\n//\n"
        + comment
        + "\n"
        + Resources.text(CppValidator.class, "runtime.h")
        + writer.code;
  }

  private void function(String name, Description description) {
    line("");
    open("static void " + name + "()");
    line("Input in(" + description.variables().size() + ");");
    block(description.root());
    line("in.end_file();");
    close();
  }

  private void block(Block block) {
    line(
        "in.begin("
            + block.depth()
            + ", "
            + block.firstVariable()
            + ", "
            + block.endVariable()
            + ");");
    for (Part part : block.parts()) {
      if (part instanceof Part.Line line) {
        line.items().forEach(this::item);
        line("in.end_line();");
      } else if (part instanceof Part.Require require) {
        line(
            "in.require("
                + number(require.condition())
                + ", "
                + quoted(require.wording().text())
                + ");");
      } else if (part instanceof Part.Repeat repeat) {
        long later =
            block.parts().stream()
                .dropWhile(other -> !other.equals(part))
                .filter(Part.Line.class::isInstance)
                .count();
        loop(repeat.extent(), "in.has_more_lines_than(" + later + ")", () -> block(repeat.body()));
      } else if (part instanceof Part.Either either) {
        either(either);
      }
    }
  }

  private void either(Part.Either either) {
    line("in.choose(");
    indent++;
    for (int i = 0; i < either.blocks().size(); i++) {
      Block block = either.blocks().get(i);
      String tag =
          either.line(i).items().get(0) instanceof Item.Literal first
              ? "in.sees(" + quoted(first.text()) + ") && "
              : "";
      open(
          "(" + tag + "in.attempt(" + block.firstVariable() + ", " + block.endVariable() + ", [&]");
      block(block);
      indent--;
      line("})) ||");
    }
    line("false);");
    indent--;
  }

  private void loop(Extent extent, String hasMore, Runnable body) {
    String done = "done" + extent.index().id();
    String ends =
        extent
            .open()
            .map(CppValidator::range)
            .orElse(number(extent.count()) + ", " + number(extent.count()));
    open(
        "for (Counter "
            + done
            + "("
            + ends
            + "); "
            + done
            + ".next("
            + (extent.open().isPresent() ? hasMore : "false")
            + ", "
            + column(extent.index())
            + ", "
            + extent.open().map(length -> "&" + column(length.variable())).orElse("nullptr")
            + ");)");
    body.run();
    close();
  }

  private void item(Item item) {
    if (!(item instanceof Field field)) {
      line("in.choice({" + quoted(((Item.Literal) item).text()) + "}, nullptr);");
      return;
    }
    String column = column(field.variable());
    String call =
        switch (field.kind()) {
          case CHOICE ->
              "in.choice({"
                  + field.choices().stream()
                      .map(CppValidator::quoted)
                      .collect(Collectors.joining(", "))
                  + "}, &"
                  + column
                  + ");";
          case WORD ->
              "in.word("
                  + quoted(field.name())
                  + ", "
                  + column
                  + ", "
                  + range(field)
                  + ", "
                  + quoted(field.alphabet().letters())
                  + ");";
          default ->
              "in.number("
                  + quoted(field.name())
                  + ", "
                  + column
                  + ", "
                  + range(field)
                  + ", "
                  + field.fewestPlaces()
                  + ", "
                  + field.variable().places()
                  + ");";
        };
    field
        .list()
        .ifPresentOrElse(
            extent -> loop(extent, "!in.at_line_end()", () -> line(call)), () -> line(call));
  }

  private static String range(Field field) {
    return number(field.least()) + ", " + number(field.most());
  }

  private static String column(Variable variable) {
    return "in[" + variable.id() + "]";
  }

  private static String list(Expression.Name name) {
    return "List{" + column(name.variable()) + ", " + name.depth() + ", " + name.isEarlier() + "}";
  }

  private static String lists(List<Expression.Name> names) {
    return names.stream().map(CppValidator::list).collect(Collectors.joining(", ", "{", "}"));
  }

  /** The place of a name's or an element's value in its column. */
  private static String cell(Expression expression) {
    return expression instanceof Expression.Element element
        ? list(element.list()) + ".item(" + number(element.position()) + ")"
        : list((Expression.Name) expression)
            + (((Expression.Name) expression).isList() ? ".item(position)" : ".last()");
  }

  private static String number(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      BigInteger value = constant.number();
      return value.abs().bitLength() < Long.SIZE
          ? "Wide(" + value + "LL)"
          : "parse(\"" + value + "\")";
    } else if (expression instanceof Operation operation) {
      String sign =
          switch (operation.operator()) {
            case AT_MOST -> "<=";
            case LESS -> "<";
            case EQUAL -> "==";
            case UNEQUAL -> "!=";
            case AND -> "&&";
            case OR -> "||";
            default -> "";
          };
      return sign.isEmpty()
          ? nameOf(operation.operator())
              + "("
              + number(operation.left())
              + ", "
              + number(operation.right())
              + ")"
          : "Wide(" + number(operation.left()) + " " + sign + " " + number(operation.right()) + ")";
    } else if (expression instanceof Aggregate all) {
      return "in.aggregate("
          + column(all.index())
          + ", "
          + nameOf(all.operator())
          + ", "
          + number(Expression.of(all.neutral()))
          + ", "
          + lists(all.lists())
          + ", "
          + all.inputs().stream()
              .map(input -> column(input) + ".version")
              .collect(Collectors.joining(" + "))
          + ", [&](Wide position) { (void)position; return "
          + number(all.term())
          + "; })";
    } else if (expression instanceof ListCondition condition) {
      return "Wide(is_"
          + condition.kind().word()
          + "(tabulate("
          + lists(condition.lists())
          + "), "
          + number(condition.vertices())
          + ", "
          + condition.first()
          + "))";
    } else if (expression instanceof WordOperation function) {
      return function.kind() == WordOperation.Kind.LENGTH
          ? "Wide(" + word(function.subject()) + ".size())"
          : "word_"
              + function.kind().name().toLowerCase(Locale.ROOT)
              + "("
              + word(function.subject())
              + ", "
              + word(function.argument())
              + ")";
    }
    return cell(expression) + ".number()";
  }

  private static String nameOf(Operator operator) {
    return "op_" + operator.name().toLowerCase(Locale.ROOT);
  }

  private static String word(Expression expression) {
    return expression instanceof Expression.Text text
        ? "std::string(" + quoted(text.text()) + ")"
        : expression instanceof WordOperation letter
            ? "word_letter(" + word(letter.subject()) + ", " + number(letter.argument()) + ")"
            : cell(expression) + ".word()";
  }

  private static String quoted(String text) {
    return "\"" + text.replaceAll("[\\\\\"?]", "\\\\$0").replaceAll("[^ -~]", " ") + "\"";
  }

  private void open(String head) {
    line(head + " {");
    indent++;
  }

  private void close() {
    indent--;
    line("}");
  }

  private void line(String text) {
    code.append("  ".repeat(indent)).append(text).append('\n');
  }
}

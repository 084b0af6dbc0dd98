package movingintervals.harness.mutate;

import java.util.Optional;
import movingintervals.harness.language.Language;
import org.treesitter.TSLanguage;
import org.treesitter.TreeSitterCpp;
import org.treesitter.TreeSitterJava;
import org.treesitter.TreeSitterPython;

/** A language that can be mutated, with its syntax for the code that mutations insert. */
enum Dialect {
  /** C and C++. */
  C,
  JAVA,
  PYTHON;

  static Optional<Dialect> of(Language language) {
    return switch (language.syntax()) {
      case C, CPP -> Optional.of(C);
      case JAVA -> Optional.of(JAVA);
      case PYTHON, PYTHON2 -> Optional.of(PYTHON);
      default -> Optional.empty();
    };
  }

  TSLanguage grammar() {
    return switch (this) {
      case C -> new TreeSitterCpp();
      case JAVA -> new TreeSitterJava();
      case PYTHON -> new TreeSitterPython();
    };
  }

  String truth(boolean value) {
    return switch (this) {
      case C -> value ? "1" : "0";
      case JAVA -> Boolean.toString(value);
      case PYTHON -> value ? "True" : "False";
    };
  }

  String nothing() {
    return this == PYTHON ? "pass" : ";";
  }

  String both(String left, String right) {
    return "(" + left + (this == PYTHON ? " and " : " && ") + right + ")";
  }

  String andThen(String statement, String jump) {
    return this == PYTHON ? statement + "; " + jump : "{ " + statement + " " + jump + "; }";
  }

  /** Returns code that makes the call only if the container has fewer than this many items. */
  String whileBelow(String container, int items, String call) {
    return this == PYTHON
        ? "len(" + container + ") < " + items + " and " + call
        : "{ if (" + container + ".size() < " + items + ") " + call + "; }";
  }

  /** Returns code that truncates the value to a signed integer of 16 or 32 bits. */
  String narrowed(String value, int bits) {
    String half = "2**" + (bits - 1);
    return this == PYTHON
        ? "(((" + value + ") + " + half + ") % 2**" + bits + " - " + half + ")"
        : (bits == Integer.SIZE ? "(int) (" : "(short) (") + value + ")";
  }

  String asFloat(String value) {
    return (this == PYTHON ? "float(" : "(float) (") + value + ")";
  }

  String asInteger(String value) {
    return switch (this) {
      case C -> "(long long) (" + value + ")";
      case JAVA -> "(int) (" + value + ")";
      case PYTHON -> "int(" + value + ")";
    };
  }

  String magnitude(String value) {
    return switch (this) {
      case C -> "__builtin_fabs(" + value + ")";
      case JAVA -> "Math.abs(" + value + ")";
      case PYTHON -> "abs(" + value + ")";
    };
  }
}

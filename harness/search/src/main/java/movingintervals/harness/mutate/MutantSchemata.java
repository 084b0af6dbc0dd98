package movingintervals.harness.mutate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The source of one program that contains many mutants. Its command-line arguments switch mutations
 * on. Without arguments it behaves like the original.
 */
final class MutantSchemata {
  private static final int CHOICES = 10_000;

  /**
   * Reads the switches before main starts. The loader passes the program's arguments to constructor
   * functions too.
   */
  private static final String C_OPENING =
      """
      static int mutations_[SITES];
      __attribute__((constructor(101))) static void switch_mutations_(int count, char** words) {
        while (--count > 0) {
          int code = 0;
          for (char* digit = words[count]; *digit; digit++) code = 10 * code + *digit - '0';
          mutations_[code / CHOICES % SITES] = code % CHOICES;
        }
      }
      """;

  private static final String PYTHON_OPENING =
      """

      mutations_ = [0] * SITES
      while __import__("sys").argv[1:]:
          mutations_.__setitem__(*divmod(int(__import__("sys").argv.pop()), CHOICES))
      """;

  private final Dialect dialect;
  private final Map<SyntaxNode, MutationSite> sites = new HashMap<>();
  private final Map<MutationSite, List<Mutation>> mutationsAt = new HashMap<>();
  private final Map<Mutation, String> switches = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  /** For each line of the text, the mutations that caused the line to be written. */
  private final List<List<Mutation>> causes = new ArrayList<>();

  private int sitesWritten;

  MutantSchemata(SyntaxNode root, Dialect dialect, Map<Mutation, MutationSite> mutations) {
    this.dialect = dialect;
    mutations.forEach(
        (mutation, site) -> {
          sites.put(site.node(), site);
          mutationsAt.computeIfAbsent(site, any -> new ArrayList<>()).add(mutation);
        });
    int start = endOfWhatComesFirst(root);
    write(root.source.substring(0, start) + "\n", List.of());
    write(
        (dialect == Dialect.C ? C_OPENING : PYTHON_OPENING)
            .replace("SITES", Integer.toString(sites.size() + 1))
            .replace("CHOICES", Integer.toString(CHOICES)),
        List.of());
    writeWithin(root, start, root.source.length(), List.of());
  }

  String text() {
    return text.toString();
  }

  boolean holds(Mutation mutation) {
    return switches.containsKey(mutation);
  }

  List<String> argumentsFor(List<Mutation> mutations) {
    return mutations.stream()
        .map(mutation -> Objects.requireNonNull(switches.get(mutation)))
        .toList();
  }

  /** Returns the mutations to remove if the compiler reports an error on this line. */
  List<Mutation> causesOf(int line) {
    return line >= 1 && line <= causes.size() ? causes.get(line - 1) : List.of();
  }

  /**
   * Returns the end of the code that must stay first in the file: imports from {@code __future__}
   * in Python, and the precompiled header for GCC.
   */
  private static int endOfWhatComesFirst(SyntaxNode root) {
    return Stream.concat(
            root.children.stream().filter(node -> node.is("future_import_statement")),
            root.children.stream()
                .filter(node -> !node.is("comment"))
                .limit(1)
                .filter(
                    node -> node.is("preproc_include") && node.text().contains("bits/stdc++.h")))
        .mapToInt(node -> node.to)
        .max()
        .orElse(0);
  }

  private void writeWithin(SyntaxNode node, int from, int to, List<Mutation> cause) {
    int written = from;
    for (SyntaxNode child : node.children) {
      if (child.from >= written) {
        write(node.source.substring(written, child.from), cause);
        MutationSite site = sites.get(child);
        if (site == null) {
          writeWithin(child, child.from, child.to, cause);
        } else {
          writeSite(site, mutationsAt.getOrDefault(site, List.of()));
        }
        written = child.to;
      }
    }
    write(node.source.substring(written, to), cause);
  }

  /** Writes each variant on its own lines, so that a compiler error identifies the variant. */
  private void writeSite(MutationSite site, List<Mutation> mutations) {
    int number = ++sitesWritten;
    SyntaxNode node = site.node();
    for (int choice = 0; choice <= mutations.size(); choice++) {
      List<Mutation> cause = choice == 0 ? mutations : List.of(mutations.get(choice - 1));
      String[] around =
          frame(
              site,
              "mutations_[" + number + "] == " + choice,
              choice == 0,
              choice == mutations.size());
      write(around[0], cause);
      if (choice == 0) {
        writeWithin(node, node.from, node.to, cause);
      } else {
        write(cause.get(0).appliedTo(node), cause);
        switches.put(cause.get(0), Integer.toString(number * CHOICES + choice));
      }
      write(around[1], cause);
    }
  }

  /** Returns the code before and the code after one variant. */
  private String[] frame(MutationSite site, String chosen, boolean first, boolean last) {
    boolean isStatement = site.use() == MutationSite.Use.STATEMENT;
    if (dialect == Dialect.PYTHON) {
      return isStatement
          ? new String[] {
            pythonLine(site.node(), first) + (first ? "if " : "elif ") + chosen + ": ", ""
          }
          : new String[] {first ? "((" : "\n(", last ? "))" : ") if " + chosen + " else"};
    }
    if (isStatement) {
      return new String[] {
        (first ? "{\n" : "\nelse ") + (last ? "{ " : "if (" + chosen + ") { "),
        last ? " }}\n" : " }"
      };
    }
    String cast =
        site.use() == MutationSite.Use.TEST
            ? "!!("
            : site.use() == MutationSite.Use.EFFECT ? "(void) (" : "(";
    return new String[] {
      (first ? "(\n" : "\n: ") + (last ? "" : chosen + " ? ") + cast, last ? "))\n" : ")"
    };
  }

  /**
   * Returns the line break and indentation for a variant. A statement that follows a colon must
   * move to its own line.
   */
  private static String pythonLine(SyntaxNode statement, boolean first) {
    String before = lineBefore(statement);
    if (before.isBlank()) {
      return first ? "" : "\n" + before;
    }
    return "\n" + lineBefore(statement.parent().parent()) + " ";
  }

  private static String lineBefore(SyntaxNode node) {
    return node.source.substring(node.source.lastIndexOf('\n', node.from - 1) + 1, node.from);
  }

  private void write(String piece, List<Mutation> cause) {
    text.append(piece);
    if (causes.isEmpty()) {
      causes.add(cause);
    }
    for (int lines = StringUtils.countMatches(piece, '\n'); lines > 0; lines--) {
      causes.add(cause);
    }
  }
}

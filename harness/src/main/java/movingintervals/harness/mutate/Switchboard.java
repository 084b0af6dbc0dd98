package movingintervals.harness.mutate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The source of one program that holds many mutants. Its arguments switch slips on, and without any
 * it is the original.
 */
final class Switchboard {
  private static final int CHOICES = 10_000;

  /** A loader hands a program's arguments to its constructors too. */
  private static final String C_OPENING =
      """
      static int slips_[SITES];
      __attribute__((constructor(101))) static void switch_slips_(int count, char** words) {
        while (--count > 0) {
          int code = 0;
          for (char* digit = words[count]; *digit; digit++) code = 10 * code + *digit - '0';
          slips_[code / CHOICES % SITES] = code % CHOICES;
        }
      }
      """;

  private static final String PYTHON_OPENING =
      """

      slips_ = [0] * SITES
      while __import__("sys").argv[1:]:
          slips_.__setitem__(*divmod(int(__import__("sys").argv.pop()), CHOICES))
      """;

  private final Dialect dialect;
  private final Map<Syntax, Site> sites = new HashMap<>();
  private final Map<Site, List<Slip>> slipsAt = new HashMap<>();
  private final Map<Slip, String> switches = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  /** For each line, the slips without which it would not be there. */
  private final List<List<Slip>> causes = new ArrayList<>();

  private int sitesWritten;

  Switchboard(Syntax root, Dialect dialect, Map<Slip, Site> slips) {
    this.dialect = dialect;
    slips.forEach(
        (slip, site) -> {
          sites.put(site.node(), site);
          slipsAt.computeIfAbsent(site, any -> new ArrayList<>()).add(slip);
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

  boolean holds(Slip slip) {
    return switches.containsKey(slip);
  }

  List<String> argumentsFor(List<Slip> slips) {
    return slips.stream().map(slip -> Objects.requireNonNull(switches.get(slip))).toList();
  }

  /** The slips to take out, if a compiler complains of this line. */
  List<Slip> causesOf(int line) {
    return line >= 1 && line <= causes.size() ? causes.get(line - 1) : List.of();
  }

  /** Python demands that of imports from the future, and GCC of a header that it has compiled. */
  private static int endOfWhatComesFirst(Syntax root) {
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

  private void writeWithin(Syntax node, int from, int to, List<Slip> cause) {
    int written = from;
    for (Syntax child : node.children) {
      if (child.from >= written) {
        write(node.source.substring(written, child.from), cause);
        Site site = sites.get(child);
        if (site == null) {
          writeWithin(child, child.from, child.to, cause);
        } else {
          writeSite(site, slipsAt.getOrDefault(site, List.of()));
        }
        written = child.to;
      }
    }
    write(node.source.substring(written, to), cause);
  }

  /** Each variant gets lines of its own, so that an error tells which one it is about. */
  private void writeSite(Site site, List<Slip> slips) {
    int number = ++sitesWritten;
    Syntax node = site.node();
    for (int choice = 0; choice <= slips.size(); choice++) {
      List<Slip> cause = choice == 0 ? slips : List.of(slips.get(choice - 1));
      String[] around =
          frame(site, "slips_[" + number + "] == " + choice, choice == 0, choice == slips.size());
      write(around[0], cause);
      if (choice == 0) {
        writeWithin(node, node.from, node.to, cause);
      } else {
        write(cause.get(0).madeIn(node), cause);
        switches.put(cause.get(0), Integer.toString(number * CHOICES + choice));
      }
      write(around[1], cause);
    }
  }

  /** What stands before and after one variant. */
  private String[] frame(Site site, String chosen, boolean first, boolean last) {
    boolean isStatement = site.use() == Site.Use.STATEMENT;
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
        site.use() == Site.Use.TEST ? "!!(" : site.use() == Site.Use.EFFECT ? "(void) (" : "(";
    return new String[] {
      (first ? "(\n" : "\n: ") + (last ? "" : chosen + " ? ") + cast, last ? "))\n" : ")"
    };
  }

  /** A statement that follows a colon has to move to a line of its own. */
  private static String pythonLine(Syntax statement, boolean first) {
    String before = lineBefore(statement);
    if (before.isBlank()) {
      return first ? "" : "\n" + before;
    }
    return "\n" + lineBefore(statement.parent().parent()) + " ";
  }

  private static String lineBefore(Syntax node) {
    return node.source.substring(node.source.lastIndexOf('\n', node.from - 1) + 1, node.from);
  }

  private void write(String piece, List<Slip> cause) {
    text.append(piece);
    if (causes.isEmpty()) {
      causes.add(cause);
    }
    for (int lines = StringUtils.countMatches(piece, '\n'); lines > 0; lines--) {
      causes.add(cause);
    }
  }
}

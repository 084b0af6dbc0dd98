package movingintervals.harness.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Converts Markdown to plain LaTeX, which needs only the packages that every judge loads. */
public final class Latex {
  private static final Map<Character, String> NAMED =
      Map.of(
          '\\',
          "backslash",
          '^',
          "asciicircum",
          '~',
          "asciitilde",
          '<',
          "less",
          '>',
          "greater",
          '|',
          "bar");

  private static final int LETTERS_A_LINE = 72;
  private static final int LETTERS_BETWEEN_COLUMNS = 3;

  private Latex() {}

  /** Escapes every character that has a special meaning in TeX. */
  public static String escape(String text) {
    StringBuilder tex = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (NAMED.containsKey(letter)) {
        tex.append("\\text").append(NAMED.get(letter)).append("{}");
      } else if ("{}$&#_%".indexOf(letter) >= 0) {
        tex.append('\\').append(letter);
      } else if (letter == '[' || letter == ']') {
        // After a line break or an item, a bracket would start an optional argument.
        tex.append('{').append(letter).append('}');
      } else if (letter == '"') {
        tex.append(i == 0 || " (".indexOf(text.charAt(i - 1)) >= 0 ? "``" : "''");
      } else {
        tex.append(Character.isISOControl(letter) ? ' ' : letter);
      }
    }
    return TexSymbols.inText(tex.toString());
  }

  /** Returns the LaTeX for the children of the node. */
  static String of(Node parent) {
    return joined(parent, "");
  }

  private static String joined(Node parent, String separator) {
    return Section.childrenOf(parent).stream()
        .map(Latex::render)
        .collect(Collectors.joining(separator));
  }

  private static String render(Node node) {
    if (node instanceof Text text) {
      boolean closesAQuote =
          text.getLiteral().startsWith("\"")
              && text.getPrevious() != null
              && !(text.getPrevious() instanceof SoftLineBreak
                  || text.getPrevious() instanceof HardLineBreak);
      return closesAQuote
          ? "''" + escape(text.getLiteral().substring(1))
          : escape(text.getLiteral());
    } else if (node instanceof Formula formula) {
      String tex = TexSymbols.inFormula(formula.tex, TexSymbols::inText);
      return formula.display
          ? "$$" + tex + formula.after + "$$"
          : escape(formula.before) + "$" + tex + "$" + escape(formula.after);
    } else if (node instanceof Code code) {
      return monospace(code.getLiteral());
    } else if (node instanceof Emphasis) {
      return "\\emph{" + of(node) + "}";
    } else if (node instanceof StrongEmphasis) {
      return "\\textbf{" + of(node) + "}";
    } else if (node instanceof SoftLineBreak) {
      return "\n";
    } else if (node instanceof HardLineBreak) {
      return "\\newline\n";
    } else if (node instanceof Link link) {
      return of(node) + " (" + monospace(link.getDestination()) + ")";
    } else if (node instanceof Figure figure) {
      return picture(
              figure.file,
              BigDecimal.valueOf(figure.shareInLatex)
                  .setScale(3, RoundingMode.HALF_UP)
                  .stripTrailingZeros()
                  .toPlainString())
          + (figure.hasCaption() ? environment("center", "\\emph{" + of(figure) + "}") : "");
    }
    return renderBlock(node);
  }

  private static String renderBlock(Node node) {
    if (node instanceof Paragraph) {
      return of(node) + "\n\n";
    } else if (node instanceof Heading) {
      return "\\textbf{" + of(node) + "}\n\n";
    } else if (node instanceof BulletList) {
      return environment("itemize", of(node));
    } else if (node instanceof OrderedList) {
      return environment("enumerate", of(node));
    } else if (node instanceof ListItem) {
      return "\\item " + of(node);
    } else if (node instanceof BlockQuote) {
      return environment("quote", of(node));
    } else if (node instanceof FencedCodeBlock block) {
      return listing(block.getLiteral());
    } else if (node instanceof IndentedCodeBlock block) {
      return listing(block.getLiteral());
    } else if (node instanceof Counterexample shown) {
      return listing(shown.example().input());
    } else if (node instanceof TableBlock) {

      return environment(
          "center", "\\begin{tabular}{" + columnsOf(node) + "}\n" + of(node) + "\\end{tabular}");
    } else if (node instanceof TableHead) {
      return of(node) + "\\hline\n";
    } else if (node instanceof TableRow) {
      return "{}" + joined(node, " & ") + " \\\\\n";
    }
    return of(node);
  }

  /**
   * Returns the column specification of a table. If the cells do not fit on a line, the wide
   * columns wrap and share the space that the narrow columns leave.
   */
  private static String columnsOf(Node table) {
    int[] widths = new int[Section.childrenOf(table.getFirstChild().getFirstChild()).size()];
    for (Node row :
        Section.childrenOf(table).stream()
            .flatMap(part -> Section.childrenOf(part).stream())
            .toList()) {
      List<Node> cells = Section.childrenOf(row);
      for (int i = 0; i < cells.size(); i++) {
        widths[i] =
            Math.max(
                widths[i],
                of(cells.get(i)).replaceAll("\\\\[a-zA-Z]+", "x").replaceAll("[{}$]", "").length());
      }
    }
    int room = Math.max(widths.length, LETTERS_A_LINE - LETTERS_BETWEEN_COLUMNS * widths.length);
    if (IntStream.of(widths).sum() <= room) {
      return "l".repeat(widths.length);
    }
    int even = room / widths.length;
    double left = room - IntStream.of(widths).filter(width -> width <= even).sum();
    double wide = IntStream.of(widths).filter(width -> width > even).mapToDouble(Math::sqrt).sum();
    return IntStream.of(widths)
        .mapToObj(
            width ->
                width <= even
                    ? "l"
                    : String.format(
                        Locale.ROOT,
                        "p{%.2f\\textwidth}",
                        left * Math.sqrt(width) / wide / LETTERS_A_LINE))
        .collect(Collectors.joining());
  }

  /** Returns the LaTeX for a picture. The width is a fraction of the text width. */
  static String picture(String file, String width) {
    return environment("center", "\\includegraphics[width=" + width + "\\textwidth]{" + file + "}");
  }

  /** Returns a code listing. It avoids verbatim, because a line of the text could end that. */
  private static String listing(String text) {
    return environment(
        "flushleft",
        text.lines()
            .map(line -> "\\mbox{" + monospace(line).replace(" ", "~") + "}")
            .collect(Collectors.joining("\\\\\n")));
  }

  static String monospace(String text) {
    return "\\texttt{"
        + Arrays.stream(text.split("\"", -1))
            .map(Latex::escape)
            .collect(Collectors.joining("\\symbol{34}"))
        + "}";
  }

  private static String environment(String name, String body) {
    return "\\begin{" + name + "}\n" + body.strip() + "\n\\end{" + name + "}\n\n";
  }
}

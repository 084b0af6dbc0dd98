package movingintervals.harness.arrange;

import java.util.regex.Pattern;
import movingintervals.harness.arrange.Rows.Row;

/** Tells the rows that a spreadsheet adds up from those that are intervals. */
final class Summaries {
  private static final String TOTAL =
      "(?:grand |sub-? ?)?(?:totals?|totale|totaal|totalt|totaux|sum|summe|summa|suma|soma|somme|gesamt(?:summe|ergebnis)?"
          + "|ergebnis|razem|celkem|toplam|\u0438\u0442\u043E\u0433\u043E?|\u0432\u0441\u0435\u0433\u043E|\u5408\u8BA1|\u5408\u8A08|\u603B\u8BA1"
          + "|average|avg|mean|median|mittelwert|moyenne|promedio|\u03A3)";

  private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
  private static final Pattern PLAIN = Pattern.compile(TOTAL + "\\h*[:.]?", FLAGS);

  /** These could be an interval's name anywhere but at the foot of the table. */
  private static final Pattern AT_THE_FOOT =
      Pattern.compile("(?:.*\\h)?" + TOTAL + "(?:[\\h:.].*)?|(?:minimum|maximum|count):?", FLAGS);

  private static final int LONGEST_LABEL = 60;

  private Summaries() {}

  /** Whether the row opens with a label such as "Total". */
  static boolean isLabelled(Row row) {
    return matches(PLAIN, row.cells().get(0));
  }

  /** Whether a cell of the last row calls it a summary, and the row above has no such cell. */
  static boolean isFoot(Row last, Row above) {
    return mentions(last) && !mentions(above);
  }

  private static boolean mentions(Row row) {
    return row.cells().stream().anyMatch(cell -> matches(AT_THE_FOOT, cell));
  }

  private static boolean matches(Pattern label, String cell) {
    return !cell.isEmpty()
        && cell.length() <= LONGEST_LABEL
        && Character.isLetter(cell.charAt(0))
        && label.matcher(cell).matches();
  }
}

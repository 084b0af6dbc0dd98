package movingintervals.harness.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Limits;
import org.jsoup.nodes.Element;

/**
 * One figure of the runs against its limit, as a strip for each submission under a common axis.
 *
 * @param halves how far the axis goes, in halves of the limit
 * @param unit how much of the figure makes one of the unit that is named
 */
record Plot(ToLongFunction<TestResult> figure, long limit, int halves, long unit, String unitName) {
  private static final int MARGIN = 14;
  private static final int LENGTH = 240;
  private static final int HEIGHT = 24;
  private static final int LANES = 7;

  static Plot ofTime(Limits limits) {
    return new Plot(TestResult::cpuMs, limits.timeMs(), 2 * Limits.MARGIN, 1, "ms");
  }

  static Plot ofMemory(Limits limits) {
    return new Plot(TestResult::peakKiB, limits.memoryKiB(), 4, 1 << 10, "MiB");
  }

  String spell(long value) {
    return (value + unit - 1) / unit + " " + unitName;
  }

  Element axis() {
    Element svg = canvas();
    for (int half = 0; half <= halves; half++) {
      long value = limit * half / 2;
      svg.appendElement("text")
          .attr("x", x(value))
          .attr("y", "18")
          .text(half == 2 ? spell(value) : Long.toString(value / unit));
    }
    return svg;
  }

  /** The allowed figure may lie above the limit, for a language with an allowance. */
  Element strip(List<Judgement.Run> runs, long allowed) {
    Element svg = canvas();
    line(svg, 0, "origin");
    line(svg, limit / Limits.MARGIN, "margin");
    line(svg, limit, "limit");
    if (allowed != limit) {
      line(svg, allowed, "allowance");
    }
    // Failures come last, or the many passes would paint over them.
    List<Judgement.Run> drawn =
        runs.stream().sorted(Comparator.comparing(run -> !run.result().passed())).toList();
    for (int i = 0; i < drawn.size(); i++) {
      TestResult result = drawn.get(i).result();
      long value = figure.applyAsLong(result);
      // Spread over the height, so that equal figures do not hide each other.
      svg.appendElement("circle")
          .addClass(result.verdict().name())
          .attr("r", "2.5")
          .attr("cx", x(value))
          .attr("cy", Integer.toString(6 + 2 * (i % LANES)))
          .appendElement("title")
          .text(drawn.get(i).test().name() + ": " + spell(value));
    }
    return svg;
  }

  private void line(Element svg, long value, String kind) {
    svg.appendElement("path").addClass(kind).attr("d", "M" + x(value) + " 0v" + HEIGHT);
  }

  private String x(long value) {
    return String.format(
        Locale.ROOT, "%.1f", MARGIN + LENGTH * Math.min(1.02, 2.0 * value / limit / halves));
  }

  private static Element canvas() {
    return new Element("svg")
        .attr("width", Integer.toString(LENGTH + 2 * MARGIN))
        .attr("height", Integer.toString(HEIGHT));
  }
}

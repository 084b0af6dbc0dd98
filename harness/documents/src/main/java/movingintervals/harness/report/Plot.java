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
 * Plots the time or the memory of runs against its limit, with one strip for each submission under
 * a common axis.
 *
 * @param halves the length of the axis, in halves of the limit
 * @param unit how many measured units make one displayed unit, such as 1024 KiB for one MiB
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

  /**
   * Draws the runs of one submission. The allowed value is above the limit if the language gets an
   * extra allowance.
   */
  Element strip(List<Judgement.Run> runs, long allowed) {
    Element svg = canvas();
    line(svg, 0, "origin");
    line(svg, limit / Limits.MARGIN, "margin");
    line(svg, limit, "limit");
    if (allowed != limit) {
      line(svg, allowed, "allowance");
    }
    // Draw failures last, so that the many passed runs do not hide them.
    List<Judgement.Run> drawn =
        runs.stream().sorted(Comparator.comparing(run -> !run.result().passed())).toList();
    for (int i = 0; i < drawn.size(); i++) {
      TestResult result = drawn.get(i).result();
      long value = figure.applyAsLong(result);
      // Spread the dots vertically, so that equal values do not hide each other.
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

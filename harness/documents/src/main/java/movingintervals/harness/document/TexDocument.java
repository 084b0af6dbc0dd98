package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.lang3.StringUtils;

/** Another format's LaTeX statement as a complete document, styled like our own statements. */
record TexDocument(
    Problem problem, String label, Handouts.StatementSource wording, List<Example> samples) {
  private static final List<String> BEFORE_SAMPLES =
      List.of("input", "output", "interaction", "scoring");
  private static final int LINES_BESIDE_EACH_OTHER = 35;

  String text() throws IOException {
    Data whole = wording.whole().get("tex");
    StringBuilder body =
        new StringBuilder(
            whole == null
                ? wording.sections().getOrDefault("legend", "")
                : UserFiles.decodeExactly(
                    problem.folder() + ": problem." + wording.language() + ".tex", whole.bytes()));
    BEFORE_SAMPLES.forEach(name -> body.append(section(name)));
    for (int i = 0; i < samples.size(); i++) {
      body.append(
          "\n\n\\sampleheading{"
              + Labels.ENGLISH.titleOfSample(i, samples.size())
              + "}\n"
              + sample(samples.get(i)));
    }
    body.append(section("notes"));
    return Resources.text(TexDocument.class, "preamble.tex")
        + (body.toString().contains("tikz") ? "\\usepackage{tikz}\n" : "")
        // In Polygon, \t means typewriter text and not LaTeX's accent.
        + (whole == null ? "\\AtBeginDocument{\\def\\t{\\texttt}}\n" : "")
        + "\\def\\problemyamlname{"
        + Latex.escape(problem.title())
        + "}\\def\\problemlabel{"
        + Latex.escape(label)
        + "}\\def\\timelimit{"
        + problem.limits().seconds()
        + "}\n"
        + "\\begin{document}\n\\problemheading{"
        + Latex.escape(Statement.heading(label, problem))
        + "}{"
        + Latex.escape(Labels.ENGLISH.limitsOf(problem))
        + "}\n"
        + body
        + "\n\\end{document}\n";
  }

  private String section(String name) {
    String text = wording.sections().get(name);
    return text == null ? "" : "\n\n\\section*{" + StringUtils.capitalize(name) + "}\n" + text;
  }

  private static String sample(Example example) {
    if (example.sample().dialogue().isPresent()) {
      return "\\dialoguetitles\n"
          + example.turns().stream()
              .map(
                  turn ->
                      (turn.speaker() == '>' ? "\\solutionsays{" : "\\jurysays{")
                          + lines(turn.text())
                          + "}\n")
              .collect(Collectors.joining());
    }
    boolean isLong =
        Math.max(example.input().lines().count(), example.answer().lines().count())
            > LINES_BESIDE_EACH_OTHER;
    return (isLong || example.isWide() ? "\\sampleabove{" : "\\samplebeside{")
        + lines(Example.shown(example.input()))
        + "}{"
        + lines(Example.shown(example.answer()))
        + "}\n";
  }

  /** Single spaces let a long line wrap. The empty groups keep hyphens from becoming dashes. */
  private static String lines(String text) {
    return text.lines()
        .map(
            line ->
                "\\sampleline{"
                    + Latex.monospace(line).replace(" ", "\\ ").replace("-", "-{}")
                    + "}\n")
        .collect(Collectors.joining());
  }
}

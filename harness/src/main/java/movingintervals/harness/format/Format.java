package movingintervals.harness.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import movingintervals.harness.export.Contents;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.cms.CmsLayout;
import movingintervals.harness.format.dmoj.DmojLayout;
import movingintervals.harness.format.icpc.ContestLayout;
import movingintervals.harness.format.icpc.IcpcLayout;
import movingintervals.harness.format.polygon.PolygonLayout;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** The judges' package formats. */
public enum Format implements Target {
  ICPC("icpc"),
  ICPC_2025("icpc-2025"),
  POLYGON("polygon"),
  CMS("cms"),
  DMOJ("dmoj");

  private final String label;

  Format(String label) {
    this.label = label;
  }

  public static Format named(String label) {
    return Arrays.stream(values())
        .filter(format -> format.label.equalsIgnoreCase(label))
        .findAny()
        .orElseThrow(
            () ->
                Fault.usage(
                    "unknown format '"
                        + label
                        + "'; there are "
                        + StringUtils.join(values(), ", ")
                        + ". DOMjudge and Kattis take icpc"));
  }

  /**
   * The problem's name in this format. Ours has to fit, as its author can rename it and the seeds
   * depend on it. Another's is made to fit.
   */
  @Override
  public String nameOf(Problem problem) {
    String rule =
        switch (this) {
          case ICPC, ICPC_2025 -> "[a-z0-9]+";
          case DMOJ -> "[a-z0-9_]+";
          case POLYGON -> "[a-z0-9][a-z0-9-]*";
          // It is also the name of the class in a Java submission.
          case CMS -> "[A-Za-z]\\w*";
        };
    String name = problem.name();
    if (!problem.follows(Rule.SEEDED_TESTS)
        && (!name.matches(rule) || SourceVersion.isKeyword(name))) {
      String plain =
          StringUtils.stripAccents(name).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
      return plain.matches(rule) && !SourceVersion.isKeyword(plain) ? plain : "problem" + plain;
    }
    if (!name.matches(rule)) {
      throw Fault.usage(
          problem.folder()
              + ": in the format "
              + label
              + " a problem's name must match "
              + rule
              + "; rename the folder, or give it such an id in a contest file");
    }
    if (this == CMS && SourceVersion.isKeyword(name)) {
      throw Fault.usage(problem.folder() + ": CMS cannot name a task like a Java keyword");
    }
    return name;
  }

  /** What a user of any export in this format has to know. */
  public Optional<String> note() {
    return switch (this) {
      case ICPC_2025 ->
          Optional.of(
              "DOMjudge 9.0 imports this format without a word, but with a limit of 10 s and no statement; give it icpc");
      case DMOJ -> Optional.of("DMOJ's site sets the limits; enter those that init.yml names");
      default -> Optional.empty();
    };
  }

  @Override
  public Bundle layOutContest(ProblemSet set, JudgingMachine machine) throws IOException {
    return this == ICPC || this == ICPC_2025
        ? new ContestLayout(set, machine).files()
        : new Bundle();
  }

  @Override
  public Bundle layOut(Contents contents) throws IOException {
    return switch (this) {
      case ICPC -> new IcpcLayout(contents, true).files();
      case ICPC_2025 -> new IcpcLayout(contents, false).files();
      case POLYGON -> new PolygonLayout(contents).files();
      case CMS -> new CmsLayout(contents).files();
      case DMOJ -> new DmojLayout(contents).files();
    };
  }

  @Override
  public String toString() {
    return label;
  }
}

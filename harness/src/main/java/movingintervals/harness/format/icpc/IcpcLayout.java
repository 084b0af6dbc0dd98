package movingintervals.harness.format.icpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import movingintervals.harness.document.Latex;
import movingintervals.harness.document.TexStatement;
import movingintervals.harness.export.Contents;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.YamlText;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.testset.TestCase;

/** The ICPC problem package, in its legacy version and in that of 2025-09. */
public final class IcpcLayout {
  private final Contents contents;
  private final Problem problem;
  private final IcpcPrograms programs;
  private final Optional<List<String>> tokenFlags;
  private final Bundle files = new Bundle();

  public IcpcLayout(Contents contents) {
    this.contents = contents;
    this.problem = contents.problem();
    programs = new IcpcPrograms(contents);
    tokenFlags = problem.jury().tokenRule().map(IcpcPrograms::flagsFor);
  }

  public Bundle legacy() throws IOException {
    // This version has no key for the time limit: Kattis derives one, and DOMjudge has a file.
    YamlText limits =
        sizeLimits().put("time_multiplier", Limits.MARGIN).put("time_safety_margin", Limits.MARGIN);
    YamlText manifest =
        describe(new YamlText()).put("validation", tokenFlags.isPresent() ? "default" : "custom");
    if (tokenFlags.isPresent()) {
      manifest.put("validator_flags", String.join(" ", tokenFlags.get()));
    } else {
      files.addAll("output_validators/checker/", programs.outputValidator());
    }
    files.add("problem.yaml", manifest.put("limits", limits).toString());
    files.add("domjudge-problem.ini", "timelimit = " + problem.limits().seconds() + "\n");
    files.add("problem_statement/problem.pdf", contents.pdf());
    addStatement("problem_statement/", Latex.escape(problem.title()));
    addTests(".desc", purpose -> purpose + "\n");
    return addValidatorAndSolutions();
  }

  public Bundle current() throws IOException {
    YamlText limits = sizeLimits().put("time_limit", problem.limits().timeMs() / 1000.0);
    if (problem.limits().timeMs() % 1000 != 0) {
      limits.put("time_resolution", problem.limits().timeMs() / 1000.0);
    }
    // Our margins bind the reference alone, so the other solutions get none here.
    limits.put(
        "time_multipliers",
        new YamlText().put("ac_to_time_limit", 1.0).put("time_limit_to_tle", 1.5));
    YamlText manifest =
        describe(new YamlText().put("problem_format_version", "2025-09").put("type", "pass-fail"));
    files.add("problem.yaml", manifest.put("limits", limits).toString());
    if (tokenFlags.isPresent()) {
      String arguments = new YamlText().put("output_validator_args", tokenFlags.get()).toString();
      files.add("data/secret/test_group.yaml", arguments);
      if (!contents.samples().isEmpty()) {
        files.add("data/sample/test_group.yaml", arguments);
      }
    } else {
      files.addAll("output_validator/", programs.outputValidator());
    }
    programs
        .answerValidator()
        .ifPresent(program -> files.addAll("answer_validators/answers/", program));
    // Left empty, the name is taken from problem.yaml.
    addStatement("statement/", "");
    addTests(".yaml", purpose -> new YamlText().put("description", purpose).toString());
    return addValidatorAndSolutions();
  }

  private YamlText describe(YamlText manifest) {
    UUID uuid = UUID.nameUUIDFromBytes((problem.name() + "\n" + problem.title()).getBytes(UTF_8));
    manifest.put("name", problem.title()).put("uuid", uuid.toString());
    Credits credits = problem.credits();
    credits.source().ifPresent(source -> manifest.put("source", source));
    manifest.put("license", credits.license());
    credits.rightsOwner().ifPresent(owner -> manifest.put("rights_owner", owner));
    return manifest;
  }

  private YamlText sizeLimits() {
    return new YamlText()
        .put("memory", problem.limits().memoryMiB())
        .put("output", RunLimits.OUTPUT_MIB);
  }

  private void addStatement(String folder, String name) throws IOException {
    TexStatement tex = TexStatement.of(contents.statement(), "\\section*");
    List<String> parts = new ArrayList<>(List.of("\\problemname{" + name + "}\n", tex.legend()));
    parts.add(tex.input().isBlank() ? "" : "\\section*{Input}\n\n" + tex.input());
    parts.add(tex.output().isBlank() ? "" : "\\section*{Output}\n\n" + tex.output());
    parts.add(tex.notes());
    parts.removeIf(String::isBlank);
    files.add(folder + "problem.en.tex", String.join("\n", parts)).addAll(folder, tex.images());
  }

  /** Judges sort tests by name, so a number keeps them in the plan's order. */
  private void addTests(String purposeExtension, UnaryOperator<String> purposeText) {
    int secret = 0;
    for (TestCase from : contents.tests()) {
      String stem = "data/" + from.name();
      if (!from.isSample()) {
        stem = "data/" + from.name().replace("/", "/" + contents.padded(++secret) + "-");
        files.add(stem + purposeExtension, purposeText.apply(from.purpose()));
      }
      files.copy(stem + ".in", from.input()).copy(stem + ".ans", from.answer());
    }
  }

  private Bundle addValidatorAndSolutions() throws IOException {
    files.addAll("input_validators/validator/", programs.inputValidator());
    for (Solution solution : contents.solutions()) {
      // These judges know no MLE: a program that runs out of memory has crashed.
      String folder =
          solution.submission().expected() == Verdict.MLE ? "run_time_error" : solution.folder();
      files.add("submissions/" + folder + "/" + solution.path(), solution.startable());
    }
    return files;
  }
}

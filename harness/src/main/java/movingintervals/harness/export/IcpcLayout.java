package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import movingintervals.harness.document.Latex;
import movingintervals.harness.document.TexStatement;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.testset.TestCase;

/** The ICPC problem package, in its legacy version and in that of 2025-09. */
final class IcpcLayout {
  private static final int ACCEPT = 42;
  private static final int REJECT = 43;
  private static final String BUILD =
      "#!/bin/sh\ncd \"$(dirname \"$0\")\" && exec javac -encoding UTF-8 -d . Main.java\n";
  private static final String RUN =
      "#!/bin/sh\n" + JudgePrograms.JAVA + " \\\n  -cp \"$(dirname \"$0\")\" Main \"$@\"\n";

  private final Contents contents;
  private final Problem problem;
  private final Bundle files = new Bundle();

  IcpcLayout(Contents contents) {
    this.contents = contents;
    this.problem = contents.problem();
  }

  Bundle legacy() throws IOException {
    // This version has no key for the time limit: Kattis derives one, and DOMjudge has a file.
    YamlText limits =
        sizeLimits().put("time_multiplier", Limits.MARGIN).put("time_safety_margin", Limits.MARGIN);
    YamlText manifest =
        describe(new YamlText()).put("validation", problem.uniqueAnswer() ? "default" : "custom");
    if (problem.uniqueAnswer()) {
      manifest.put("validator_flags", "case_sensitive");
    } else {
      addProgram(
          "output_validators/checker/", contents.programs().checker("IcpcChecker", "checkOutput"));
    }
    files.add("problem.yaml", manifest.put("limits", limits).toString());
    files.add("domjudge-problem.ini", "timelimit = " + problem.limits().seconds() + "\n");
    files.add("problem_statement/problem.pdf", contents.pdf());
    addStatement("problem_statement/", Latex.escape(problem.title()));
    addTests(".desc", purpose -> purpose + "\n");
    return addValidatorAndSolutions();
  }

  Bundle current() throws IOException {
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
    if (problem.uniqueAnswer()) {
      String arguments =
          new YamlText().put("output_validator_args", List.of("case_sensitive")).toString();
      files.add("data/secret/test_group.yaml", arguments);
      if (!contents.samples().isEmpty()) {
        files.add("data/sample/test_group.yaml", arguments);
      }
    } else {
      addProgram("output_validator/", contents.programs().checker("IcpcChecker", "checkOutput"));
    }
    addProgram(
        "answer_validators/answers/", contents.programs().checker("IcpcChecker", "checkAnswer"));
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
    for (Contents.Test test : contents.tests()) {
      TestCase from = test.files();
      String stem = "data/" + from.name();
      if (!from.isSample()) {
        stem = "data/" + from.name().replace("/", "/" + contents.padded(++secret) + "-");
        files.add(stem + purposeExtension, purposeText.apply(test.purpose()));
      }
      files.copy(stem + ".in", from.input()).copy(stem + ".ans", from.answer());
    }
  }

  private Bundle addValidatorAndSolutions() throws IOException {
    addProgram(
        "input_validators/validator/", contents.programs().validator("Main", ACCEPT, REJECT));
    for (Solution solution : contents.solutions()) {
      // These judges know no MLE: a program that runs out of memory has crashed.
      String folder =
          solution.submission().expected() == Verdict.MLE ? "run_time_error" : solution.folder();
      files.add("submissions/" + folder + "/" + solution.path(), solution.startable());
    }
    return files;
  }

  /** With the two scripts, every tool builds and starts the program in the same way. */
  private void addProgram(String folder, JudgePrograms.Program program) {
    files.add(folder + "Main.java", program.source());
    files.addExecutable(folder + "build", BUILD.getBytes(UTF_8));
    files.addExecutable(folder + "run", RUN.getBytes(UTF_8));
  }
}

package movingintervals.harness.format.icpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import movingintervals.harness.document.Labels;
import movingintervals.harness.document.Latex;
import movingintervals.harness.document.TexSymbols;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.ExportedGraders;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.MultiPassTask;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Restrictions;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.YamlText;
import org.apache.commons.lang3.StringUtils;

/** Writes an ICPC problem package, in the legacy version or in the version 2025-09. */
final class IcpcLayout {
  private static final List<String> SECTIONS =
      List.of("input", "output", "interaction", "scoring", "notes");

  /** The memory that DOMjudge subtracts from the limit for the JVM itself. */
  private static final int DOMJUDGE_JVM_MIB = 128;

  private final ExportContents contents;
  private final Problem problem;
  private final boolean legacy;
  private final IcpcPrograms programs;
  private final List<Subtask> subtasks;
  private final Bundle files = new Bundle();

  public IcpcLayout(ExportContents contents, boolean legacy) throws IOException {
    this.contents = contents;
    this.legacy = legacy;
    problem = contents.problem();
    programs = new IcpcPrograms(contents, legacy);
    subtasks = Subtasks.of(contents);
  }

  public Bundle files() throws IOException {
    contents.requireTask(
        legacy
            ? List.of(BatchTask.class, InteractiveTask.class, MultiPassTask.class)
            : List.of(
                BatchTask.class, InteractiveTask.class, MultiPassTask.class, OutputOnlyTask.class));
    IcpcGraders graders = new IcpcGraders(ExportedGraders.of(contents), legacy);
    files.addAll("include/", graders.files());
    if (!problem.task().ioFiles().equals(IoFiles.STANDARD)) {
      throw contents.refusal("input or output through files");
    }
    Optional<Bundle> custom = programs.outputValidator();
    IcpcData data = new IcpcData(contents, subtasks, programs.checkerArguments());
    List<Handouts.StatementSource> wordings = contents.wordings().all("\\section*", false);
    files.add(
        "problem.yaml",
        (legacy ? legacyManifest(custom.isPresent(), data) : manifest(wordings, graders))
            .toString());
    files.addAll("data/", legacy ? data.legacy() : data.current());
    custom.ifPresent(
        program ->
            files.addAll(legacy ? "output_validators/checker/" : "output_validator/", program));
    files.addAll("input_validators/", programs.inputValidators());
    if (legacy) {
      // This version has no key for the time limit: Kattis derives one, and DOMjudge has a file.
      files.add("domjudge-problem.ini", "timelimit = " + problem.limits().seconds() + "\n");
      if (problem.limits().memoryMiB() <= DOMJUDGE_JVM_MIB) {
        contents.warn("DOMjudge cannot run Java in " + DOMJUDGE_JVM_MIB + " MiB or less");
      }
    }

    addStatements(wordings);
    problem
        .files()
        .handouts()
        .attachments()
        .forEach((name, file) -> files.copy("attachments/" + name, file));
    if (problem.task().takesOutputs()) {
      data.secretsByName()
          .forEach((name, test) -> files.copy("attachments/" + name + ".in", test.input()));
    }
    return files.addAll(
        "submissions/", new IcpcSolutions(contents, legacy, subtasks, data).files());
  }

  private YamlText legacyManifest(boolean custom, IcpcData data) throws IOException {
    int passes = problem.task().mostPasses();
    boolean interactive = problem.task().interactor().isPresent();
    YamlText manifest = describe(new YamlText(), problem.title());
    YamlText limits = sizeLimits();
    if (!subtasks.isEmpty()) {
      contents.warn("a judge without scores accepts only what passes every test");
    }
    if (passes > 1) {
      limits.put("validation_passes", passes);
      contents.warn("of the judges for this version, only DOMjudge knows several passes");
    }
    // DOMjudge reads only one word after 'custom', and reads the other words from 'type'.
    if (!subtasks.isEmpty() || (interactive && passes > 1)) {
      manifest.put(
          "type",
          (subtasks.isEmpty() ? "pass-fail" : "scoring")
              + (interactive && passes > 1 ? " multi-pass" : ""));
    }
    manifest.put(
        "validation",
        (!custom
                ? "default"
                : interactive ? "custom interactive" : passes > 1 ? "custom multi-pass" : "custom")
            + (contents.awardsShares() ? " score" : ""));
    List<String> lost =
        problem.files().restrictions().keys().stream()
            .filter(key -> !problem.files().restrictions().limits().containsKey(key))
            .toList();
    if (!lost.isEmpty()) {
      contents.warn(
          "this version has no place for " + String.join(" or ", lost) + "; icpc-2025 has");
    }
    data.commonCheckerFlags()
        .filter(flags -> !flags.isEmpty())
        .ifPresent(flags -> manifest.put("validator_flags", flags));
    return manifest.put(
        "limits",
        limits.put("time_multiplier", Limits.MARGIN).put("time_safety_margin", Limits.MARGIN));
  }

  private YamlText manifest(List<Handouts.StatementSource> wordings, IcpcGraders graders) {
    YamlText limits = sizeLimits().put("time_limit", problem.limits().timeMs() / 1000.0);
    if (problem.limits().timeMs() % 1000 != 0) {
      limits.put("time_resolution", problem.limits().timeMs() / 1000.0);
    }
    // Declare only margins that were checked for every solution. Our own format checks them only
    // for the reference and the slow solutions.
    boolean hasHeadroom =
        problem.follows(Policy.TIME_MARGINS_BIND)
            && IcpcSolutions.allConstrainTimeLimit(contents.solutions(), Demand.TimeLimitUse.LOWER);
    double slowMargin =
        IcpcSolutions.allConstrainTimeLimit(contents.solutions(), Demand.TimeLimitUse.UPPER)
            ? problem.timing().slowMargin()
            : 1.0;
    limits.put(
        "time_multipliers",
        new YamlText()
            .put("ac_to_time_limit", hasHeadroom ? problem.timing().headroom() : 1.0)
            .put("time_limit_to_tle", problem.follows(Policy.DOUBLE_MARGINS) ? 1.5 : slowMargin));
    List<String> types = new ArrayList<>(subtasks.isEmpty() ? List.of() : List.of("scoring"));
    problem.task().interactor().ifPresent(any -> types.add("interactive"));
    if (problem.task().takesOutputs()) {
      types.add("submit-answer");
    }
    if (problem.task().mostPasses() > 1) {
      types.add("multi-pass");
      limits.put("validation_passes", problem.task().mostPasses());
    }
    Map<String, String> titles = new TreeMap<>();
    wordings.forEach(
        wording ->
            titles.put(
                wording.language(), StringUtils.defaultIfBlank(wording.title(), problem.title())));
    YamlText manifest =
        new YamlText()
            .put("problem_format_version", "2025-09")
            .put("type", types.size() > 1 ? types : types.isEmpty() ? "pass-fail" : types.get(0));
    if (types.size() > 1) {
      contents.warn(
          "DOMjudge cannot import a list of types, which " + types + " needs; use --format icpc");
    }
    describe(manifest, Set.of("en").containsAll(titles.keySet()) ? problem.title() : titles);
    Restrictions restrictions = problem.files().restrictions();
    List<String> languages =
        restrictions.languages().isEmpty() ? graders.allowedLanguages() : restrictions.languages();
    if (!languages.isEmpty()) {
      manifest.put("languages", languages);
    }
    if (restrictions.allowsFileWriting()) {
      manifest.put("allow_file_writing", true);
    }
    return manifest.put("limits", limits);
  }

  private YamlText describe(YamlText manifest, Object name) {
    UUID uuid = UUID.nameUUIDFromBytes((problem.name() + "\n" + problem.title()).getBytes(UTF_8));
    manifest.put("name", name).put("uuid", uuid.toString());
    Credits credits = problem.credits();
    credits.source().ifPresent(source -> manifest.put("source", source));
    manifest.put("license", credits.license());
    credits.rightsOwner().ifPresent(owner -> manifest.put("rights_owner", owner));
    return manifest;
  }

  private YamlText sizeLimits() {
    YamlText limits =
        new YamlText()
            .put("memory", problem.limits().memoryMiB())
            .put("output", problem.limits().outputMiB());
    SortedMap<String, BigDecimal> further = problem.files().restrictions().limits();
    further.forEach(limits::put);
    if (legacy && !further.isEmpty()) {
      contents.warn(
          "DOMjudge does not read "
              + String.join(" or ", further.keySet())
              + " from a package; set that in its configuration");
    }
    return limits;
  }

  private void addStatements(List<Handouts.StatementSource> wordings) throws IOException {
    String folder = legacy ? "problem_statement/" : "statement/";
    Map<String, Data> parts = new TreeMap<>();
    for (Handouts.StatementSource wording : wordings) {
      String stem = "problem." + wording.language() + ".";
      parts.putAll(wording.files());
      wording.whole().forEach((extension, content) -> parts.put(stem + extension, content));
      // The judges' LaTeX has no font for some languages, and the format takes a PDF in its place.
      boolean onlyAsPdf =
          wording.pdf().isPresent()
              && !wording.language().equals(Labels.ENGLISH_CODE)
              && TexSymbols.needsOtherFonts(wording.sections().toString());
      if (!wording.sections().isEmpty() && !onlyAsPdf) {
        parts.put(stem + "tex", Data.of(joined(wording)));
      } else if (wording.whole().isEmpty()
          && (!legacy || !wording.language().equals(Labels.ENGLISH_CODE))) {
        wording.pdf().ifPresent(pdf -> parts.put(stem + "pdf", pdf));
      }
    }
    if (legacy) {
      // The format allows one statement for each language. If there is such a file, the PDF goes
      // into the top folder, where DOMjudge also looks.
      String place =
          parts.keySet().stream().anyMatch(name -> name.matches("problem\\..*(tex|pdf)"))
              ? ""
              : folder;
      contents
          .wordings()
          .pdf("which is what DOMjudge shows")
          .ifPresent(pdf -> files.add(place + "problem.pdf", pdf));
    } else if (wordings.isEmpty()) {
      contents.warn("it has no statement");
    }
    files.addAll(folder, parts);
  }

  private String joined(Handouts.StatementSource wording) {
    // If \problemname is empty, the name is taken from problem.yaml.
    List<String> parts =
        new ArrayList<>(
            List.of(
                "\\problemname{" + (legacy ? Latex.escape(wording.title()) : "") + "}\n",
                wording.sections().getOrDefault("legend", "")));
    for (String section : SECTIONS) {
      String text = wording.sections().getOrDefault(section, "");
      boolean headed =
          text.isBlank() || (section.equals("notes") && contents.wordings().notesHaveHeadings());
      parts.add(
          headed
              ? text
              : "\\section*{"
                  + contents.wordings().headingOf(section, wording.language())
                  + "}\n\n"
                  + text);
    }
    parts.removeIf(String::isBlank);
    return String.join("\n", parts);
  }
}

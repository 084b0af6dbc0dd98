package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;

/** Reads the statements and the attachments of an ICPC package. */
record IcpcHandouts(Path folder, IcpcManifest manifest, AllowedFolders allowedFolders) {
  private static final int MAX_FILES = 1000;
  private static final Pattern STATEMENT =
      Pattern.compile("problem(?:\\.([a-z]{2,3}(?:-\\w+)?))?\\.(tex|md|pdf)");
  private static final Pattern SAMPLE =
      Pattern.compile("((?!.*\\.files/).+)\\.(in|in\\.statement|interaction)");
  private static final Pattern NAME = Pattern.compile("(?m)^[^%\\n]*\\\\problemname\\{(.*\\S.*)}");

  /** The problem's title. In the legacy version it may be only in the statement. */
  Optional<String> title() throws IOException {
    return manifest.titles().isEmpty()
        ? read().wordings().stream()
            .map(Handouts.StatementSource::title)
            .filter(title -> !title.isBlank())
            .findFirst()
        : manifest.titles().values().stream().findFirst();
  }

  private Handouts read() throws IOException {
    Map<String, Data> files = new TreeMap<>();
    for (String name : List.of("problem_statement", "statement")) {
      allowedFolders
          .filesBelow(folder.resolve(name), MAX_FILES)
          .forEach((path, file) -> files.put(path, Data.of(file)));
    }
    allowedFolders
        .file(folder.resolve("problem.pdf"))
        .ifPresent(file -> files.putIfAbsent("problem.pdf", Data.of(file)));
    Map<String, Map<String, Data>> byLanguage = new TreeMap<>();
    for (String path : List.copyOf(files.keySet())) {
      Matcher parts = STATEMENT.matcher(path);
      if (parts.matches()) {
        byLanguage
            .computeIfAbsent(Objects.toString(parts.group(1), "en"), any -> new TreeMap<>())
            .put(
                parts.group(2),
                withConstants(parts.group(2), Objects.requireNonNull(files.remove(path))));
      }
    }
    List<Handouts.StatementSource> wordings = new ArrayList<>();
    for (Map.Entry<String, Map<String, Data>> entry : byLanguage.entrySet()) {
      Map<String, Data> whole = entry.getValue();
      Matcher named = NAME.matcher(whole.getOrDefault("tex", Data.EMPTY).start(1 << 16));
      String title =
          manifest
              .titles()
              .getOrDefault(entry.getKey(), named.find() ? named.group(1).strip() : "");
      Optional<Data> pdf = Optional.ofNullable(whole.remove("pdf"));
      wordings.add(
          entry.getKey().equals("en") ? 0 : wordings.size(),
          new Handouts.StatementSource(entry.getKey(), title, Map.of(), whole, pdf, files));
    }
    return new Handouts(
        wordings, List.of(), allowedFolders.filesBelow(folder.resolve("attachments"), MAX_FILES));
  }

  Handouts withSamples() throws IOException {
    Handouts rest = read();
    SortedMap<String, Path> files =
        allowedFolders.filesBelow(folder.resolve("data/sample"), MAX_FILES);
    List<Handouts.Sample> samples = new ArrayList<>();
    for (String stem :
        files.keySet().stream()
            .map(SAMPLE::matcher)
            .filter(Matcher::matches)
            .map(parts -> parts.group(1))
            .distinct()
            .toList()) {
      Function<List<String>, Optional<Path>> first =
          extensions ->
              extensions.stream()
                  .map(extension -> files.get(stem + extension))
                  .filter(Objects::nonNull)
                  .findFirst();
      // The .in and .ans files of an interactive or multi-pass test are only for the validator.
      boolean isOutput = !manifest.is("interactive") && !manifest.is("multi-pass");
      Optional<Path> input =
          first.apply(isOutput ? List.of(".in.statement", ".in") : List.of(".in.statement"));
      Optional<Path> answer =
          first.apply(
              isOutput
                  ? List.of(".ans.statement", ".out", ".ans")
                  : List.of(".ans.statement", ".out"));
      Optional<Path> dialogue = first.apply(List.of(".interaction"));
      if (dialogue.isEmpty() && (input.isEmpty() || answer.isEmpty())) {
        continue;
      }
      Handouts.Sample sample =
          dialogue.isPresent()
              ? Handouts.Sample.readDialogue(stem, dialogue.get())
              : Handouts.Sample.read(stem, input.get(), answer.get());
      for (String extension : List.of("in", "ans")) {
        Path download = files.get(stem + "." + extension + ".download");
        sample = download == null ? sample : sample.withDownload(extension, download);
      }
      samples.add(sample);
    }
    return new Handouts(rest.wordings(), samples, rest.attachments());
  }

  /** Fills in the constants, because an exported package defines none. */
  private Data withConstants(String extension, Data content) throws IOException {
    Constants constants = manifest.constants();
    if (constants.values().isEmpty() || extension.equals("pdf")) {
      return content;
    }
    return Data.of(
        extension.equals("md")
            ? constants.fillIn(content.text())
            : constants.fillInLatex(content.text()));
  }
}

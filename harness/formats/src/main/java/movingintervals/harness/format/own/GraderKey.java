package movingintervals.harness.format.own;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * The files under 'grader' in problem.yaml, and what contestants get of them. A jury's grader may
 * hold secrets, so it is handed out only if its author has marked them.
 *
 * @param filling fills in the bounds and the constants
 */
record GraderKey(
    String problem,
    Path folder,
    Optional<Yaml> key,
    Lazy<SourceReader> sources,
    UnaryOperator<String> filling) {
  static final String NAME = "grader";

  private static final String BEGIN = "BEGIN SECRET";
  private static final String END = "END SECRET";
  private static final Pattern SECRET =
      Pattern.compile("(?m)^.*" + BEGIN + "(?s:.*?)" + END + ".*\\n?");

  /** How a contestant builds and starts a program, by the extension of the language. */
  private static final Map<String, String> SCRIPTS =
      Map.of(
          "c", "gcc -O2 -std=gnu17 -o NAME NAME.c FILES -lm\necho 'Run it with: ./NAME'",
          "cpp", "g++ -O2 -std=gnu++20 -o NAME NAME.cpp FILES\necho 'Run it with: ./NAME'",
          "java",
              "javac -encoding UTF-8 -d classes NAME.java FILES\necho 'Run it with: java -cp classes CLASS'",
          "py", "python3 -m py_compile NAME.py FILES\necho 'Run it with: python3 CLASS.py'");

  /** The files by name. */
  SortedMap<String, Path> files() throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    for (Yaml named : key.map(Yaml::oneOrMany).orElse(List.of())) {
      Path file =
          Manifest.within(folder, named.text())
              .filter(Files::isRegularFile)
              .orElseThrow(() -> named.fault("there is no such file in the problem's folder"));
      String name = FileTrees.name(file);
      if (!name.matches("\\w[\\w.-]*")) {
        throw named.fault(
            "the name of a grader's file is made of letters, digits, '_', '-' and '.'");
      }
      if (!Source.isHeader(name) && !name.matches(".*\\.(c|cpp|cc|cxx|java|py)")) {
        throw named.fault("a grader is in C, C++, Java or Python, or is a header");
      }
      if (files.put(name, sources.get().allowedFolders().require(file)) != null) {
        throw named.fault("another file of the grader is also named " + name);
      }
    }
    return files;
  }

  Graders graders(Languages languages) throws IOException {
    return key.isEmpty() ? Graders.NONE : Graders.of(problem, files(), languages).edited(filling);
  }

  Source solutionAt(Path file, Languages languages) throws IOException {
    return graders(languages)
        .link(sources.get().solution(file, sources.get().require(file, languages)));
  }

  /**
   * The public form of each file that has one: an attachment of the same name, or else the file
   * without its secret parts.
   */
  private SortedMap<String, Data> publicFiles() throws IOException {
    SortedMap<String, Data> handedOut = new TreeMap<>();
    for (Map.Entry<String, Path> file : files().entrySet()) {
      Optional<Path> attached = sources.get().allowedFolders().file(attachment(file.getKey()));
      String text = new String(Graders.read(attached.orElse(file.getValue())).bytes(), ISO_8859_1);
      String cut = attached.isPresent() ? text : SECRET.matcher(text).replaceAll("");
      if (attached.isEmpty() && (cut.contains(BEGIN) || cut.contains(END))) {
        throw Fault.usage(
            file.getValue() + ": each line with " + BEGIN + " needs one later line with " + END);
      }
      if (attached.isPresent() || !cut.equals(text) || Source.isHeader(file.getKey())) {
        handedOut.put(file.getKey(), Data.of(filling.apply(cut).getBytes(ISO_8859_1)));
      }
    }
    return handedOut;
  }

  private Path attachment(String name) {
    return folder.resolve("attachments").resolve(name);
  }

  /** The languages in which contestants get every file of the grader. */
  Graders publicGraders(Languages languages) throws IOException {
    SortedMap<String, Data> handedOut = publicFiles();
    SortedMap<String, SortedMap<String, Data>> byLanguage = new TreeMap<>();
    graders(languages)
        .byLanguage()
        .forEach(
            (id, files) -> {
              if (handedOut.keySet().containsAll(files.keySet())) {
                SortedMap<String, Data> own = new TreeMap<>(handedOut);
                own.keySet().retainAll(files.keySet());
                byLanguage.put(id, own);
              }
            });
    return new Graders(Graders.moduleOf(problem), byLanguage, true);
  }

  /** The public files, and a script that compiles for each language. */
  SortedMap<String, Data> handouts(Languages languages) throws IOException {
    SortedMap<String, Data> all = publicFiles();
    Graders graders = publicGraders(languages);
    for (String id : graders.byLanguage().keySet()) {
      Language language = languages.byId(id).orElseThrow();
      String script =
          StringUtils.replaceEach(
              SCRIPTS.getOrDefault(language.extension(), ""),
              new String[] {"NAME", "FILES", "CLASS"},
              new String[] {
                graders.module(),
                graders.filesFor(language).keySet().stream()
                    .filter(language::owns)
                    .collect(Collectors.joining(" ")),
                graders.entryClassOf(language)
              });
      all.put(
          "compile_" + language.extension() + ".sh",
          Data.of("#!/bin/sh\nset -e\ncd \"$(dirname \"$0\")\"\n" + script + "\n"));
    }
    return all;
  }

  List<String> warnings() throws IOException {
    List<String> warnings = new ArrayList<>();
    Set<String> handedOut = publicFiles().keySet();
    for (String name : files().keySet()) {
      Path template =
          attachment(
              Graders.moduleOf(problem)
                  + name.replaceFirst(".*\\.", ".").replaceFirst("cc|cxx", "cpp"));
      if (!handedOut.contains(name)) {
        warnings.add(
            folder
                + ": contestants do not get "
                + name
                + "; put a public version into attachments/, or mark its secret part with the comments "
                + BEGIN
                + " and "
                + END);
      } else if (!Source.isHeader(name) && !Files.exists(template)) {
        warnings.add(template + ": is missing, so contestants get no template in this language");
      }
    }
    return warnings.stream().distinct().toList();
  }
}

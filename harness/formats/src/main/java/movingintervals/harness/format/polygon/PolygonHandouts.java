package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.jsoup.nodes.Element;

/** Reads the statements and the attachments of a Polygon package. */
record PolygonHandouts(ProblemXml xml) {
  static final List<String> SECTIONS =
      List.of("legend", "input", "output", "interaction", "scoring", "notes");

  private static final int MAX_FILES = 1000;

  /** Polygon's name for the language of an ISO code. */
  static String languageOf(String code) {
    return Locale.forLanguageTag(code)
        .getDisplayLanguage(Locale.ENGLISH)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z]", "");
  }

  private static String codeOf(String language) {
    // The JDK also lists the withdrawn codes of three languages.
    return Stream.of(Locale.getISOLanguages())
        .filter(code -> languageOf(code).equals(language))
        .map(code -> Locale.forLanguageTag(code).toLanguageTag())
        .findFirst()
        .orElse(language);
  }

  /** The problem's names, English first. */
  List<Element> names() {
    return xml.all("names > name").stream()
        .sorted(Comparator.comparing(name -> !name.attr("language").equals("english")))
        .toList();
  }

  Handouts read() throws IOException {
    List<Handouts.StatementSource> wordings = new ArrayList<>();
    List<Handouts.Sample> samples = new ArrayList<>();
    for (Element name : names()) {
      String language = name.attr("language").replaceAll("\\W", "");
      Map<String, Data> files = new TreeMap<>();
      xml.allowedFolders()
          .filesBelow(xml.folder().resolve("statement-sections/" + language), MAX_FILES)
          .forEach((path, file) -> files.put(path, Data.of(file)));
      if (samples.isEmpty()) {
        samples.addAll(examplesAmong(files));
      }
      Map<String, String> sections = new HashMap<>();
      for (String section : SECTIONS) {
        sections.put(
            section,
            UserFiles.decodeExactly(
                xml.folder().resolve("statement-sections/" + language + "/" + section + ".tex"),
                Objects.requireNonNullElse(files.remove(section + ".tex"), Data.EMPTY).bytes()));
      }
      sections.values().removeIf(String::isBlank);
      files.keySet().removeIf(path -> path.matches("(name|tutorial)\\.tex|example\\.\\d+(\\.a)?"));
      Optional<Data> pdf = xml.fileAt("statements/.pdf/" + language + "/problem.pdf").map(Data::of);
      if (!sections.isEmpty() || pdf.isPresent()) {
        wordings.add(
            new Handouts.StatementSource(
                codeOf(language), name.attr("value"), sections, Map.of(), pdf, files));
      }
    }
    SortedMap<String, Path> attachments = new TreeMap<>();
    for (Element attached : xml.all("files > attachments > file")) {
      xml.fileAt(attached.attr("path"))
          .ifPresent(file -> attachments.put(FileTrees.name(file), file));
    }
    return new Handouts(wordings, samples, attachments);
  }

  /**
   * The statement's examples. An author may have written them by hand, so they can differ from the
   * tests.
   */
  private static List<Handouts.Sample> examplesAmong(Map<String, Data> files) {
    List<Handouts.Sample> samples = new ArrayList<>();
    files.forEach(
        (name, content) -> {
          if (name.matches("example\\.\\d+")
              && content instanceof Data.InFile input
              && files.get(name + ".a") instanceof Data.InFile answer) {
            samples.add(
                Handouts.Sample.read(
                    Integer.toString(samples.size() + 1), input.file(), answer.file()));
          }
        });
    return samples;
  }
}

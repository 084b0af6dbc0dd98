package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.jsoup.nodes.Element;

/** Adds manual tests, with 0 points, at the end of a package's testset. */
record PolygonAdditions(Path folder, AllowedFolders allowedFolders, TestOptions options)
    implements TestAdditions {
  private static final String TESTSET = "judging > testset[name=tests]";

  @Override
  public void requirePossible(String name) throws IOException {
    FileTrees.requireWritableFolder(folder);
    nextFiles(new ProblemXml(folder, allowedFolders)).forEach(FileTrees::requireFree);
  }

  @Override
  public String add(
      String name, String purpose, TestData test, Optional<GeneratorCall> generatorCall)
      throws IOException {
    requirePossible(name);
    ProblemXml xml = new ProblemXml(folder, allowedFolders);
    Element testset = xml.find(TESTSET).orElseThrow();
    List<Path> files = nextFiles(xml);
    // Polygon's standard package has no answer files, so write one only if test 1 has one.
    if (files.size() > 1 && xml.numberedFile(testset, "answer-path-pattern", 1).isPresent()) {
      FileTrees.writeNew(files.get(1), test.answer());
    }
    FileTrees.writeNew(files.get(0), test.input());
    List<Element> entries = new ArrayList<>(xml.child(testset, "tests").children());
    Element last = entries.get(entries.size() - 1);
    Element entry = new Element("test").attr("description", purpose).attr("method", "manual");
    options.group().ifPresent(group -> entry.attr("group", group));
    if (last.hasAttr("points")) {
      entry.attr("points", "0.0");
    }
    entries.add(entry);
    rewrite(last, entry, xml.child(testset, "test-count"), entries.size());
    return PolygonTests.nameOf(entries, entries.size() - 1);
  }

  private void rewrite(Element last, Element entry, Element count, int tests) throws IOException {
    Path file = folder.resolve(PolygonPackage.FILE).toRealPath();
    byte[] saved = Files.readAllBytes(file);
    String old = UserFiles.decodeExactly(file, saved);
    int start = last.sourceRange().startPos();
    String spacing = old.substring(old.substring(0, start).stripTrailing().length(), start);
    int end = Math.max(last.sourceRange().endPos(), last.endSourceRange().endPos());
    String line = spacing + XmlText.ofPart(entry);
    int shift = count.sourceRange().startPos() > end ? line.length() : 0;
    String text =
        new StringBuilder(old)
            .insert(end, line)
            .replace(
                count.sourceRange().endPos() + shift,
                count.endSourceRange().startPos() + shift,
                Integer.toString(tests))
            .toString();
    FileTrees.writeAtomically(file, UserFiles.encodeLike(saved, text));
  }

  /**
   * The paths for the next test: its input, and its answer if the package has a pattern for
   * answers.
   */
  private List<Path> nextFiles(ProblemXml xml) {
    Element testset = xml.find(TESTSET).orElseThrow();
    xml.child(testset, "input-path-pattern");
    List<Path> files =
        Stream.of("input-path-pattern", "answer-path-pattern")
            .flatMap(
                pattern ->
                    xml
                        .numberedPath(
                            testset, pattern, xml.child(testset, "tests").childrenSize() + 1)
                        .stream())
            .map(path -> folder.resolve(path.replace('\\', '/')))
            .toList();
    if (!files.stream()
        .allMatch(
            file ->
                file.toAbsolutePath()
                    .normalize()
                    .startsWith(folder.toAbsolutePath().normalize()))) {
      throw xml.fault(testset, "its tests lie outside the package, where nothing is written");
    }
    return files;
  }
}

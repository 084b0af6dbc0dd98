package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes the samples so that a judge shows the same text as the statement, and no file that the
 * statement hides.
 */
final class IcpcSamples {
  private final ExportContents contents;
  private final List<Handouts.Sample> shown;

  IcpcSamples(ExportContents contents) throws IOException {
    this.contents = contents;
    shown = contents.shownSamples();
  }

  /**
   * Chooses the samples for the legacy version, which always shows a test's own files.
   *
   * @return the samples that can be shown, each with the answer of the statement
   */
  Map<TestCase, Data> legacyAnswers() throws IOException {
    Map<TestCase, Data> answers = new LinkedHashMap<>();
    for (TestCase test : contents.samples()) {
      // No judge offers the files of an interactive test.
      Optional<Handouts.Sample> sample =
          shownFor(test).filter(any -> contents.problem().task().interactor().isEmpty());
      boolean showsInput = sample.isEmpty() || isSame(sample.get().inputToDownload(), test.input());
      Optional<String> answer = sample.map(Handouts.Sample::answerToDownload);
      if (showsInput && (answer.isEmpty() || isSame(answer.get(), test.answer()))) {
        answers.put(test, Data.of(test.answer()));
      } else if (showsInput
          && contents.problem().task().isDecidedByOneOutput()
          && canReplaceTheAnswer(test, Data.of(answer.orElseThrow()))) {
        answers.put(test, Data.of(answer.orElseThrow()));
      } else {
        contents.warn(
            test.name()
                + " is not exported as a sample, because the statement shows other text for it; icpc-2025 can keep both");
      }
    }
    return answers;
  }

  /** The files that are shown to contestants but not judged, by their paths from data/sample. */
  Bundle displayFiles(boolean legacy) throws IOException {
    Bundle files = new Bundle();
    Set<Handouts.Sample> withoutTest = new LinkedHashSet<>(shown);
    for (TestCase test : contents.samples()) {
      Optional<Handouts.Sample> sample = shownFor(test);
      if (sample.isPresent()) {
        withoutTest.remove(sample.get());
        String stem = IcpcData.plain(nameOf(test));
        sample.get().dialogue().ifPresent(dialogue -> files.add(stem + ".interaction", dialogue));
        if (!legacy) {
          addOverrides(files, stem, sample.get(), test);
        }
      }
    }
    for (Handouts.Sample sample : withoutTest) {
      sample
          .dialogue()
          .ifPresentOrElse(
              dialogue -> files.add(IcpcData.plain(sample.name()) + ".interaction", dialogue),
              () ->
                  contents.warn(
                      "the sample " + sample.name() + " is left out of data/, as it is no test"));
    }
    return files;
  }

  private static void addOverrides(Bundle files, String stem, Handouts.Sample sample, TestCase test)
      throws IOException {
    boolean hasDialogue = sample.dialogue().isPresent();
    if (hasDialogue
        || !isSame(sample.input(), test.input())
        || sample.downloads().containsKey("in")) {
      files.add(stem + ".in.download", sample.inputToDownload());
      if (!hasDialogue) {
        files.add(stem + ".in.statement", sample.input());
      }
    }
    if (hasDialogue
        || !isSame(sample.answer(), test.answer())
        || sample.downloads().containsKey("ans")) {
      files.add(stem + ".ans.download", sample.answerToDownload());
      if (!hasDialogue) {
        files.add(stem + ".ans.statement", sample.answer());
      }
    }
  }

  /**
   * The sample that the statement shows for a test. Polygon numbers its examples from 1, so they
   * are matched by position.
   */
  private Optional<Handouts.Sample> shownFor(TestCase test) {
    List<String> names = contents.samples().stream().map(IcpcSamples::nameOf).toList();
    boolean byNumber =
        shown.size() == names.size()
            && !shown.stream().map(Handouts.Sample::name).allMatch(names::contains);
    String name = byNumber ? Integer.toString(names.indexOf(nameOf(test)) + 1) : nameOf(test);
    return shown.stream().filter(sample -> sample.name().equals(name)).findFirst();
  }

  /** Whether the checker accepts each of the two answers when the other is the jury's answer. */
  private boolean canReplaceTheAnswer(TestCase test, Data written) throws IOException {
    OutputChecker checker = contents.problem().jury().checker();
    TestData real = test.data();
    return checker.check(real, written).isOk()
        && checker
            .check(new TestData(real.name(), real.input(), written, real.options()), real.answer())
            .isOk();
  }

  private static String nameOf(TestCase test) {
    return StringUtils.substringAfter(test.name(), "/");
  }

  private static boolean isSame(String text, Path file) throws IOException {
    return text.stripTrailing()
        .lines()
        .toList()
        .equals(UserFiles.decode(Files.readAllBytes(file)).stripTrailing().lines().toList());
  }
}

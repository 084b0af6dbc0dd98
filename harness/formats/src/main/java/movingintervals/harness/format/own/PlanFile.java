package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlanEntry;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.ShapePlan;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import movingintervals.harness.support.YamlLines;
import movingintervals.harness.testset.Checksums;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * The file tests.yaml. Each entry that {@code plan} wrote is one line, which ends with a checksum
 * of that line. An edit breaks the checksum, and the entry is then the author's. A problem with a
 * description may leave out the file, or its tests. It then gets the entries that follow from the
 * description alone.
 */
record PlanFile(TestPlan plan) implements ShapePlan {
  private static final int DERIVED_TESTS = 40;
  private static final int CHECKSUM_DIGITS = 4;
  private static final Pattern PLANNED =
      Pattern.compile("(?m)^ *(- \\{.*})  # plan (\\p{XDigit}{4}) *(\\r?\\n|\\z)");
  private static final Pattern TESTS_KEY = Pattern.compile("(?m)^tests *:( *\\[ *])?( *(#.*)?)$");

  Path file() {
    return plan.folder().resolve(TestPlan.FILE);
  }

  private boolean isLeftOut() {
    return plan.shapes().described().isPresent()
        && !Files.exists(file(), LinkOption.NOFOLLOW_LINKS);
  }

  private String text() {
    return isLeftOut() ? "format: 1\n" : UserFiles.readUnicode(file(), Yaml.MAX_MIB);
  }

  private Yaml parse(String text) {
    return Yaml.parse(file().toString(), text).withKeys("format", "groups", "tests");
  }

  private static boolean hasTests(Yaml document) {
    return document.given("tests").filter(tests -> !tests.items().isEmpty()).isPresent();
  }

  /** Whether the tests follow from the description alone. */
  boolean isDerived() {
    return plan.shapes().described().isPresent() && !hasTests(parse(text()));
  }

  /** The file as it is, or with the derived entries. */
  Yaml document() throws IOException {
    return isDerived()
        ? Yaml.parse(
            "the plan that follows from " + plan.folder().resolve(Manifest.FILE),
            withEntries(derived()))
        : parse(text());
  }

  /** Writes the derived entries into the file, so that they stay when a test is added. */
  void keepDerived() throws IOException {
    if (isDerived()) {
      write(withEntries(derived()));
    }
  }

  private List<PlanEntry> derived() {
    List<PlanEntry> entries = new ArrayList<>();
    for (TestOptions group : groups()) {
      Map<String, Integer> counts = new HashMap<>();
      for (PlanShapes.Planned one :
          new PlanShapes(plan.shapes().described().orElseThrow().under(group))
              .withoutTrials(DERIVED_TESTS / groups().size())) {
        entries.add(
            new PlanEntry(
                PlanEntry.nameOf(
                    group.group(), one.kind(), counts.merge(one.kind(), 1, Integer::sum)),
                one.purpose(),
                group.group(),
                Optional.of(one.shape()),
                ""));
      }
    }
    return entries;
  }

  @Override
  public List<TestOptions> groups() {
    List<TestOptions> groups = plan.groupsIn(parse(text())).options();
    return groups.isEmpty() ? List.of(TestOptions.NONE) : groups;
  }

  @Override
  public List<PlannedTest> kept() throws IOException {
    Yaml document = parse(withoutPlanned("$3"));
    return plan.testsIn(document, plan.groupsIn(document));
  }

  private String withoutPlanned(String replacement) {
    return PLANNED
        .matcher(text())
        .replaceAll(line -> checksumOf(line.group(1)).equals(line.group(2)) ? replacement : "$0");
  }

  private static String checksumOf(String line) {
    return DigestUtils.sha256Hex(line).substring(0, CHECKSUM_DIGITS);
  }

  private String withEntries(List<PlanEntry> entries) {
    String text = withoutPlanned("");
    List<String> lines =
        entries.stream()
            .map(entry -> entry.line() + "  # plan " + checksumOf(entry.line()))
            .toList();
    if (hasTests(parse(text))) {
      return YamlLines.extended(
          file(),
          text,
          document -> document.get("tests"),
          lines.stream().map(line -> List.of(line.substring(2))).toList());
    }
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    String added = lines.stream().map(line -> lineEnd + "  " + line).collect(Collectors.joining());
    Matcher key = TESTS_KEY.matcher(text);
    String extended =
        key.find()
            ? key.replaceFirst("tests:$2" + Matcher.quoteReplacement(added))
            : text + (text.endsWith("\n") ? "" : lineEnd) + "tests:" + added + lineEnd;
    if (parse(extended).get("tests").items().size() != entries.size()) {
      throw Fault.usage(file() + ": cannot add tests here; write 'tests:' on a line of its own");
    }
    return extended;
  }

  private void write(String text) throws IOException {
    if (isLeftOut()) {
      FileTrees.writeNew(file(), Data.of(text));
    } else {
      FileTrees.writeAtomically(
          file().toRealPath(), UserFiles.encodeLike(Files.readAllBytes(file()), text));
    }
  }

  @Override
  public Path replace(List<PlanEntry> entries, List<FileDigest> digests) throws IOException {
    Path sums = plan.folder().resolve(Checksums.FILE);
    Set<String> kept = kept().stream().map(PlannedTest::name).collect(Collectors.toSet());
    List<FileDigest> recorded =
        Checksums.read(sums).entries().stream()
            .filter(one -> kept.contains(StringUtils.substringBeforeLast(one.path(), ".")))
            .toList();
    write(withEntries(entries));
    if (Files.exists(sums)) {
      new Checksums(Stream.concat(recorded.stream(), digests.stream()).toList()).write(sums);
    }
    return file();
  }
}

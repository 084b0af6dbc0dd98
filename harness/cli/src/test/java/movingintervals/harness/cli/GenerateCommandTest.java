package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.harness.Machine;
import movingintervals.harness.ShippedProblems;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class GenerateCommandTest extends CommandTestBase {
  private Path out;

  @BeforeEach
  void addARandomTest() throws IOException {
    out = temp.resolve("out");
    edit("problem.yaml", "[1, 9]", "[1, 9999]");
    plan("{name: random, purpose: p, generator: any, args: {n: 10..max}}");
  }

  private Map<String, String> generated(Object... more) throws IOException {
    Path folder = Files.createTempDirectory(temp, "out");
    contest(ArrayUtils.addFirst(ArrayUtils.addAll(more, "--out", folder), "generate")).is(0);
    Map<String, String> files = new TreeMap<>();
    for (Path file : FileTrees.filesBelow(folder.resolve("toy"))) {
      files.put(folder.resolve("toy").relativize(file).toString(), Files.readString(file));
    }
    return files;
  }

  @Test
  void warnsOfAGuessableSeedWithoutShowingIt() {
    Path folder = temp.resolve("tests");
    for (String weak : List.of("hunter2", "abababababababababababababababab")) {
      assertThat(
              contest("generate", "--out", folder, "--seed", weak)
                  .is(0)
                  .reports("the seed is short")
                  .err())
          .doesNotContain(weak);
    }
    assertThat(
            contest("generate", "--out", folder, "--seed", "3f9c0a7be1d24c58a6b07e91").is(0).err())
        .doesNotContain("warning");
    assertThat(contest("generate", "--out", folder).is(0).err()).doesNotContain("warning");
  }

  @Test
  void writesWhatSha256sumAccepts() throws Exception {
    Machine.requireTool("sha256sum");
    contest("generate", "--out", out).is(0, "4 tests");
    finish(
            new ProcessBuilder("sha256sum", "-c", "SHA256SUMS")
                .directory(out.resolve("toy").toFile()))
        .is(0, "sample/1.in: OK", "secret/random.ans: OK");
  }

  @Test
  void theSeedAndTheNameDecideATest() throws IOException {
    Map<String, String> first = generated("--seed", "@secret ${x}");
    environment.put("CONTEST_SEED", "@secret ${x}");
    assertThat(generated()).isEqualTo(first);
    assertThat(generated("--seed", "other").get("secret/random.in"))
        .isNotEqualTo(first.get("secret/random.in"));
    edit("tests.yaml", "tests:\n", "tests:\n  - {name: added, purpose: p, generator: any}\n");
    first.remove("SHA256SUMS");
    assertThat(generated()).containsAllEntriesOf(first);
  }

  @Test
  void theRealTestsHaveTheirRecordedDigestsInATurkishLocale() throws Exception {
    home = Machine.CHECKOUT;
    finish(process(List.of("-Duser.language=tr", "-Duser.country=TR"), "generate", "--out", out))
        .is(0);
    for (String name : ShippedProblems.all()) {
      assertThat(out.resolve(name).resolve("SHA256SUMS"))
          .hasSameTextualContentAs(ShippedProblems.FOLDER.resolve(name).resolve("SHA256SUMS"));
    }
  }

  @Test
  void replacesAndRemovesOnlyItsOwnFiles() throws IOException {
    contest("generate", "--out", out).is(0);
    Path mine = write(out.resolve("toy/secret/mine.in"), "mine");
    edit("tests.yaml", "name: least", "name: fewest");
    contest("generate", "--out", out, "--seed", "another").is(0);
    assertThat(out.resolve("toy/secret/least.in")).doesNotExist();
    assertThat(mine).hasContent("mine");

    Path edited = write(out.resolve("toy/secret/most.in"), "edited");
    String random = Files.readString(out.resolve("toy/secret/random.in"));
    contest("generate", "--out", out).is(2).reports("most.in: was not written by this tool");
    assertThat(edited).hasContent("edited");
    assertThat(out.resolve("toy/secret/random.in")).hasContent(random);
  }

  @Test
  void writesNothingIfATestIsInvalid() throws IOException {
    plan("{name: loose, purpose: p, generator: sloppy}");
    contest("generate", "--out", out).is(3).reports("secret/loose", "is invalid");
    assertThat(out).doesNotExist();
  }

  @Test
  void saysWhenPublicTestsTakeThePlaceOfSecretOnes() {
    String seed = "--seed=3f9c0a7be1d24c58a6b07e91";
    assertThat(contest("generate", "--out", out, seed).is(0).err()).doesNotContain("note:");
    assertThat(contest("generate", "--out", out, seed).is(0).err()).doesNotContain("note:");
    contest("generate", "--out", out)
        .is(0)
        .reports("toy: replacing different", "are the public tests");
  }
}

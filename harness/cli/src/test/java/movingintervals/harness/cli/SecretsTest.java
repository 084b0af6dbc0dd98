package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests from a secret seed stay out of git. */
@Tag("long")
class SecretsTest extends DocumentTestBase {
  private static final String SEED = "--seed=a seed that nobody may see";

  @BeforeEach
  void makeRepository() throws Exception {
    Machine.requireTool("git");
    borrow("torty");
    Files.createDirectories(out);
    run(out, "", "git", "init", "-q").is(0);
  }

  private List<String> addedByGit() throws Exception {
    run(out, "", "git", "add", "-A").is(0);
    return run(out, "", "git", "ls-files").out().lines().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "new/deep", "my [own] files"})
  void nothingIsAddedButTheUsersOwnFiles(String place) throws Exception {
    write(out.resolve("my [own] files/.gitignore"), "*.o");
    write(out.resolve("notes.txt"), "");
    contest("generate", SEED, "--out", out.resolve(place)).is(0);
    assertThat(addedByGit()).containsExactly("my [own] files/.gitignore", "notes.txt");
    FileTrees.remove(out.resolve(place).resolve("torty"));
    environment.put("CONTEST_CACHE", out.resolve("cache").toString());
    contest("export", "--format=icpc", SEED, "--out", out.resolve(place)).is(0);
    assertThat(addedByGit()).containsExactly("my [own] files/.gitignore", "notes.txt");
    assertThat(out.resolve("my [own] files/.gitignore")).hasContent("*.o");
  }

  @Test
  void aRepositoryThatIsMadeLaterSeesOnlyTheUsersOwnFiles() throws Exception {
    FileTrees.remove(out.resolve(".git"));
    write(out.resolve(".gitignore"), "!*.zip");
    write(out.resolve("torty/notes.txt"), "");
    contest("export", "--format=icpc", SEED, "--out", out).is(0);
    run(out, "", "git", "init", "-q").is(0);
    assertThat(addedByGit()).containsExactly(".gitignore", "torty/notes.txt");
    assertThat(out.resolve(".gitignore")).content().startsWith("!*.zip\n");
  }

  @Test
  void publicTestsMayBeCommittedAndSecretOnesThenDoNotReplaceThem() throws Exception {
    contest("generate", "--out", out).is(0);
    assertThat(addedByGit()).contains("torty/secret/drawn.in");
    contest("generate", SEED, "--out", out).is(2).reports("is tracked by git");
    run(out, "", "git", "diff", "--quiet").is(0);
  }
}

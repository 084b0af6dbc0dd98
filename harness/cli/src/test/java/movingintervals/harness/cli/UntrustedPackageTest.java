package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class UntrustedPackageTest extends PackageTestBase {
  @BeforeEach
  void writePackage() throws IOException {
    files(DOUBLING + "=== problem.yaml\nname: Double\n=== .timelimit\n1\n");
    tests("secret", 2);
  }

  private void linkInputTo(Path target) throws IOException {
    Files.delete(folder.resolve("data/secret/2.in"));
    Files.createSymbolicLink(folder.resolve("data/secret/2.in"), write(target, "2\n"));
  }

  /** The package under a prefix, and one more entry. */
  private Path zip(String prefix, String name, String content, int mode) throws IOException {
    Path file = temp.resolve("double.zip");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      for (Path own : FileTrees.filesBelow(folder)) {
        put(zip, prefix + folder.relativize(own), Files.readString(own), UnixStat.FILE_FLAG);
      }
      put(zip, name, content, mode);
    }
    return file;
  }

  private static void put(ZipArchiveOutputStream zip, String name, String content, int mode)
      throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setUnixMode(mode | 0644);
    zip.putArchiveEntry(entry);
    zip.write(content.getBytes(UTF_8));
    zip.closeArchiveEntry();
  }

  @ParameterizedTest
  @ValueSource(strings = {".git", "contest.yaml"})
  void aLinkMayLeadWithinTheWorkTreeOrTheContest(String mark) throws IOException {
    linkInputTo(temp.resolve("set/shared/two"));
    contest("verify", folder).is(2).reports("2.in: leads to", "--link-root");
    contest("verify", folder, "--link-root", temp.resolve("set/shared")).is(0);
    write(temp.resolve("set").resolve(mark), "");
    contest("verify", folder).is(0);
    environment.put("HOME", temp.resolve("set").toString());
    contest("verify", folder).is(2).reports("2.in: leads to");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "submissions/accepted/more.sh",
        "attachments/notes",
        "problem_statement/problem.en.tex",
        "input_validators/more.sh",
        "data/secret/testdata.yaml"
      })
  void noFileIsTakenFromOutside(String path) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.createSymbolicLink(folder.resolve(path), write(temp.resolve("private.sh"), "exit 42\n"));
    contest("export", folder, "--format", "icpc", "--out", temp.resolve("out"))
        .is(2)
        .reports(path + ": leads to");
  }

  @Test
  void aCircleOfLinksIsRefused() throws IOException {
    Files.createSymbolicLink(folder.resolve("data/secret/again"), Path.of("."));
    contest("verify", folder).is(2).reports("does a link lead in a circle?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "double/"})
  void opensAZipWithOrWithoutATopFolder(String prefix) throws IOException {
    write(folder.resolve("data/secret/3.ans"), "4\n");
    contest("verify", zip(prefix, prefix + "data/secret/3.in", "2.in", UnixStat.LINK_FLAG))
        .is(0, "2 tests", "double is ready");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../escaped",
        "a/../../escaped",
        "/escaped",
        "..\\escaped",
        "problem.yaml",
        "problem.yaml/below"
      })
  void refusesAZipWithSuchAnEntry(String name) throws IOException {
    contest("verify", zip("", name, "x", UnixStat.FILE_FLAG))
        .is(2)
        .reports("double.zip: the entry");
  }

  @Test
  void aZipIsConfinedToItselfWhateverTheUserAllows() throws IOException {
    Path outside = write(temp.resolve("two"), "2\n");
    contest(
            "verify",
            zip("", "data/secret/3.in", outside.toString(), UnixStat.LINK_FLAG),
            "--link-root",
            temp)
        .is(2)
        .reports("leads out of the zip");
  }

  @Test
  void refusesAZipThatClaimsTooMuchOrTooLittle() throws IOException {
    Path file = zip("", "last", "x".repeat(1000), UnixStat.FILE_FLAG);
    byte[] sound = Files.readAllBytes(file);
    String text = new String(sound, ISO_8859_1);
    ByteBuffer small = ByteBuffer.wrap(sound.clone()).order(ByteOrder.LITTLE_ENDIAN);
    // The unpacked size stands 24 bytes into an entry of the central directory.
    Files.write(file, small.putInt(text.lastIndexOf("PK\1\2") + 24, 10).array());
    contest("verify", file).is(2).reports("larger than it claims");
    ByteBuffer large = ByteBuffer.wrap(sound.clone()).order(ByteOrder.LITTLE_ENDIAN);
    Files.write(file, large.putInt(text.lastIndexOf("PK\1\2") + 24, -2).array());
    contest("verify", file).is(2).reports("more than the limit of 4 GiB");
    Files.write(file, Arrays.copyOf(sound, 100));
    contest("verify", file).is(2).reports("is not a valid zip");
  }

  @Test
  void streamsATestThatIsLargerThanItsMemory() throws Exception {
    byte[] block = "1 ".repeat(1 << 19).getBytes(UTF_8);
    try (OutputStream out =
        Files.newOutputStream(folder.resolve("data/secret/2.in"), StandardOpenOption.APPEND)) {
      for (int i = 0; i < 96; i++) {
        out.write(block);
      }
    }
    finish(process(List.of("-Xmx48m"), "verify", folder)).is(0);
    finish(process(List.of("-Xmx48m"), "export", folder, "--format", "icpc")).is(0);
  }
}

package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * A submission to an output-only task: a folder with an output for each test. It passes through the
 * compiler like a source, but is never run.
 */
public final class Outputs {
  public static final Language LANGUAGE =
      Language.read(
          "outputs",
          Yaml.parseForeign(
              "outputs",
              "{name: Outputs, extensions: [outputs], tool: [sh], source: outputs, run: [\"false\"]}"));

  private static final int MAX_FILES = 10_000;
  private static final int MAX_TOTAL_MIB = 512;
  private static final Pattern FILE_NAME = Pattern.compile(".+\\.(out|ans)|output_?\\d+\\.txt");

  private Outputs() {}

  /** Whether the path is a folder with outputs, and without a program. */
  public static boolean areAt(Path path, Languages languages) throws IOException {
    return Files.isDirectory(path)
        && FileTrees.visibleFilesBelow(path).stream()
            .noneMatch(file -> languages.find(file).isPresent())
        && (Files.isDirectory(path.resolve("secret"))
            || FileTrees.list(path).stream().anyMatch(Outputs::isAnOutput));
  }

  private static boolean isAnOutput(Path file) {
    return FILE_NAME.matcher(FileTrees.name(file)).matches();
  }

  public static Source read(Path folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    long bytes = 0;
    for (Map.Entry<String, Path> file :
        new AllowedFolders(List.of(folder.toRealPath())).filesBelow(folder, MAX_FILES).entrySet()) {
      if (isAnOutput(file.getValue())) {
        bytes += Files.size(file.getValue());
        if (bytes > (long) MAX_TOTAL_MIB << 20) {
          throw UserFiles.tooLarge(folder.toString(), MAX_TOTAL_MIB);
        }
        files.put(
            file.getKey(), UserFiles.withUnixLines(UserFiles.read(file.getValue(), MAX_TOTAL_MIB)));
      }
    }
    return new Source(folder, LANGUAGE, new byte[0], Optional.empty(), files, List.of(), Map.of());
  }

  public static boolean is(Language language) {
    return language.equals(LANGUAGE);
  }

  /** The usual name of a test's output. */
  public static String fileNameFor(String test) {
    return StringUtils.substringAfterLast(test, "/") + ".out";
  }

  /** The output for a test, under the test's whole name, a shorter one, or its name in CMS. */
  public static Optional<Data> find(Build.Program outputs, String test) {
    String last = StringUtils.substringAfterLast(test, "/");
    return Stream.concat(
            Stream.of(test, StringUtils.substringAfter(test, "/"), last)
                .flatMap(stem -> Stream.of(stem + ".out", stem + ".ans")),
            Stream.of(
                "output_" + last + ".txt", "output" + last.replaceFirst("^0+(?=\\d)", "") + ".txt"))
        .map(outputs.folder()::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .map(Data::of);
  }
}

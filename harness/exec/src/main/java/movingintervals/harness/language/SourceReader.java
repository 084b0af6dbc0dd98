package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads a package's program with its helpers. A single file gets only the helpers that it mentions,
 * so that an edit to one program does not recompile the others. A folder gets all of its files.
 *
 * @param shared where to look for a helper after the folder of the file that mentions it
 * @param isProgramOfItsOwn files that are never treated as a module of another program
 */
public record SourceReader(
    List<Path> shared, AllowedFolders allowedFolders, Predicate<Path> isProgramOfItsOwn) {
  private static final String SCRIPTS = "scripts";
  private static final Pattern HAS_MAIN = Pattern.compile("\\bmain\\s*\\(|__main__");

  /** A jury's program, which may read the data files that it mentions. */
  public Source program(Path path, Languages languages) throws IOException {
    return read(path, require(path, languages), Helpers.Wanted.CODE_AND_DATA);
  }

  /**
   * Reads a solution. It gets no data files, because many solutions read "input.txt" if that file
   * exists.
   */
  public Source solution(Path path, Language language) throws IOException {
    return read(path, language, Helpers.Wanted.CODE);
  }

  public Source program(Path path, Language language) throws IOException {
    return read(path, language, Helpers.Wanted.CODE_AND_DATA);
  }

  public Language require(Path path, Languages languages) throws IOException {
    return languageOf(path, languages)
        .orElseThrow(
            () ->
                Fault.usage(
                    path
                        + ": "
                        + (Files.isDirectory(path)
                            ? "holds no source file in a known language"
                            : languages.whyUnknown(path))));
  }

  /**
   * The language of a file. For a folder it is "scripts" if there is a build or run script, and
   * otherwise the language of most of its files.
   */
  public Optional<Language> languageOf(Path path, Languages languages) throws IOException {
    return Files.isDirectory(path) ? languageOf(filesOf(path), languages) : languages.find(path);
  }

  public static Optional<Language> languageOf(Map<String, Path> files, Languages languages) {
    if (files.containsKey("build") || files.containsKey("run")) {
      return languages.byId(SCRIPTS);
    }
    List<Language> all =
        files.keySet().stream().flatMap(name -> languages.find(Path.of(name)).stream()).toList();
    // A shell script beside a program is probably only there for testing it.
    return all.stream()
        .max(
            Comparator.<Language, Boolean>comparing(language -> !language.owns("a.sh"))
                .thenComparingInt(language -> Collections.frequency(all, language)));
  }

  /** The files of a program, by their paths within it. */
  public SortedMap<String, Path> filesOf(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return new TreeMap<>(Map.of(FileTrees.name(path), path));
    }
    SortedMap<String, Path> files = allowedFolders.filesBelow(path, Helpers.MAX_FILES);
    // These files could be mistaken for the output of this compilation.
    files.keySet().removeIf(name -> name.matches(".*\\.(class|pyc|gch)"));
    return files;
  }

  /**
   * Makes a program of these files. They are all put into its working folder too.
   *
   * @param name the program's name in messages
   * @param entryPoint the file or class to start at, if the package names one
   */
  public Source assemble(
      Path name, SortedMap<String, Path> files, Language language, Optional<String> entryPoint)
      throws IOException {
    List<String> sources = files.keySet().stream().filter(language::owns).toList();
    for (String path : sources) {
      if (path.startsWith("-") || path.startsWith("@")) {
        throw Fault.usage(
            files.get(path) + ": a compiler would take this name for an option; rename it");
      }
    }
    String entry =
        language.id().equals(SCRIPTS)
            ? (files.containsKey("run") ? "run" : "build")
            : entryPoint(name, files, sources, entryPoint.filter(any -> !language.startsAClass()));
    Path file = Objects.requireNonNull(files.get(entry));
    byte[] saved = UserFiles.read(file, Source.MAX_MIB);
    Source lone =
        new Source(language.id().equals(SCRIPTS) ? saved : Source.resaved(saved), name, language);
    Helpers found = new Helpers(this, lone, Helpers.Wanted.CODE);
    for (Map.Entry<String, Path> member : files.entrySet()) {
      found.add(member.getValue(), Helpers.HOME.resolve(member.getKey()));
    }
    Helpers.Placed placed = found.finish();
    placed.files().remove(placed.home() + entry);
    return new Source(
        name,
        language,
        lone.content(),
        Optional.of(placed.home() + entry),
        placed.files(),
        sources.stream().filter(path -> !path.equals(entry)).map(placed.home()::concat).toList(),
        files.keySet().stream().collect(Collectors.toMap(path -> path, placed.home()::concat)));
  }

  private Source read(Path path, Language language, Helpers.Wanted wanted) throws IOException {
    if (Files.isDirectory(path)) {
      return assemble(path, filesOf(path), language, Optional.empty());
    }
    Source lone = new Source(Source.resaved(UserFiles.read(path, Source.MAX_MIB)), path, language);
    Helpers found = new Helpers(this, lone, wanted);
    found.addMentioned(path, Helpers.HOME, lone.text());
    Helpers.Placed placed = found.finish();
    Optional<String> savedAs =
        Optional.of(placed.home() + language.source()).filter(name -> name.contains("/"));
    if (placed.files().containsKey(placed.home() + language.source())
        && !language.traits().namedByClass()) {
      savedAs = Optional.of(placed.home() + "main_" + language.source());
    }
    Map<String, String> working =
        placed.files().keySet().stream()
            .filter(helper -> !lone.isCode(helper) && helper.startsWith(placed.home()))
            .collect(
                Collectors.toMap(
                    helper -> helper.substring(placed.home().length()), helper -> helper));
    return new Source(path, language, lone.content(), savedAs, placed.files(), List.of(), working);
  }

  private static String entryPoint(
      Path name, Map<String, Path> files, List<String> sources, Optional<String> named) {
    if (named.isPresent()) {
      String asFile = named.get().replace('.', '/');
      return sources.stream()
          .filter(
              path ->
                  path.equals(named.get())
                      || StringUtils.substringBeforeLast(path, ".").equalsIgnoreCase(asFile))
          .findFirst()
          .orElseThrow(() -> Fault.usage(name + ": has no entry point '" + named.get() + "'"));
    }
    return sources.stream()
        .filter(path -> path.matches("(?i)(.*/)?(__)?main(__)?\\.\\w+"))
        .min(Comparator.comparingInt(path -> StringUtils.countMatches(path, '/')))
        .or(
            () ->
                sources.stream()
                    .filter(
                        path ->
                            HAS_MAIN
                                .matcher(
                                    UserFiles.decode(
                                        UserFiles.read(
                                            Objects.requireNonNull(files.get(path)),
                                            Source.MAX_MIB)))
                                .find())
                    .findFirst())
        .or(() -> sources.stream().findFirst())
        .orElseThrow(() -> Fault.usage(name + ": holds no source file in its language"));
  }
}

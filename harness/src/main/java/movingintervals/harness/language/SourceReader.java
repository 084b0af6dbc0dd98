package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.support.Confinement;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.UserFiles;

/**
 * Reads a package's program with its helpers. A lone file gets those that it mentions, so that an
 * edit to one program compiles no other again. A folder gets all that is in it.
 *
 * @param shared where to look for a helper after the folder of the file that mentions it
 * @param isProgramOfItsOwn files that are never taken for a module of another program
 */
public record SourceReader(
    List<Path> shared, Confinement confinement, Predicate<Path> isProgramOfItsOwn) {
  private static final int MAX_FILES = 500;
  private static final int MAX_TOTAL_MIB = 32;

  /** Helpers are placed relative to this, so that there is room for those in folders above. */
  private static final Path DEEP = Path.of("/_/_/_/_/_/_");

  private static final Pattern HAS_MAIN = Pattern.compile("\\bmain\\s*\\(|__main__");

  public Source read(Path program, Languages languages) throws IOException {
    return Files.isDirectory(program)
        ? readFolder(program, languages)
        : readFile(program, languages);
  }

  /** The language of a file, or that of most files in a folder. */
  public Optional<Language> languageOf(Path program, Languages languages) throws IOException {
    if (!Files.isDirectory(program)) {
      return languages.find(program);
    }
    List<Language> all =
        filesIn(program).stream().flatMap(file -> languages.find(file).stream()).toList();
    return all.stream()
        .max(Comparator.comparingInt(language -> Collections.frequency(all, language)));
  }

  private Source readFile(Path file, Languages languages) throws IOException {
    Source lone = new Source(file, languages);
    Gathering found = new Gathering(lone);
    found.follow(file, DEEP, lone.text());
    Path top = found.top();
    SortedMap<String, byte[]> helpers = found.relativeTo(top);
    String name = top.relativize(DEEP.resolve(lone.language().source())).toString();
    Optional<String> savedAs = Optional.of(name).filter(path -> path.contains("/"));
    if (helpers.containsKey(name) && !lone.language().isJava()) {
      savedAs = Optional.of(name.replaceFirst("[^/]*$", "main_$0"));
    }
    return new Source(file, lone.language(), lone.content(), savedAs, helpers, List.of());
  }

  private Source readFolder(Path folder, Languages languages) throws IOException {
    Language language =
        languageOf(folder, languages)
            .orElseThrow(() -> Fault.usage(folder + ": holds no source file in a known language"));
    List<Path> files = filesIn(folder);
    Path entry =
        entryPoint(files.stream().filter(file -> language.owns(FileTrees.name(file))).toList());
    Source lone =
        new Source(Source.resaved(UserFiles.read(entry, Source.MAX_MIB)), folder, language);
    Gathering found = new Gathering(lone);
    for (Path file : files) {
      found.add(file, DEEP.resolve(folder.relativize(file)));
    }
    found.followAll();
    Path top = found.top();
    Path here = top.relativize(DEEP);
    SortedMap<String, byte[]> helpers = found.relativeTo(top);
    String name = here.resolve(folder.relativize(entry)).toString();
    helpers.remove(name);
    List<String> together =
        files.stream()
            .map(file -> here.resolve(folder.relativize(file)).toString())
            .filter(path -> language.owns(path) && !path.equals(name))
            .toList();
    for (String path : Stream.concat(Stream.of(name), together.stream()).toList()) {
      if (path.startsWith("-") || path.startsWith("@")) {
        throw Fault.usage(
            folder.resolve(path) + ": a compiler would take this name for an option; rename it");
      }
    }
    return new Source(folder, language, lone.content(), Optional.of(name), helpers, together);
  }

  private static Path entryPoint(List<Path> sources) {
    return sources.stream()
        .filter(file -> FileTrees.name(file).matches("(?i)(__)?main(__)?\\..*"))
        .findFirst()
        .or(
            () ->
                sources.stream()
                    .filter(
                        file ->
                            HAS_MAIN
                                .matcher(UserFiles.decode(UserFiles.read(file, Source.MAX_MIB)))
                                .find())
                    .findFirst())
        .orElse(sources.get(0));
  }

  /** Links are followed, as packages share files through them. */
  public List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(folder));
    for (int seen = 0; !folders.isEmpty(); ) {
      for (Path entry : Leftovers.listWithout(folders.pop())) {
        if (++seen > MAX_FILES) {
          throw Fault.usage(
              folder + ": has more than the limit of " + MAX_FILES + " files for one program");
        }
        if (Files.isDirectory(confinement.require(entry))) {
          folders.add(entry);
        } else if (Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    }
    return files;
  }

  /** The helpers of one program, each at the place where the file that mentions it will look. */
  private final class Gathering {
    private final Source main;
    private final Map<Path, byte[]> placed = new TreeMap<>();
    private final Deque<Map.Entry<Path, Path>> unread = new ArrayDeque<>();
    private final Map<String, Path> bracketed = new TreeMap<>();
    private long bytes;

    Gathering(Source main) {
      this.main = main;
    }

    void add(Path file, Path place) throws IOException {
      if (placed.containsKey(place)) {
        return;
      }
      byte[] saved = UserFiles.read(file, MAX_TOTAL_MIB);
      bytes += saved.length;
      if (placed.size() == MAX_FILES || bytes > MAX_TOTAL_MIB << 20) {
        throw Fault.usage(
            main.file()
                + ": its helpers pass the limit of "
                + MAX_FILES
                + " files or "
                + MAX_TOTAL_MIB
                + " MiB");
      }
      boolean code = main.isCode(FileTrees.name(place));
      placed.put(place, code ? Source.resaved(saved) : saved);
      if (code) {
        unread.add(Map.entry(file, place));
      }
    }

    void follow(Path file, Path placeOfFolder, String code) throws IOException {
      addMentioned(file, placeOfFolder, code);
      followAll();
    }

    void followAll() throws IOException {
      while (!unread.isEmpty()) {
        Map.Entry<Path, Path> next = unread.pop();
        addMentioned(
            next.getKey(),
            next.getValue().resolveSibling(""),
            new String(Objects.requireNonNull(placed.get(next.getValue())), UTF_8));
      }
    }

    private void addMentioned(Path file, Path placeOfFolder, String code) throws IOException {
      for (String path : Mentions.paths(code)) {
        Optional<Path> found = find(file, path).filter(Files::isRegularFile);
        // A compiler would fail without a header, so the reason is better said at once.
        if (found.isPresent() && (Source.isHeader(path) || confinement.allows(found.get()))) {
          Path place = placeOfFolder.resolve(path).normalize();
          add(confinement.require(found.get()), place);
          if (code.contains("<" + path + ">") && !path.contains("..")) {
            bracketed.put(path, found.get());
          }
        }
      }
      for (String module : Mentions.modules(code, main.language())) {
        Optional<Path> found =
            find(file, module)
                .filter(path -> !isProgramOfItsOwn.test(path) && !Mentions.hidesTheLibrary(module));
        if (found.isEmpty() || Files.isSameFile(found.get(), main.file())) {
          continue;
        }
        Path place = placeOfFolder.resolve(module);
        for (Path part :
            Files.isDirectory(confinement.require(found.get()))
                ? filesIn(found.get())
                : List.of(found.get())) {
          if (main.language().owns(FileTrees.name(part))) {
            add(part, place.resolve(found.get().relativize(part)));
          }
        }
      }
    }

    private Optional<Path> find(Path mentioner, String path) {
      return Stream.concat(
              Stream.of(mentioner.resolveSibling(path)),
              shared.stream().map(folder -> folder.resolve(path)))
          .filter(Files::exists)
          .findFirst();
    }

    /**
     * The deepest folder that holds them all. That is where a compiler looks for a header in
     * brackets.
     */
    Path top() throws IOException {
      for (Map.Entry<String, Path> header : new TreeMap<>(bracketed).entrySet()) {
        add(header.getValue(), commonFolder().resolve(header.getKey()).normalize());
      }
      followAll();
      return commonFolder();
    }

    private Path commonFolder() {
      Path top = DEEP;
      for (Path place : placed.keySet()) {
        while (!place.startsWith(top)) {
          top = top.resolve("..").normalize();
        }
      }
      return top;
    }

    SortedMap<String, byte[]> relativeTo(Path top) {
      SortedMap<String, byte[]> files = new TreeMap<>();
      placed.forEach((place, content) -> files.put(top.relativize(place).toString(), content));
      return files;
    }
  }
}

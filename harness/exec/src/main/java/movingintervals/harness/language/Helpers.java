package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;

/**
 * Collects the helper files of one program. Each gets the path at which the file that mentions it
 * will look for it.
 */
final class Helpers {
  static final int MAX_FILES = 500;

  /**
   * The program's own folder. The path is deep, so that helpers can be placed in its parent
   * folders.
   */
  static final Path HOME = Path.of("/_/_/_/_/_/_");

  private static final int MAX_TOTAL_MIB = 32;

  enum Wanted {
    CODE,
    CODE_AND_DATA
  }

  /**
   * The helpers, with paths relative to the deepest folder that holds them all.
   *
   * @param home the path from there to the program's own folder: empty, or with a slash at its end
   */
  record Placed(SortedMap<String, byte[]> files, String home) {}

  private final SourceReader reader;
  private final Source main;
  private final Wanted wanted;
  private final Map<Path, byte[]> placed = new TreeMap<>();
  private final Deque<Map.Entry<Path, Path>> unread = new ArrayDeque<>();
  private final Map<String, Path> bracketed = new TreeMap<>();
  private long bytes;

  Helpers(SourceReader reader, Source main, Wanted wanted) {
    this.reader = reader;
    this.main = main;
    this.wanted = wanted;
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

  void addMentioned(Path file, Path placeOfFolder, String code) throws IOException {
    AllowedFolders allowedFolders = reader.allowedFolders();
    for (String path : Mentions.paths(code)) {
      Path place = placeOfFolder.resolve(path).normalize();
      Optional<Path> found = find(file, path).filter(Files::isRegularFile);
      if (found.isEmpty()
          || placed.containsKey(place)
          || (wanted == Wanted.CODE && !main.isCode(path))) {
        continue;
      }
      // A forbidden header is reported now, because the compiler would fail without it anyway.
      if (Source.isHeader(path) || allowedFolders.allows(found.get())) {
        add(allowedFolders.require(found.get()), place);
        if (code.contains("<" + path + ">") && !path.contains("..")) {
          bracketed.put(path, found.get());
        }
      }
    }
    for (String module : Mentions.modules(code, main.language())) {
      Optional<Path> found =
          find(file, module)
              .filter(
                  path ->
                      !reader.isProgramOfItsOwn().test(path) && !Mentions.hidesTheLibrary(module));
      if (found.isEmpty()
          // A program that is given as a list of files has a name, but no file has that name.
          || (Files.exists(main.file()) && Files.isSameFile(found.get(), main.file()))
          || Files.isSameFile(found.get(), file)) {
        continue;
      }
      Path place = placeOfFolder.resolve(module);
      for (Map.Entry<String, Path> part :
          reader.filesOf(allowedFolders.require(found.get())).entrySet()) {
        if (main.language().owns(part.getKey())) {
          add(
              part.getValue(),
              Files.isDirectory(found.get()) ? place.resolve(part.getKey()) : place);
        }
      }
    }
  }

  Placed finish() throws IOException {
    followAll();
    // A compiler looks for a header in angle brackets in its working folder, not beside the source.
    for (Map.Entry<String, Path> header : new TreeMap<>(bracketed).entrySet()) {
      add(header.getValue(), top().resolve(header.getKey()).normalize());
    }
    followAll();
    Path top = top();
    SortedMap<String, byte[]> files = new TreeMap<>();
    placed.forEach((place, content) -> files.put(top.relativize(place).toString(), content));
    return new Placed(files, top.equals(HOME) ? "" : top.relativize(HOME) + "/");
  }

  private void followAll() throws IOException {
    while (!unread.isEmpty()) {
      Map.Entry<Path, Path> next = unread.pop();
      addMentioned(
          next.getKey(),
          next.getValue().resolveSibling(""),
          new String(Objects.requireNonNull(placed.get(next.getValue())), UTF_8));
    }
  }

  private Optional<Path> find(Path mentioner, String path) {
    return Stream.concat(
            Stream.of(mentioner.resolveSibling(path)),
            reader.shared().stream().map(folder -> folder.resolve(path)))
        .filter(Files::exists)
        .findFirst();
  }

  private Path top() {
    Path top = HOME;
    for (Path place : placed.keySet()) {
      while (!place.startsWith(top)) {
        top = top.resolve("..").normalize();
      }
    }
    return top;
  }
}

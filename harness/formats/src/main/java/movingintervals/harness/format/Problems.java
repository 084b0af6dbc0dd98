package movingintervals.harness.format;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.format.own.Manifest;
import movingintervals.harness.format.polygon.PolygonPackage;
import movingintervals.harness.problem.ContestFolder;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Faults;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.StringUtils;

/** Finds problems by name, by path or through a contest file, and opens each in its own format. */
public final class Problems {

  private final Path root;
  private final PackageContext context;

  /**
   * Whether the user works in the folder of the contest. The problems of the root are then found
   * only by name.
   */
  private final boolean isRepository;

  private final Lazy<Optional<ContestFile>> contest;
  private final Lazy<List<ContestFile.Listed>> listed = new Lazy<>(this::findListed);

  /**
   * Reads nothing yet.
   *
   * @param root the folder whose problems can be found by name
   * @param contestFile if empty, the contest file in that folder is used, if there is one
   */
  public Problems(Path root, Optional<Path> contestFile, PackageContext context) {
    this(root, contestFile, false, context);
  }

  private Problems(
      Path root, Optional<Path> contestFile, boolean isRepository, PackageContext context) {
    this.isRepository = isRepository;
    this.root = root;
    this.context = context;
    contest =
        new Lazy<>(
            () -> {
              Optional<Path> file = contestFile.or(() -> contestFileIn(root));
              return file.isEmpty() ? Optional.empty() : Optional.of(ContestFile.read(file.get()));
            });
  }

  /**
   * The problems of the contest around the working folder. Outside a contest, those that ship with
   * the tool.
   */
  public static Problems aroundTheUser(PackageContext context) {
    Path here = Path.of("").toAbsolutePath();
    Optional<Path> file =
        ContestFolder.around(here).map(folder -> here.relativize(folder.resolve(ContestFile.NAME)));
    return new Problems(context.shipped(), file, file.isPresent(), context);
  }

  /** The package in which the working folder lies, as an absolute path. */
  public static Optional<String> current() {
    return ContestFolder.upwardsFrom(Path.of(""))
        .filter(folder -> Formats.isPackage(folder) || contestFileIn(folder).isPresent())
        .findFirst()
        .filter(Formats::isPackage)
        .map(Path::toString);
  }

  /** The folder of the contest file, if there is one. */
  public Optional<Path> contestFolder() throws IOException {
    return contest.get().map(ContestFile::folder);
  }

  /**
   * The folder in which the contest keeps its problems: problems/ if it exists and no package lies
   * beside it.
   */
  public Optional<Path> folderOfTheContestsProblems() throws IOException {
    Optional<Path> folder = contestFolder();
    if (folder.isEmpty()
        || Leftovers.listWithout(folder.get()).stream()
            .anyMatch(one -> Formats.isPackage(one) || isZip(one))) {
      return folder;
    }
    return folder.map(top -> top.resolve("problems")).filter(Files::isDirectory).or(() -> folder);
  }

  /** Adds a problem to the contest, if its file has a list of problems. */
  public void addToTheContest(Path problem) throws IOException {
    if (contest.get().isPresent()) {
      contest.get().get().add(problem);
    }
  }

  /** Whether the text is the name or the path of a problem. */
  public boolean has(String given) throws IOException {
    try {
      pathOf(given);
      return true;
    } catch (Fault unknown) {
      return listed(given).isPresent();
    }
  }

  private static Optional<Path> contestFileIn(Path folder) {
    return Optional.of(folder.resolve(ContestFile.NAME)).filter(Files::exists);
  }

  public PackageContext context() {
    return context;
  }

  public Path root() {
    return root;
  }

  public Problem get(String given) throws IOException {
    Problem problem = open(pathOf(given));
    // A problem in our own format keeps its name, because the seeds of its tests depend on it.
    return listed(given)
        .filter(any -> !problem.follows(Policy.SEEDED_TESTS))
        .map(one -> one.appliedTo(problem))
        .orElse(problem);
  }

  /** The named problems, or all of them if none is named. */
  public List<Problem> select(List<String> given) throws IOException {
    return entriesOf(given).stream().map(ProblemSet.Entry::problem).toList();
  }

  /** Like {@link #select}, with the problems' labels and the data of the contest file. */
  public ProblemSet problemSet(List<String> given, Progress progress) throws IOException {
    Optional<ContestFile> file = contest.get();
    file.ifPresent(one -> one.warnings().forEach(progress::warn));
    return new ProblemSet(
        file.isEmpty() ? Optional.empty() : Optional.of(file.get().contestInfo()),
        entriesOf(given));
  }

  private List<ProblemSet.Entry> entriesOf(List<String> given) throws IOException {
    List<String> wanted = given.isEmpty() ? names() : given;
    boolean keepsLabels = true;
    for (String one : wanted) {
      keepsLabels &= listed(one).isPresent();
    }
    Map<String, Path> paths = new HashMap<>();
    List<ProblemSet.Entry> entries = new ArrayList<>();
    Map<String, Problem> opened = new HashMap<>();
    Faults faults = new Faults();
    for (String one : wanted) {
      faults.attempt(() -> opened.put(one, get(one)));
    }
    faults.throwIfAny();
    for (String one : wanted) {
      Path path = pathOf(one);
      Problem problem = Objects.requireNonNull(opened.get(one));
      Path namesake = paths.putIfAbsent(problem.name(), path);
      if (namesake == null) {
        entries.add(
            new ProblemSet.Entry(
                problem,
                keepsLabels
                    ? listed(one).orElseThrow().badge()
                    : ProblemSet.Badge.plain(problem.name(), entries.size())));
      } else if (!Files.isSameFile(namesake, path)) {
        throw Fault.usage(namesake + " and " + path + " have the same name; give one at a time");
      }
    }
    return entries;
  }

  /**
   * The problems of the contest. If its file lists none, they are the packages beside it or in
   * problems/.
   */
  private List<ContestFile.Listed> findListed() throws IOException {
    Optional<ContestFile> file = contest.get();
    if (file.isEmpty() || !file.get().entries().isEmpty()) {
      return file.map(ContestFile::listed).orElse(List.of());
    }
    List<ContestFile.Listed> found = new ArrayList<>();
    for (Path path : inOrder(Leftovers.listWithout(folderOfTheContestsProblems().orElseThrow()))) {
      String id = PackageZip.stemOf(path);
      if (Formats.isPackage(path) || (isZip(path) && !Formats.isPackage(path.resolveSibling(id)))) {
        found.add(
            new ContestFile.Listed(
                ProblemSet.Badge.plain(id, found.size()),
                path.normalize(),
                path.toString(),
                Optional.empty()));
      }
    }
    return found;
  }

  /** Finds a problem of the contest by its id, or else by a path that leads to it. */
  private Optional<ContestFile.Listed> listed(String given) throws IOException {
    String bare = given.replaceFirst("/+$", "");
    Optional<ContestFile.Listed> found =
        listed.get().stream().filter(one -> one.badge().id().equals(bare)).findAny();
    for (ContestFile.Listed one : listed.get()) {
      if (found.isEmpty()
          && new File(given).exists()
          && Files.exists(one.path())
          && Files.isSameFile(one.path(), Path.of(given))) {
        found = Optional.of(one);
      }
    }
    return found;
  }

  private static List<Path> inOrder(List<Path> paths) {
    Map<Path, Long> positions =
        paths.stream().collect(Collectors.toMap(path -> path, Manifest::positionIn));
    return paths.stream().sorted(Comparator.comparing(positions::get)).toList();
  }

  private static boolean isZip(Path path) {
    return Files.isRegularFile(path) && PackageZip.hasZipExtension(path);
  }

  /** The names of all problems, in their order. */
  public List<String> names() throws IOException {
    if (isRepository && listed.get().isEmpty()) {
      throw Fault.usage(
          contest.get().orElseThrow().file()
              + ": the contest has no problem yet; make one with 'contest new NAME'");
    }
    List<String> names =
        listed.get().isEmpty()
            ? inOrder(namesIfAny().stream().map(root::resolve).toList()).stream()
                .map(FileTrees::name)
                .toList()
            : listed.get().stream().map(one -> one.badge().id()).toList();
    if (names.isEmpty()) {
      throw Fault.usage(root + ": holds no problem folders");
    }
    return names;
  }

  /** Whether its name alone finds this problem. */
  public boolean hasByName(Problem problem) throws IOException {
    return contest.get().isEmpty() && problem.folder().equals(root.resolve(problem.name()));
  }

  private Problem open(Path path) throws IOException {
    context.machine().hide(List.of(path));
    if (Files.isDirectory(path)) {
      return open(FileTrees.name(path), path, context);
    }

    Path top = PackageZip.unpack(path, context.machine().workspace());
    PackageContext inside = context.confinedTo(top);
    if (Formats.isPackage(top)) {
      return open(StringUtils.substringBeforeLast(FileTrees.name(path), "."), top, inside);
    }
    List<Path> held = Leftovers.listWithout(top).stream().filter(Formats::isPackage).toList();
    if (held.size() != 1) {
      throw Fault.usage(
          path
              + (held.isEmpty()
                  ? ": holds no problem.yaml, problem.xml or task.yaml at its top"
                  : ": holds "
                      + held.size()
                      + " problems; unpack it, and name its folder with --problems"));
    }
    return open(FileTrees.name(held.get(0)), held.get(0), inside);
  }

  private static Problem open(String name, Path folder, PackageContext context) throws IOException {
    Optional<String> unread =
        Formats.unreadFormatOf(folder).filter(any -> !Formats.isPackage(folder));
    if (unread.isPresent()) {
      throw Fault.usage(folder + ": " + unread.get());
    }
    return Formats.read(name, folder, context);
  }

  /** The folder or the zip of a problem. */
  public Path pathOf(String given) throws IOException {
    // Shell completion leaves a slash after a folder's name.
    String bare = given.replaceFirst("/+$", "");
    Optional<ContestFile.Listed> entry = listed(given);
    if (entry.isPresent()) {
      return pathOf(entry.get());
    }
    // A problem that the contest does not list yet comes before one of ours with the same name.
    Optional<Path> unlisted =
        folderOfTheContestsProblems()
            .filter(any -> isRepository && bare.matches("\\w[\\w.-]*"))
            .map(folder -> folder.resolve(bare).normalize())
            .filter(Formats::isPackage);
    if (unlisted.isPresent()) {
      return underItsOwnName(unlisted.get());
    }
    List<String> names = namesIfAny();
    if (names.contains(bare)) {
      return root.resolve(bare);
    }
    if (new File(given).isFile() && PackageZip.hasZipExtension(Path.of(given))) {
      return Path.of(given);
    }
    if (!new File(given).isDirectory()
        || !(Formats.isPackage(Path.of(given))
            || Formats.unreadFormatOf(Path.of(given)).isPresent())) {
      throw Fault.usage(
          "unknown problem '"
              + given
              + "'; "
              + ((isRepository || names.isEmpty()) && listed.get().isEmpty()
                  ? contestFolder().filter(any -> isRepository).orElse(root)
                      + " holds no problem folders"
                  : "there are " + String.join(", ", names()))
              + (new File(given).isDirectory()
                  ? ". That folder has no " + Manifest.FILE + " or " + PolygonPackage.FILE
                  : ""));
    }
    for (String name : names) {
      if (Files.isSameFile(root.resolve(name), Path.of(given))) {
        return root.resolve(name);
      }
    }
    return underItsOwnName(Path.of(bare));
  }

  /** The name of the folder is part of every test's seed, so a link must not change it. */
  private static Path underItsOwnName(Path folder) throws IOException {
    Path real = folder.toRealPath();
    return FileTrees.name(folder).equals(FileTrees.name(real)) ? folder : real;
  }

  private Path pathOf(ContestFile.Listed entry) throws IOException {
    Path path = entry.path();
    if (Formats.isPackage(path) || isZip(path) || Formats.unreadFormatOf(path).isPresent()) {
      return isZip(path) ? path : underItsOwnName(path);
    }
    String name = FileTrees.name(path);
    if (path.equals(contest.get().orElseThrow().file().resolveSibling(name).normalize())
        && namesIfAny().contains(name)) {
      return root.resolve(name);
    }
    throw Fault.usage(entry.place() + ": there is no problem at " + path);
  }

  private List<String> namesIfAny() throws IOException {
    return Leftovers.listWithout(root).stream()
        .filter(Formats::isMeantAsAProblem)
        .map(FileTrees::name)
        .toList();
  }
}

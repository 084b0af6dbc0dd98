package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;

/**
 * A language with its tool on this machine.
 *
 * @param folders the folders that must be visible in the sandbox for the tool to work
 */
public record Toolchain(Language language, Path tool, List<Path> folders) {
  private static final int LONGEST_SHEBANG = 256;
  private static final String JAVA_HOME = System.getProperty("java.home");

  /** The first of these tools that the machine has. */
  static Optional<Toolchain> locate(Language language, List<String> names, Tools tools)
      throws IOException {
    for (String name : names) {
      Optional<Path> tool = tools.find(name.replace("{java_home}", JAVA_HOME));
      List<String> moreFolders = List.of();
      if (tool.isPresent() && !language.locate().isEmpty()) {
        // Version managers put shims on PATH, which cost time and do not work in a sandbox.
        List<String> ask = new Toolchain(language, tool.get(), List.of()).fill(language.locate());
        Optional<Tools.Reply> reply = tools.run(ask);
        tool = reply.flatMap(Tools.Reply::firstLine).flatMap(tools::find);
        moreFolders = reply.stream().flatMap(told -> told.stdout().lines().skip(1)).toList();
      }
      if (tool.isPresent()) {
        // The name is kept even if it is a link, because the behaviour of clang++ depends on its
        // name.
        Path named =
            tool.get().resolveSibling(".").toRealPath().resolve(FileTrees.name(tool.get()));
        return Optional.of(new Toolchain(language, named, folders(language, named, moreFolders)));
      }
    }
    return Optional.empty();
  }

  /** Fills in the placeholders that depend on the machine alone. */
  List<String> fill(List<String> template) {
    return template.stream()
        .map(word -> word.replace("{tool}", tool.toString()).replace("{java_home}", JAVA_HOME))
        .map(word -> word.replace("{tool_home}", tool.resolveSibling("..").normalize().toString()))
        .toList();
  }

  /** The tool as its users call it, such as pypy3. */
  public String toolName() {
    return FileTrees.name(tool);
  }

  /** Changes when the tool is upgraded. */
  public String stamp() throws IOException {
    return tool.toRealPath()
        + " "
        + Files.size(tool)
        + " "
        + Files.getLastModifiedTime(tool)
        + " "
        + folders;
  }

  private static List<Path> folders(Language language, Path tool, List<String> more)
      throws IOException {
    List<Path> folders = new ArrayList<>(List.of(installation(tool.toRealPath()), tool));
    // A tool that pip installed is a script, and its Python may be installed anywhere.
    String opening = Data.of(tool).start(LONGEST_SHEBANG);
    Path interpreter =
        Path.of(opening.startsWith("#!/") ? opening.substring(2).split("[\\s\\x00]", 2)[0] : "");
    if (FileTrees.name(interpreter).startsWith("python") && Files.exists(interpreter)) {
      folders.add(installation(interpreter.toRealPath()));
    }
    if (Stream.of(language.tools(), language.compile(), language.run())
        .flatMap(List::stream)
        .anyMatch(word -> word.contains("{java_home}"))) {
      folders.add(Path.of(JAVA_HOME));
    }
    for (String name : Stream.concat(language.visible().stream(), more.stream()).toList()) {
      Path folder = Path.of(name.replace("{java_home}", JAVA_HOME));
      if (folder.isAbsolute() && Files.exists(folder)) {
        folders.add(folder);
      }
    }
    return folders.stream().distinct().toList();
  }

  /**
   * Returns the folder above bin if it looks like the tool's installation folder, and otherwise
   * only the tool.
   */
  private static Path installation(Path tool) {
    Path bin = tool.resolveSibling(".").normalize();
    Path prefix = bin.resolve("..").normalize();
    boolean ownPrefix =
        prefix.getParent() != null
            && FileTrees.name(bin).equals("bin")
            && !FileTrees.name(prefix).equals(".local")
            && !prefix.equals(Path.of(System.getProperty("user.home")));
    return ownPrefix ? prefix : tool;
  }
}

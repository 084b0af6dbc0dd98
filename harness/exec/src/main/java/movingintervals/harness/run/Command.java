package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A program to start.
 *
 * @param words the executable and its arguments, in which {@link #FOLDER} is replaced by the folder
 * @param folder holds the program's own files
 * @param building whether the program works in that folder and may write to it, as a compiler does
 * @param toolchain other folders that the program has to read
 * @param arguments more arguments after the words, in which nothing is replaced
 * @param workingFolder the folder in which the program starts, if it exchanges files with the
 *     harness
 * @param talking whether the reader of its stdout must notice at once when the program closes it
 * @param readOnly whether the program is forbidden to write any file
 */
public record Command(
    List<String> words,
    Path folder,
    boolean building,
    List<Path> toolchain,
    List<String> arguments,
    Optional<Path> workingFolder,
    boolean talking,
    boolean readOnly) {
  public static final String FOLDER = "{dir}";

  public Command(List<String> words, Path folder, boolean building, List<Path> toolchain) {
    this(words, folder, building, toolchain, List.of(), Optional.empty(), false, false);
  }

  public Command in(WorkingFolder working, List<String> newArguments) throws IOException {
    return new Command(
        words,
        folder,
        building,
        toolchain,
        newArguments,
        Optional.of(working.path()),
        talking,
        readOnly);
  }

  /** The command in this folder, with more arguments after its own. */
  public Command followedBy(WorkingFolder working, List<String> more) throws IOException {
    return in(working, Stream.concat(arguments.stream(), more.stream()).toList());
  }

  Command whoseSilenceIsHeard() {
    return new Command(
        words, folder, building, toolchain, arguments, workingFolder, true, readOnly);
  }

  public Command withoutWriting() {
    return new Command(words, folder, building, toolchain, arguments, workingFolder, talking, true);
  }

  List<String> wordsWithFolderAt(String path) {
    return Stream.concat(words.stream().map(word -> word.replace(FOLDER, path)), arguments.stream())
        .toList();
  }
}

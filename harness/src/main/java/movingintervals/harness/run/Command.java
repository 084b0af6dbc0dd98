package movingintervals.harness.run;

import java.nio.file.Path;
import java.util.List;

/**
 * A program to start.
 *
 * @param words the executable and its arguments, in which {@link #FOLDER} stands for the folder
 * @param folder holds the program's own files
 * @param building whether the program works in that folder and may write to it, as a compiler does
 * @param toolchain other folders that it has to read
 */
public record Command(List<String> words, Path folder, boolean building, List<Path> toolchain) {
  public static final String FOLDER = "{dir}";

  List<String> wordsWithFolderAt(String path) {
    return words.stream().map(word -> word.replace(FOLDER, path)).toList();
  }
}

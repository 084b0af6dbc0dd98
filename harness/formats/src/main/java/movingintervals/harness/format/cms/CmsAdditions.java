package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;

/**
 * Adds a test as a file in gen/, and a line at the end of gen/GEN that copies it.
 *
 * @param isPossible false if stored tests, or their number in task.yaml, would have to change too
 */
record CmsAdditions(
    Path folder, AllowedFolders allowedFolders, TestOptions options, boolean isPossible)
    implements TestAdditions {
  @Override
  public void requirePossible(String name) throws IOException {
    if (!isPossible) {
      throw Fault.usage(
          folder
              + ": a test can be added only to the last subtask of "
              + GenFile.PATH
              + ", in a task without n_input and without stored tests");
    }
    if (!name.matches("\\w[\\w-]{0,63}")) {
      throw Fault.usage(
          "a test's name is up to 64 letters, digits, '-' and '_', not '" + name + "'");
    }
    FileTrees.requireWritableFolder(allowedFolders.require(folder.resolve("gen")));
    FileTrees.requireFree(folder.resolve(pathOf(name)));
  }

  private static String pathOf(String name) {
    return "gen/" + name + ".txt";
  }

  @Override
  public String add(
      String name, String purpose, TestData test, Optional<GeneratorCall> generatorCall)
      throws IOException {
    requirePossible(name);
    Path gen = folder.resolve(GenFile.PATH).toRealPath();
    int number = GenFile.read(gen).lines().size();
    byte[] saved = Files.readAllBytes(gen);
    String old = UserFiles.decodeExactly(gen, saved);
    String lineEnd = old.contains("\r\n") ? "\r\n" : "\n";
    FileTrees.writeNew(folder.resolve(pathOf(name)), test.input());
    FileTrees.writeAtomically(
        gen,
        UserFiles.encodeLike(
            saved, old + (old.endsWith("\n") ? "" : lineEnd) + "#COPY: " + pathOf(name) + lineEnd));
    return "secret/" + CmsTests.codeOf(number);
  }
}

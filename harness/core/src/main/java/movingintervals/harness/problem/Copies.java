package movingintervals.harness.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * How many processes of a solution run at once, and how they talk. If there are several, each gets
 * its number, from 0, as its last argument.
 *
 * @param usePipes whether each gets the paths of two named pipes, to read and to write, and does
 *     not use stdin and stdout
 */
public record Copies(int count, boolean usePipes) {
  public static final Copies ONE = new Copies(1, false);
  public static final int MOST = 64;

  private static final Conversation.Pipes PIPES =
      new Conversation.Pipes("from-manager", "to-manager");

  /**
   * Runs the conversation. Each copy has a working folder of its own, and the caller keeps that of
   * the first.
   */
  public Conversation.Ending talkTo(
      PassController.TestSession session,
      WorkingFolder first,
      FailableSupplier<WorkingFolder, IOException> newFolder,
      FailableFunction<WorkingFolder, Conversation.Party, IOException> solutionIn)
      throws IOException {
    List<WorkingFolder> folders = new ArrayList<>(List.of(first));
    try {
      while (folders.size() < count) {
        folders.add(newFolder.get());
      }
      List<Conversation.Party> copies = new ArrayList<>();
      for (WorkingFolder folder : folders) {
        Conversation.Party plain = solutionIn.apply(folder);
        copies.add(
            equals(ONE)
                ? plain
                : new Conversation.Party(
                    plain.command().followedBy(folder, argumentsOf(copies.size())),
                    plain.limits(),
                    usePipes ? List.of(PIPES) : List.of(),
                    Data.EMPTY));
      }
      return session.talkTo(copies);
    } finally {
      folders.stream().skip(1).forEach(WorkingFolder::close);
    }
  }

  private List<String> argumentsOf(int copy) {
    List<String> words =
        new ArrayList<>(usePipes ? List.of(PIPES.input(), PIPES.output()) : List.of());
    if (count > 1) {
      words.add(Integer.toString(copy));
    }
    return words;
  }
}

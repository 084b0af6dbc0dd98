package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.Intervals;
import movingintervals.algorithms.Reduction;
import movingintervals.arrange.BadInputException;
import movingintervals.arrange.ReductionInput;
import movingintervals.arrange.TargetSpec;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Reduce an instance of an NP-hard problem to intervals.",
    footer = {
      "%nLines for bin-packing: bins K, capacity B, items SIZE..., and perhaps packing BIN...",
      "Lines for a clique: colours COLOUR..., edge U V for each, and perhaps clique VERTEX...",
      "Lines for grid-tiling: size K, cell ROW COLUMN U V... for each, and perhaps tiling U... V...",
      "Bins, vertices, colours, rows and columns count from 0.",
      "%nExample: contest reduce bin-packing items.txt | contest arrange join"
    })
final class ReduceCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "bin-packing, clique-kappa, clique-tau or grid-tiling.")
  private ReductionInput.Kind kind;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "Default: stdin.")
  private Path file = STDIN;

  @Option(names = "--circle", description = "For a closed curve as long as the target.")
  private boolean onCircle;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    ReductionInput question =
        new ReductionInput(nameOf(file), UserFiles.decode(read(session.host(), file)), kind);
    Reduction reduction = question.reduction();
    Optional<long[]> positions = positions(question, reduction);
    StringBuilder text =
        new StringBuilder(TargetSpec.commentFor(onCircle, reduction.target().end()));
    text.append("# the answer is yes exactly if " + reduction.moves() + " moves suffice\n");
    text.append(positions.isPresent() ? "start end position\n" : "");
    Intervals intervals = reduction.intervals();
    for (int i = 0; i < intervals.size(); i++) {
      text.append(intervals.start(i)).append(' ').append(intervals.end(i));
      text.append(positions.isPresent() ? " " + positions.get()[i] : "").append('\n');
    }
    console.print(text.toString());
    return 0;
  }

  private static Optional<long[]> positions(ReductionInput question, Reduction reduction) {
    try {
      return question.arrangement(reduction).map(Arrangement::positions);
    } catch (BadInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw Fault.invalid(String.valueOf(e.getMessage()));
    }
  }
}

package movingintervals.harness.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.Arranger;
import movingintervals.algorithms.Goal;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Method;
import movingintervals.algorithms.Result;
import movingintervals.arrange.DecimalMark;
import movingintervals.arrange.IntervalFile;
import movingintervals.arrange.TargetSpec;
import movingintervals.drawing.Legend;
import movingintervals.drawing.Scene;
import movingintervals.harness.output.SignedFile;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Move as few intervals as possible to reach a goal.",
    footer = "%nExample: contest arrange cover sensors.csv --target 0,100")
final class ArrangeCommand extends Subcommand {
  private static final int PIECE = 1 << 15;

  @Parameters(
      index = "0",
      paramLabel = "GOAL",
      description = "pack, cover, join, j-pack, j-cover or tile.")
  private Goal goal;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Lines of 'start end', or CSV. Default: stdin.")
  private Path file = STDIN;

  @Option(
      names = "--target",
      paramLabel = "FROM,TO",
      description = "The target interval. Every goal except join needs one.")
  private @Nullable String target;

  @Option(
      names = "--circle",
      paramLabel = "C",
      description =
          "In place of a target: a closed curve of length C, for pack, cover, j-pack and tile.")
  private @Nullable String circle;

  @Option(names = "--max-moves", paramLabel = "T", description = "Give up beyond T moves.")
  private int maxMoves = Integer.MAX_VALUE;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "fastest (default), window, table, layers, penalty, bitset or mixed.")
  private Method method = Method.FASTEST;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "The budget of a search (default: 10).")
  private double seconds = 10;

  @Option(
      names = "--memory",
      paramLabel = "MIB",
      description = "The memory limit of a search (default: 256, at most half the heap).")
  private int memoryMiB = 256;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, if the file does not tell.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--round",
      paramLabel = "PLACES",
      description = "Round every number to this number of decimal places.")
  private @Nullable Integer places;

  @Option(
      names = "--all-rows",
      description = "Take every row for an interval, and none for a summary.")
  private boolean allRows;

  @Option(names = "--svg", paramLabel = "OUT", description = "Draw before and after as a picture.")
  private @Nullable Path svgFile;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    if (goal == Goal.JOIN && target != null) {
      throw Fault.usage("join takes no --target");
    }
    if (circle != null && target != null) {
      throw Fault.usage("--circle takes the place of --target");
    }
    if (places != null && places < 0) {
      throw Fault.usage("--round takes a number of places from 0 up");
    }
    IntervalFile given =
        new IntervalFile(
            nameOf(file),
            UserFiles.decode(read(session.host(), file)),
            Optional.ofNullable(target)
                .map(text -> new TargetSpec(false, text, "--target"))
                .or(
                    () ->
                        Optional.ofNullable(circle)
                            .map(text -> new TargetSpec(true, text, "--circle"))),
            Optional.ofNullable(decimalMark),
            places == null ? OptionalInt.empty() : OptionalInt.of(places),
            allRows,
            console::warn);
    if (svgFile != null && given.intervals().size() > Scene.MAX_IN_PICTURE) {
      throw Fault.usage(
          nameOf(file) + ": --svg draws at most " + Scene.MAX_IN_PICTURE + " intervals");
    }
    Result result = arrange(given);
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
    if (!(result instanceof Arrangement best)) {
      return explainFailure(result, console);
    }
    long[] positions = best.positions();
    Scene scene =
        new Scene(
            given.intervals(),
            positions,
            given.target().filter(any -> goal != Goal.JOIN),
            given::spell);
    if (svgFile != null) {
      SignedFile.write(
          svgFile, (given.isCircle() ? scene.ring() : scene.picture(Legend.PLAIN)).orElseThrow());
    }
    if (json) {
      printJson(best.moved(), positions, given, console);
    } else {
      console.print(best.moved() + " of " + positions.length + " moved");
      scene.tellMoves(console::print);
      scene.sketch().ifPresent(sketch -> console.print("\n" + sketch));
    }
    return 0;
  }

  /**
   * Prints the JSON by hand, so that no decimal is rounded to a double. A long output is printed in
   * pieces.
   */
  private static void printJson(int moved, long[] positions, IntervalFile given, Console console) {
    StringBuilder text = new StringBuilder("{\n  \"moved\" : " + moved + ",\n  \"positions\" : [ ");
    for (int i = 0; i < positions.length; i++) {
      text.append(i == 0 ? "" : ", ").append(given.spell(positions[i]));
      if (text.length() > PIECE) {
        console.printPart(text.toString());
        text.setLength(0);
      }
    }
    console.print(text + " ]\n}");
  }

  private Arranger arrangerFor(IntervalFile given) {
    if (goal == Goal.JOIN && !given.isCircle()) {
      return Arranger.join();
    }
    Interval ground =
        given.target().orElseThrow(() -> Fault.usage(goal + " needs --target FROM,TO"));
    return given.isCircle() ? Arranger.onCircle(goal, ground.end()) : Arranger.of(goal, ground);
  }

  private Result arrange(IntervalFile given) {
    long bytes = Math.min((long) memoryMiB << 20, Runtime.getRuntime().maxMemory() / 2);
    try {
      return arrangerFor(given)
          .withMethod(method)
          .withMaxMoves(maxMoves)
          .withBudget(BudgetOptions.duration("--time", seconds), bytes)
          .arrange(given.intervals());
    } catch (IllegalArgumentException e) {
      throw Fault.usage(String.valueOf(e.getMessage()));
    }
  }

  private int explainFailure(Result result, Console console) throws IOException {
    ObjectNode root = JsonNodeFactory.instance.objectNode().putNull("moved").putNull("positions");
    if (result instanceof Result.Refused refused) {
      console.error(
          nameOf(file)
              + ": "
              + refused.reason()
              + ". At least "
              + refused.atLeast()
              + " must move. --time and --memory raise the budget.");
      root.put("reason", refused.reason()).put("atLeast", refused.atLeast());
    } else if (result instanceof Result.Impossible impossible) {
      root.put("reason", impossible.reason());
      if (!json) {
        console.print("no arrangement: " + impossible.reason());
      }
    }
    if (json) {
      console.printJson(root);
    }
    return result instanceof Result.Refused ? Fault.BAD_USAGE : Fault.EXAMINED_THING_FAILED;
  }
}

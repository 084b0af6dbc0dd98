package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Printable;

/**
 * A command of Polygon's script. testlib computes its seed from all the arguments, so a request for
 * any random stream but the test's own adds one more argument.
 *
 * @param file the file of this test, if the command writes several tests at once; else empty
 */
record ScriptLine(String test, String place, JuryProgram program, List<String> words, String file)
    implements InputSource {
  @Override
  public DrawnInput draw(Request request) throws IOException {

    List<String> arguments =
        words.stream()
            .skip(1)
            .map(request.eachArgument())
            .collect(Collectors.toCollection(ArrayList::new));
    if (!request.stream().endsWith("/" + test)) {
      arguments.add(Long.toString(request.seed().number(request.stream()) >>> (Integer.SIZE + 1)));
    }
    String call = (words.get(0) + " " + Printable.command(arguments)).strip();
    String where = test + " (" + place + ", as '" + call + "')";
    try (WorkingFolder folder = program.newFolder()) {
      RunResult run = program.succeed(folder, arguments, Data.EMPTY, where, request.mode());
      Data input =
          file.isEmpty()
              ? run.output()
              : program.keep(
                  folder
                      .take(file)
                      .orElseThrow(
                          () -> program.fault("wrote no file '" + file + "' for " + where, run)));
      return new DrawnInput(input, "generator " + call);
    }
  }

  @Override
  public Optional<Call> call() {
    return Optional.of(
        new Call(
            words.get(0),
            String.join(" ", words.subList(1, words.size())),
            place,
            Seeding.FIXED_ARGUMENT));
  }
}

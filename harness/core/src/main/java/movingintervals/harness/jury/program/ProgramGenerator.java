package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputSource.Seeding;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Printable;

/**
 * A call of a program that prints an input.
 *
 * @param arguments in which {@link #SEED} and {@link #LONG_SEED} are yet to be filled in
 * @param test the name of the test that it is for
 */
public record ProgramGenerator(
    JuryProgram program, List<String> arguments, String place, String test) implements InputSource {
  public static final String SEED = "{seed}";
  public static final String LONG_SEED = "{long_seed}";

  @Override
  public DrawnInput draw(Request request) throws IOException {
    // The two seeds come from separate streams, so that the short seed does not reveal the long
    // one.
    String number = Long.toString(request.random().between(0, Integer.MAX_VALUE));
    String longNumber =
        Long.toString(request.seed().stream(request.stream() + " long").between(0, Long.MAX_VALUE));
    List<String> given = arguments.stream().map(request.eachArgument()).toList();
    List<String> words =
        given.stream()
            .map(word -> word.replace(SEED, number).replace(LONG_SEED, longNumber))
            .toList();
    String call = (program.fileName() + " " + Printable.command(words)).strip();
    DrawnInput draw =
        new DrawnInput(
            program.output(
                words, Data.EMPTY, test + " (" + place + ", as '" + call + "')", request.mode()),
            "generator " + call);
    return words.equals(given)
        ? draw
        : draw.madeBy(
            new GeneratorCall(
                new ProgramGenerator(program, given, place, test),
                program.file().toString(),
                Map.of(),
                given));
  }

  @Override
  public Optional<Call> call() {
    String line = String.join(" ", arguments);
    Seeding seeding =
        line.contains(LONG_SEED)
            ? Seeding.LONG_ARGUMENT
            : line.contains(SEED) ? Seeding.SHORT_ARGUMENT : Seeding.NONE;
    return Optional.of(new Call(program.fileName(), line, place, seeding));
  }
}

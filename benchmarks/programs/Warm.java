import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** Prints the least time, in ms, of many runs of the reference that it is compiled with. */
public final class Warm {
  private static final int RUNS = 50;

  public static void main(String[] args) throws IOException {
    byte[] input = System.in.readAllBytes();
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    long least = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      System.setIn(new ByteArrayInputStream(input));
      long start = System.nanoTime();
      Reference.main(args);
      least = Math.min(least, System.nanoTime() - start);
    }
    out.print(Math.round(least / 1e6));
    out.flush();
  }
}

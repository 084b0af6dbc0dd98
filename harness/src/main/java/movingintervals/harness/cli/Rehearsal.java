package movingintervals.harness.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import movingintervals.harness.support.FileTrees;

/** Runs the short commands once, so that the launcher can save the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Path home = Path.of(System.getProperty("contest.home", ""));
    InputStream intervals = new ByteArrayInputStream("0 1\n5 6\n".getBytes(StandardCharsets.UTF_8));
    Host host = new Host(intervals, nowhere, nowhere, Map.of(), home, false);
    for (Path problem : FileTrees.list(home.resolve("problems"))) {
      String name = FileTrees.name(problem);
      String input = problem.resolve("samples/1.in").toString();
      Contest.run(host, "solve", name, input);
      Contest.run(host, "validate", name, input);
      Contest.run(host, "check", name, input, problem.resolve("samples/1.ans").toString());
    }
    Contest.run(host, "arrange", "cover", "--target=0,2");
    Main.main(new String[] {"list", "--problems=" + home.resolve("problems")});
  }
}

package movingintervals.harness.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class ClassArchiveWarmUp {
  private ClassArchiveWarmUp() {}

  public static void main(String[] args) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Path home = Path.of(System.getProperty("contest.home", ""));
    InputStream intervals = new ByteArrayInputStream("0 1\n5 6\n".getBytes(StandardCharsets.UTF_8));
    Host host = new Host(intervals, nowhere, nowhere, Map.of(), home, false);
    List<Path> problems =
        FileTrees.list(home.resolve("problems")).stream().filter(Files::isDirectory).toList();
    for (Path problem : problems) {
      String name = FileTrees.name(problem);
      String input = problem.resolve("samples/1.in").toString();
      Contest.run(host, "solve", name, input);
      Contest.run(host, "validate", name, input);
      Contest.run(host, "check", name, input, problem.resolve("samples/1.ans").toString());
    }
    verifySmallCopy(problems.get(0), nowhere);
    Contest.run(host, "arrange", "cover", "--target=0,2");
    Main.main(new String[] {"list", "--problems=" + home.resolve("problems")});
  }

  /**
   * Runs verify with a separate cache, on a copy of the problem that has only the samples and the
   * reference.
   */
  private static void verifySmallCopy(Path problem, PrintWriter nowhere) throws IOException {
    Path home = Files.createTempDirectory("contest-rehearsal");
    try {
      Path copy = home.resolve("problems").resolve(FileTrees.name(problem));
      for (Path file : FileTrees.filesBelow(problem)) {
        String name = problem.relativize(file).toString();
        if (!name.matches("tests\\.yaml|submissions/(?!accepted/Reference\\.).*")) {
          FileTrees.writeNew(copy.resolve(name), Data.of(file));
        }
      }
      Files.writeString(
          copy.resolve("tests.yaml"), "format: 1\ntests: [{file: samples/1.in, name: again}]\n");
      Map<String, String> environment = Map.of("CONTEST_CACHE", home.resolve("cache").toString());
      Host host =
          new Host(InputStream.nullInputStream(), nowhere, nowhere, environment, home, false);
      Contest.run(host, "verify");
      Contest.run(host, "verify", "--incremental", "--json");
    } finally {
      FileTrees.remove(home);
    }
  }
}

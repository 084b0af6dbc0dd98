package movingintervals.harness.language;

import java.util.stream.Stream;
import movingintervals.harness.run.Command;
import movingintervals.harness.support.Yaml;

/**
 * What the tool may assume about a language. Code checks these traits, and not the language's name.
 *
 * @param namedByClass whether a source file must have the name of its public class
 */
public record Traits(Syntax syntax, WorkerKind worker, boolean namedByClass) {
  /** The syntaxes in which the tool can follow imports, join files or make mutants. */
  public enum Syntax {
    C("c"),
    CPP("cpp"),
    JAVA("java"),
    PYTHON("py"),
    PYTHON2("py2"),
    RUST("rs"),
    OTHER("");

    private final String extension;

    Syntax(String extension) {
      this.extension = extension;
    }

    public boolean isCOrCpp() {
      return this == C || this == CPP;
    }
  }

  /** How a worker runs a program on many small cases. */
  public enum WorkerKind {
    /** In a JVM that stays alive. */
    JVM,
    /** In forks of a Python interpreter. */
    PYTHON,
    /** In forks of the loaded program if it allows that, and else in new processes. */
    NATIVE,
    PROCESS
  }

  /** If the entry leaves out a trait, the default depends on the language's first extension. */
  static Traits read(Yaml entry, String extension) {
    Syntax syntax =
        entry
            .find("syntax")
            .map(word -> word.oneOf(Syntax.class))
            .orElseGet(
                () ->
                    Stream.of(Syntax.values())
                        .filter(
                            one ->
                                one == Syntax.JAVA
                                    ? entry.get("source").text().endsWith(".java")
                                    : one.extension.equals(extension))
                        .findFirst()
                        .orElse(Syntax.OTHER));
    WorkerKind usual =
        switch (syntax) {
          case JAVA -> WorkerKind.JVM;
          case PYTHON -> WorkerKind.PYTHON;
          default ->
              entry.get("run").texts().get(0).startsWith(Command.FOLDER)
                  ? WorkerKind.NATIVE
                  : WorkerKind.PROCESS;
        };
    return new Traits(
        syntax,
        entry.find("worker").map(word -> word.oneOf(WorkerKind.class)).orElse(usual),
        entry.find("named_by_class").map(Yaml::bool).orElse(syntax == Syntax.JAVA));
  }
}

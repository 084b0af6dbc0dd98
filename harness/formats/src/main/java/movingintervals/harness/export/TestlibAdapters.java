package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.jury.program.TestlibChecker;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.language.CppMain;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Traits;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Resources;

/** Converts a jury's programs to testlib's protocol. Programs of the ICPC format get an adapter. */
public record TestlibAdapters(ExportContents contents) {
  private static final Pattern MAY_EXIT_WITH_42 = Pattern.compile("\\b42\\b");
  private static final Pattern AWARDS_POINTS =
      Pattern.compile("\\bquitpi?\\s*\\(|\\b_points\\b|[\"']points\\b|score(_multiplier)?\\.txt");

  /**
   * Refuses a program that awards points, for a judge that has no checker scores or reads them
   * differently.
   */
  public void requireNoPoints(Source source) throws IOException {
    if (contents.problem().files().grading().filter(Grading::hasScores).isPresent()
        && contents.problem().jury().checker().mayAwardPoints()
        && (source.mentions(AWARDS_POINTS) || source.mentions(TestlibProtocol.MAY_END_PARTIALLY))) {
      throw contents.refusal("the points that " + FileTrees.name(source.file()) + " awards");
    }
  }

  /**
   * Whether the program may award a share of a test's points. It is refused if it awards points in
   * another way.
   */
  public boolean awardsShares(JuryCode code) throws IOException {
    if (code instanceof JuryCode.Testlib testlib) {
      if (testlib.awardsPercent()
          && !testlib.source().mentions(TestlibProtocol.MAY_END_PARTIALLY)) {
        return testlib.source().mentions(AWARDS_POINTS);
      }
      requireNoPoints(testlib.source());
    }
    return code instanceof JuryCode.Cms && contents.problem().files().grading().isPresent();
  }

  /** Refuses a program that asks for the test's group, for a judge that does not pass the group. */
  public void requireNoGroup(Source source) {
    if (source.mentions(TestlibChecker.ASKS_FOR_GROUP)) {
      throw contents.refusal("the group that " + FileTrees.name(source.file()) + " asks for");
    }
  }

  /** The checker's source. A built-in checker class is refused unless it has a C++ version. */
  public Source checker(JuryCode code) throws IOException {
    if (code instanceof JuryCode.Testlib testlib) {
      return testlib.source();
    }
    if (code instanceof JuryCode.Icpc icpc) {
      return adapted(icpc.source(), false);
    }
    if (code instanceof JuryCode.BuiltIn builtIn) {
      return cpp(
          BuiltInPrograms.cppVersionOf(code)
              .orElseThrow(
                  () ->
                      contents.refusal(
                          "the checker class " + builtIn.instance().getClass().getName()))
              .getBytes(UTF_8));
    }
    if (code instanceof JuryCode.Cms own) {
      throw contents.refusal(
          "the checker "
              + FileTrees.name(own.source().file())
              + ", which follows the protocol of CMS");
    }
    if (code instanceof JuryCode.None) {
      return cpp(Resources.text(TestlibAdapters.class, "accept.cpp").getBytes(UTF_8));
    }
    return code instanceof JuryCode.Tokens tokens
        ? comparison(tokens)
        : comparison(contents.tokenRule().orElseThrow());
  }

  public Source comparison(TokenRule rule) {
    return comparison(new JuryCode.Tokens(rule, false));
  }

  public Source comparison(JuryCode.Tokens tokens) {
    if (tokens.rule().spaceMatters()) {
      throw contents.refusal("the flag space_change_sensitive");
    }
    return cpp(TokenProgram.source(tokens));
  }

  public Source interactor(JuryCode code) throws IOException {
    return code instanceof JuryCode.Icpc icpc
        ? adapted(icpc.source(), true)
        : ((JuryCode.Testlib) code).source();
  }

  /**
   * A validator that exits with 0 for a valid input. Empty if it may exit with 42 and cannot be
   * adapted.
   */
  public Optional<Source> validator(JuryCode code) {
    Source source =
        code instanceof JuryCode.Icpc icpc ? icpc.source() : ((JuryCode.Testlib) code).source();
    if (code instanceof JuryCode.Testlib && !source.mentions(MAY_EXIT_WITH_42)) {
      return Optional.of(source);
    }
    if (source.language().syntax() == Traits.Syntax.JAVA) {
      return SingleFile.of(source)
          .map(
              single ->
                  single.withContent(
                      single
                          .text()
                          .replaceAll(
                              "\\bSystem\\.exit\\(",
                              "((java.util.function.IntConsumer) exitCode42 -> System.exit(exitCode42 == 42 ? 0 : exitCode42)).accept(")));
    }
    return wrapped(source, "validator", UnaryOperator.identity());
  }

  private Source adapted(Source source, boolean interactive) throws IOException {
    requireNoPoints(source);
    // Python's string literals are valid in C++ too.
    String arguments =
        contents.checkerArguments().stream()
            .map(word -> ", " + SingleFile.inPython(Source.asBytes(word)))
            .collect(Collectors.joining());
    return wrapped(
            source,
            "judge",
            template ->
                template
                    .replace("INTERACTIVE", interactive ? "1" : "0")
                    .replace(", ARGUMENTS", arguments))
        .orElseThrow(
            () ->
                contents.refusal(
                    "the output validator "
                        + FileTrees.name(source.file())
                        + ": only one in C++ or Python 3 gets an adapter"));
  }

  /** The program inside the adapter of this role. Empty unless it is in C++ or Python 3. */
  public static Optional<Source> wrapped(
      Source source, String role, UnaryOperator<String> filling) {
    String extension = source.language().extension();
    return SingleFile.of(source)
        .flatMap(
            single -> {
              Optional<String> program =
                  switch (extension) {
                    case "py" -> Optional.of(SingleFile.inPython(single.text()));
                    case "cpp" ->
                        CppMain.renamed(
                            single.text(),
                            role.equals("manager") ? "interactor_main" : "adapted_main");
                    default -> Optional.empty();
                  };
              return program.map(
                  code ->
                      single.withContent(
                          filling
                              .apply(
                                  Resources.text(
                                      TestlibAdapters.class, role + "." + extension + ".txt"))
                              .replace("PROGRAM", code)));
            });
  }

  private Source cpp(byte[] code) {
    Path name = Path.of("check.cpp");
    return new Source(code, name, contents.machine().languages().of(name));
  }
}

package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.testset.CaseMaker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run the checker. Exit codes are testlib's: 0 OK, 1 WA, 2 PE, 3 FAIL.",
    footer = "%nExample: ./a.out < my.in | contest check PROBLEM my.in -")
final class CheckCommand extends RunningCommand {
  private static final int FAIL = 3;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(index = "1", paramLabel = "INPUT", description = "The test.")
  private Path inputFile;

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "What the program printed.")
  private Path outputFile;

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "ANSWER",
      description = "Default: computed.")
  private @Nullable Path answerFile;

  @Override
  boolean parseWithoutOptions(List<String> arguments) {
    if (arguments.size() != 3 && arguments.size() != 4) {
      return false;
    }
    problemName = arguments.get(0);
    inputFile = Path.of(arguments.get(1));
    outputFile = Path.of(arguments.get(2));
    answerFile = arguments.size() == 4 ? Path.of(arguments.get(3)) : null;
    return true;
  }

  @Override
  int run(Session session) throws IOException {
    if (Stream.of(inputFile, outputFile, answerFile).filter(STDIN::equals).count() > 1) {
      throw Fault.usage("only one of the files can be '-'");
    }
    Host host = session.host();
    Problem problem = session.problems().get(problemName);
    CheckerResult check = check(problem.jury().checker(), testOf(problem, host), host);
    session.console().print(check.kind() + " " + check.comment());
    return switch (check.kind()) {
      case OK -> 0;
      case WA -> 1;
      case PE -> 2;
      case FAIL -> FAIL;
    };
  }

  private TestData testOf(Problem problem, Host host) throws IOException {
    String name = nameOf(inputFile);
    byte[] saved = read(host, inputFile);
    CaseMaker maker = new CaseMaker(problem);
    if (answerFile == null) {
      return maker.ofFile(inputFile, name, saved, Optional.empty());
    }
    TestOptions options = problem.optionsFor(inputFile);
    return new TestData(
        name,
        maker.tidied(name, saved, options),
        Data.of(UserFiles.withoutMark(read(host, answerFile))),
        options);
  }

  /** Checks the output as a contest judge would see it, so it is not converted from UTF-16. */
  private CheckerResult check(OutputChecker checker, TestData test, Host host) throws IOException {
    byte[] output;
    try {
      output = read(host, outputFile);
    } catch (Fault unreadable) {
      // As in testlib, output that cannot be read is the contestant's fault.
      CheckerResult jury = checker.check(test, test.answer());
      return jury.isOk() ? new CheckerResult(CheckerResult.Kind.PE, unreadable.getMessage()) : jury;
    }
    CheckerResult check = checker.check(test, Data.of(output));
    return UserFiles.declaredEncoding(output)
        .filter(encoding -> !check.isOk() && !encoding.equals(UTF_8))
        .map(
            encoding ->
                new CheckerResult(
                    check.kind(), "the output is in " + encoding + ": " + check.comment()))
        .orElse(check);
  }

  /** Exit codes 1 and 2 mean WA and PE in this command, so every fault exits with FAIL. */
  @Override
  int exitCodeOfFault(int usual) {
    return FAIL;
  }
}

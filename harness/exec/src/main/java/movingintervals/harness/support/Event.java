package movingintervals.harness.support;

import java.time.Duration;
import java.util.List;

/**
 * Something that long work reports while it runs. A renderer decides what to show, and in which
 * words.
 */
public sealed interface Event {
  /** Something that the user may want to know. */
  record Note(String text) implements Event {}

  /** Something that the user should act on. */
  record Warning(String text) implements Event {}

  /** A long part of the work on a problem begins. The count is its number of tests or programs. */
  record StageBegan(String problem, Stage stage, int count) implements Event {}

  /** A short step begins. Its subject is the name of a program or a tool, if it has one. */
  record StepBegan(Step step, String subject) implements Event {}

  /** The generation of a test begins. */
  record MakingTest(String test, int number, int total) implements Event {}

  /** A program has its result on a test. */
  record TestJudged(String problem, String program, String test, String verdict) implements Event {}

  /** These submissions are about to be judged on these tests. */
  record JudgingBegan(String problem, List<String> programs, List<String> tests) implements Event {}

  /** The state of a stress test. */
  record CasesTried(long cases, Duration elapsed) implements Event {}

  /** A smaller failing input has been found. */
  record InputShrunk(long numbers) implements Event {}

  /** The number of mutants that have been killed so far. */
  record MutantsKilled(int count) implements Event {}

  /** The search for inputs that these programs fail begins. */
  record SearchBegan(String problem, int suspects, int mutantsAlive, int mutantsKilled)
      implements Event {}

  /** The state of that search. */
  record SearchAdvanced(long cases, int holes, int mutantsAlive, Duration left) implements Event {}

  /** The long parts of the work. */
  enum Stage {
    MAKING_TESTS,
    JUDGING_THE_REFERENCE,
    TYPESETTING,
    TRYING_MUTANTS,
    CHOOSING_TESTS
  }

  /** The short steps of the work. */
  enum Step {
    COMPILING,
    PREPARING_A_TOOL,
    TIMING_THE_MACHINE,
    CHECKING_THE_JURY,
    LEARNING_THE_INPUT,
    PLANNING,
    CONFIRMING,
    MAKING_MUTANTS
  }
}

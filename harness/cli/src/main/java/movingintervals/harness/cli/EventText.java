package movingintervals.harness.cli;

import java.util.Locale;
import movingintervals.harness.support.Event;

/**
 * An event as a line for the terminal.
 *
 * @param isStatus whether it is a status line, which the next line replaces
 */
record EventText(String text, boolean isStatus) {
  static EventText of(Event event) {
    if (event instanceof Event.Note note) {
      return new EventText("note: " + note.text(), false);
    }
    if (event instanceof Event.Warning warning) {
      return new EventText("warning: " + warning.text(), false);
    }
    if (event instanceof Event.StageBegan began) {
      return new EventText(began.problem() + ": " + textOf(began), false);
    }
    if (event instanceof Event.JudgingBegan began) {
      return new EventText(
          began.problem() + ": judging " + began.programs().size() + " submissions", false);
    }
    if (event instanceof Event.SearchBegan began) {
      return new EventText(
          format(
              "%s: searching for failures of %d suspects and %d mutants; the tests have killed %d",
              began.problem(), began.suspects(), began.mutantsAlive(), began.mutantsKilled()),
          false);
    }
    return new EventText(statusOf(event), true);
  }

  private static String textOf(Event.StageBegan began) {
    return switch (began.stage()) {
      case MAKING_TESTS -> "making " + began.count() + " tests";

      case JUDGING_THE_REFERENCE -> "judging the reference";
      case TYPESETTING -> "typesetting";
      case TRYING_MUTANTS -> "trying " + began.count() + " mutations";
      case CHOOSING_TESTS -> "choosing and confirming tests for " + began.count() + " programs";
    };
  }

  private static String statusOf(Event event) {
    if (event instanceof Event.MakingTest making) {
      return making.number() + "/" + making.total() + " " + making.test();
    }
    if (event instanceof Event.TestJudged judged) {
      return judged.problem() + " " + judged.program() + " " + judged.test();
    }
    if (event instanceof Event.CasesTried tried) {
      double seconds = tried.elapsed().toNanos() / 1e9;
      return format(
          "%,d cases in %.0f s, %,.0f a second", tried.cases(), seconds, tried.cases() / seconds);
    }
    if (event instanceof Event.InputShrunk shrunk) {
      return "shrinking: " + shrunk.numbers() + " numbers";
    }
    if (event instanceof Event.MutantsKilled killed) {
      return killed.count() + " mutants killed by the tests";
    }
    if (event instanceof Event.SearchAdvanced state) {
      return format(
          "%,d cases, %d holes, %d mutants alive, %d s left",
          state.cases(), state.holes(), state.mutantsAlive(), state.left().toSeconds());
    }
    Event.StepBegan began = (Event.StepBegan) event;
    return switch (began.step()) {
      case COMPILING -> "compiling " + began.subject();
      case PREPARING_A_TOOL -> "preparing " + began.subject();
      case TIMING_THE_MACHINE -> "timing a fixed workload";
      case CHECKING_THE_JURY -> "checking the validator and the checker";
      case LEARNING_THE_INPUT -> "learning the form of the inputs";
      case PLANNING -> "trying shapes for the plan";
      case CONFIRMING -> "confirming a failure in a fresh process";
      case MAKING_MUTANTS -> "making the mutants of " + began.subject();
    };
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

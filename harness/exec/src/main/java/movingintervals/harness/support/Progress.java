package movingintervals.harness.support;

/** Receives the events of long work. Implementations are thread-safe. */
public interface Progress {
  void report(Event event);

  default void note(String text) {
    report(new Event.Note(text));
  }

  default void warn(String text) {
    report(new Event.Warning(text));
  }

  default void begin(String problem, Event.Stage stage, int count) {
    report(new Event.StageBegan(problem, stage, count));
  }

  default void begin(Event.Step step, Object subject) {
    report(new Event.StepBegan(step, subject.toString()));
  }
}

package movingintervals.harness.judge;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import movingintervals.harness.cache.Cache;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.run.Dialogue;
import movingintervals.harness.support.Data;

/** What a solution printed in one run, as files in the cache. They outlive the command. */
public record SavedRun(String folder) implements Serializable {
  /** The runs to save. */
  public enum Which {
    NONE,
    /** Each failed run, with its whole output and the ends of its stderr and dialogue. */
    FAILED,
    /** Every run, with all that it printed. */
    ALL;

    boolean includes(TestResult result) {
      return this == ALL || (this == FAILED && !result.passed());
    }
  }

  private record Key(Data output, Data stderr, Data dialogue) implements CacheKey {
    @Override
    public Section section() {
      return Section.OUTPUTS;
    }
  }

  static SavedRun of(Cache cache, Data output, String stderr, Dialogue dialogue)
      throws IOException {
    Key key = new Key(output, Data.of(stderr), Data.of(dialogue.text()));
    return new SavedRun(
        cache
            .folder(
                key,
                draft -> {
                  SavedRun files = new SavedRun(draft.toString());
                  key.output().copyTo(files.output());
                  key.stderr().copyTo(files.stderr());
                  key.dialogue().copyTo(files.dialogue());
                })
            .toString());
  }

  public Path output() {
    return Path.of(folder, "output");
  }

  public Path stderr() {
    return Path.of(folder, "stderr");
  }

  public Path dialogue() {
    return Path.of(folder, "dialogue");
  }
}

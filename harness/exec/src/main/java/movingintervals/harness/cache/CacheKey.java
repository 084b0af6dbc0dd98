package movingintervals.harness.cache;

import java.io.Serializable;

/** Names an entry of the cache. A key is a record of everything that was read to make the entry. */
public interface CacheKey {
  default Section section() {
    return Section.RESULTS;
  }

  /** The key of a small value, and not of a folder. */
  @SuppressWarnings("UnusedTypeParameter") // it ties the key to the type of its value
  interface Value<T extends Serializable> extends CacheKey {}

  /**
   * A folder of the cache. Each has its own limit, so that many small entries never cause the
   * removal of a large one.
   */
  enum Section {
    PROGRAMS(600),
    TOOLCHAINS(12),
    TESTS(24),
    PACKAGES(8),
    OUTPUTS(40),
    RESULTS(1500);

    final int mostEntries;

    Section(int mostEntries) {
      this.mostEntries = mostEntries;
    }
  }
}

package movingintervals.harness.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import movingintervals.harness.support.Data;

/** Counts the cases that a stress test has tried, in bounded memory. Thread-safe. */
final class CaseTally {
  private static final int MOST_DISTINCT = 1 << 18;
  private static final long QUICK_NANOS = 10_000_000;

  /** The counts for one source. */
  private static final class Share {
    private long cases;
    private long nanos;
    private long firstHash;
    private boolean varies;
  }

  private final Map<String, Share> shares = new LinkedHashMap<>();
  private final Set<Long> hashes = new HashSet<>();
  private final List<String> withCases = new ArrayList<>();
  private long runs;
  private long checksum;

  CaseTally(List<CaseSource> sources) {
    sources.forEach(source -> shares.put(source.name(), new Share()));
    sources.stream()
        .filter(source -> source.count() > 0)
        .forEach(source -> withCases.add(source.name()));
  }

  /** Records the time of one attempt, and its case if there is one. */
  void add(CaseSource source, Optional<Case> tried, long nanos) throws IOException {
    CRC32C first = new CRC32C();
    CRC32 second = new CRC32();
    try (InputStream in =
        new CheckedInputStream(
            new CheckedInputStream(tried.map(Case::input).orElse(Data.EMPTY).open(), first),
            second)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    long hash = first.getValue() << Integer.SIZE | second.getValue();
    synchronized (this) {
      Share share = Objects.requireNonNull(shares.get(source.name()));
      share.nanos += nanos;
      if (tried.isPresent()) {
        share.firstHash = share.cases++ == 0 ? hash : share.firstHash;
        share.varies |= hash != share.firstHash;
        runs++;
        checksum += first.getValue();
        if (hashes.size() < MOST_DISTINCT) {
          hashes.add(hash);
        }
      }
    }
  }

  /**
   * Whether the source has had cases, and they were so short that waiting for a core does them no
   * harm.
   */
  synchronized boolean isQuick(CaseSource source) {
    Share share = Objects.requireNonNull(shares.get(source.name()));
    return share.nanos < share.cases * QUICK_NANOS;
  }

  synchronized long runs() {
    return runs;
  }

  synchronized StressSearch.Summary summary(double seconds, int unconfirmed, String method) {
    Map<String, StressSearch.SourceSummary> sources = new LinkedHashMap<>();
    shares.forEach(
        (name, share) ->
            sources.put(name, new StressSearch.SourceSummary(share.cases, share.nanos / 1e9)));
    long repeats =
        Optional.ofNullable(shares.get(JurySources.GENERATOR))
            .filter(share -> !share.varies)
            .map(share -> share.cases)
            .orElse(0L);
    return new StressSearch.Summary(
        runs,
        hashes.size(),
        hashes.size() < MOST_DISTINCT,
        repeats,
        seconds,
        sources,
        checksum,
        unconfirmed,
        method,
        withCases.stream()
            .filter(name -> Objects.requireNonNull(shares.get(name)).cases == 0)
            .toList());
  }
}

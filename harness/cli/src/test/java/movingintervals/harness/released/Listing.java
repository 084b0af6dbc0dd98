package movingintervals.harness.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Facts that users rely on, by subject. In a file a subject starts its line, and its facts are
 * indented below it. A release's facts must stay true, and more may join them.
 */
public final class Listing {
  public static final Path RELEASED = Path.of("src/test/resources/released");
  public static final Path TODAY = Path.of("target/released");

  /** Starts a fact that burdens users. It may go, but a released subject may not gain one. */
  public static final String DEMANDS = "demands ";

  private final Map<String, Set<String>> factsBySubject = new TreeMap<>();

  public static Listing released(String file) throws IOException {
    Listing listing = new Listing();
    String subject = "";
    for (String line : Files.readAllLines(RELEASED.resolve(file))) {
      if (line.startsWith(" ")) {
        listing.add(subject, line.strip());
      } else {
        subject = line;
      }
    }
    return listing;
  }

  public Listing add(String subject, String fact) {
    factsBySubject.computeIfAbsent(subject, any -> new TreeSet<>()).add(fact);
    return this;
  }

  Map<String, Set<String>> factsBySubject() {
    return Collections.unmodifiableMap(factsBySubject);
  }

  /** Saves today's listing for the next release, and holds it to the released one of that name. */
  public void assertKeepsReleased(String file, String advice) throws IOException {
    save(file);
    Listing released = released(file);
    assertThat(released.factsBySubject).as("the released " + file).isNotEmpty();
    List<String> breaches = breachesOf(released);
    assertThat(breaches)
        .withFailMessage(
            "%s%n%s%nCompare %s with %s.",
            advice, String.join("\n", breaches), RELEASED.resolve(file), TODAY.resolve(file))
        .isEmpty();
  }

  List<String> breachesOf(Listing released) {
    List<String> breaches = new ArrayList<>();
    released.factsBySubject.forEach(
        (subject, before) -> {
          Set<String> now = factsBySubject.getOrDefault(subject, Set.of());
          before.stream()
              .filter(fact -> !fact.startsWith(DEMANDS) && !now.contains(fact))
              .forEach(fact -> breaches.add("gone or changed: " + subject + ": " + fact));
          now.stream()
              .filter(fact -> fact.startsWith(DEMANDS) && !before.contains(fact))
              .forEach(fact -> breaches.add("new: " + subject + ": " + fact));
        });
    return breaches;
  }

  void save(String file) throws IOException {
    StringBuilder text = new StringBuilder();
    factsBySubject.forEach(
        (subject, facts) -> {
          text.append(subject + "\n");
          facts.forEach(fact -> text.append("  " + fact + "\n"));
        });
    Files.createDirectories(TODAY.resolve(file).getParent());
    Files.writeString(TODAY.resolve(file), text);
  }
}

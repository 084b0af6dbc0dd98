package movingintervals.harness.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.generators.Family;
import movingintervals.generators.Generators;
import movingintervals.generators.Parameters;
import movingintervals.generators.Seed;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;

/**
 * All that decides some generated inputs, in the words of a listing.
 *
 * @param setting {@code CLASS BOUND=MIN..MAX...}
 * @param call {@code FAMILY draws COUNT}, or {@code FAMILY as STREAM ARGUMENT=VALUE...}
 */
record Recipe(String setting, String call) {
  /** The default one, so that the digest of a plan's call starts as in the released SHA256SUMS. */
  private static final Seed SEED = new Seed("moving-intervals");

  private static final int DIGEST_BYTES = 8;

  static Recipe ofFreeDraws(String generators, Bounds bounds, String family, long count) {
    return new Recipe(setting(generators, bounds), family + " draws " + count);
  }

  static Recipe ofTest(
      String generators, Bounds bounds, String family, String stream, Map<?, ?> arguments) {
    return new Recipe(setting(generators, bounds), family + " as " + stream + spell(arguments));
  }

  static Generators generatorsNamed(String className) throws ReflectiveOperationException {
    return (Generators) Class.forName(className).getConstructor().newInstance();
  }

  /** The digest of the inputs, or why there are none. */
  String outcome() {
    try {
      return digest();
    } catch (ReflectiveOperationException | NoSuchAlgorithmException | RuntimeException e) {
      return e.getClass().getSimpleName();
    }
  }

  private String digest() throws ReflectiveOperationException, NoSuchAlgorithmException {
    String[] words = call.split(" ");
    Family family = generatorsNamed(setting.split(" ")[0]).families().get(words[0]);
    Bounds bounds = bounds();
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    if (words[1].equals("as")) {
      Parameters parameters = new Parameters(pairs(call), bounds, SEED.stream(words[2]));
      digest.update(family.generate(parameters).input().getBytes(UTF_8));
      parameters.requireAllUsed();
    } else {
      for (int draw = 0; draw < Integer.parseInt(words[2]); draw++) {
        Parameters parameters =
            new Parameters(Map.of(), bounds, SEED.stream(words[0] + " " + draw));
        digest.update(inputOrRefusal(family, parameters).getBytes(UTF_8));
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
  }

  private static String inputOrRefusal(Family family, Parameters parameters) {
    try {
      return family.generate(parameters).input();
    } catch (UnsuitableArguments e) {
      return "refused\n";
    }
  }

  private Bounds bounds() {
    Map<String, Range> ranges = new TreeMap<>();
    pairs(setting)
        .forEach(
            (name, range) -> {
              String[] ends = range.split("\\.\\.");
              ranges.put(name, new Range(Long.parseLong(ends[0]), Long.parseLong(ends[1])));
            });
    return new Bounds(ranges);
  }

  private static String setting(String generators, Bounds bounds) {
    Map<String, String> ranges = new TreeMap<>();
    bounds.ranges().forEach((name, range) -> ranges.put(name, range.min() + ".." + range.max()));
    return generators + spell(ranges);
  }

  private static String spell(Map<?, ?> pairs) {
    return pairs.entrySet().stream()
        .map(pair -> " " + pair.getKey() + "=" + pair.getValue())
        .collect(joining());
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new TreeMap<>();
    Arrays.stream(text.split(" "))
        .map(word -> word.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> pairs.put(parts[0], parts[1]));
    return pairs;
  }
}

package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.harness.Machine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own problems, exported and opened again. */
class RoundTripIT extends PackageTestBase {
  @ParameterizedTest
  @ValueSource(strings = {"torty", "puppy", "pack", "tile"})
  void everySubmissionKeepsItsVerdict(String name) throws IOException {
    home = Machine.CHECKOUT;
    Map<String, String> ours = verdicts(name);
    for (String format : List.of("icpc", "icpc-2025", "polygon")) {
      Map<String, String> theirs = verdicts(exported(Path.of(name), format) + ".zip");
      // An output validator of the ICPC format has one word for WA and PE.
      theirs.replaceAll(
          (file, verdict) -> "PE".equals(ours.get(file)) && verdict.equals("WA") ? "PE" : verdict);
      assertThat(theirs).as(format).isEqualTo(ours);
    }
  }

  private Map<String, String> verdicts(String problem) throws IOException {
    Map<String, String> verdicts = new TreeMap<>();
    for (JsonNode row :
        contest("verify", problem, "--json").is(0).json().get(0).get("submissions")) {
      // An export may put a Java file into a folder of its name, or number a namesake.
      verdicts.put(
          row.get("file").asText().replaceAll(".*/|(_\\d)?\\..*", "").toLowerCase(Locale.ROOT),
          row.get("verdict").asText());
    }
    return verdicts;
  }
}

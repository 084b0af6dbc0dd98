package movingintervals.harness.format.icpc;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** Finds the group to which a new test is added, and any reason why it cannot be added. */
record SecretGroups(Path folder, DataFolder secret) {
  private static final Comparator<DataFolder> BY_NAME =
      Comparator.comparing(one -> withPaddedNumbers(one.name));

  /**
   * The group of this name. Without a name, the last group that has tests, or else the last group.
   */
  DataFolder named(Optional<String> name) {
    return secret
        .all()
        .filter(
            one ->
                name.isEmpty() ? !one.tests.isEmpty() : ("/" + one.name).endsWith("/" + name.get()))
        .max(BY_NAME)
        .or(() -> secret.all().filter(any -> name.isEmpty()).max(BY_NAME))
        .orElseThrow(() -> Fault.usage(folder + " has no group '" + name.orElse("") + "'"));
  }

  /** Pads the numbers in a name, so that group10 sorts after group9. */
  private static String withPaddedNumbers(String name) {
    return Pattern.compile("\\d+")
        .matcher(name)
        .replaceAll(number -> StringUtils.leftPad(number.group(), 9, '0'));
  }

  /**
   * Why no test can be added to the group, if there is a reason. One stored test that
   * generators.yaml does not list would disable all the generated tests.
   */
  Optional<String> obstacleToAdding(DataFolder group, boolean isListed) {
    Map<Boolean, List<String>> byStorage =
        secret
            .all()
            .flatMap(one -> one.tests.entrySet().stream())
            .collect(
                Collectors.partitioningBy(
                    test -> test.getValue().call().isEmpty(),
                    Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
    if (byStorage.getOrDefault(false, List.of()).isEmpty()) {
      return Optional.empty();
    }
    if (!isListed) {
      return Optional.of(
          "it lists no tests of "
              + group.name
              + " to add to; name another group with --group, or store the tests with 'bt generate'");
    }
    return Optional.of(
            "a new test may renumber those that are stored; store all of them with 'bt generate', or none")
        .filter(
            any ->
                byStorage.getOrDefault(true, List.of()).stream()
                    .anyMatch(key -> key.matches("\\d+(-.*)?")));
  }
}

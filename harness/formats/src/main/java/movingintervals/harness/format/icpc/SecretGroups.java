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

/** Finds the group that a new test joins, and says if it cannot. */
record SecretGroups(Path folder, DataFolder secret) {
  private static final Comparator<DataFolder> BY_NAME =
      Comparator.comparing(one -> withEvenNumbers(one.name));

  /** Without a name, the last that has tests, or else the last of all. */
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

  /** So that group10 comes after group9. */
  private static String withEvenNumbers(String name) {
    return Pattern.compile("\\d+")
        .matcher(name)
        .replaceAll(number -> StringUtils.leftPad(number.group(), 9, '0'));
  }

  /** Stored tests that generators.yaml does not list put all of its own out of use. */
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

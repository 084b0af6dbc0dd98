package movingintervals.harness.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.DescriptionText;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Settings;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.support.Fault;

/** The description of a problem's input, and its narrower forms for groups. Thread-safe. */
public final class DescribedInput {
  private record Narrowing(Map<String, Bound> bounds, List<DescriptionText> conditions) {}

  private final Structure whole;
  private final Map<Narrowing, Structure> narrowed = new ConcurrentHashMap<>();

  private DescribedInput(Description description) {
    whole = satisfiable(description, "");
  }

  /** Throws a usage error at a mistake, and if it is certain that no input is valid. */
  public static DescribedInput parse(
      DescriptionText text, Map<String, Bound> bounds, Constants constants) {
    return new DescribedInput(
        Description.parse(text, new Settings(endsOf(bounds), constants.values(), List.of())));
  }

  private static Structure satisfiable(Description description, String context) {
    Structure structure = new Structure(description);
    structure
        .feasibility()
        .contradiction()
        .ifPresent(
            cause -> {
              throw Fault.usage(
                  cause.place()
                      + ": no input"
                      + context
                      + " can meet '"
                      + cause.text()
                      + "' together with the other ranges and conditions");
            });
    return structure;
  }

  private static Map<String, Settings.Ends> endsOf(Map<String, Bound> bounds) {
    return bounds.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry -> new Settings.Ends(entry.getValue().min(), entry.getValue().max())));
  }

  public Description description() {
    return whole.description();
  }

  /** The description under the bounds and the conditions of a group. */
  public Structure under(TestOptions options) {
    return !options.narrows()
        ? whole
        : narrowed.computeIfAbsent(
            new Narrowing(options.bounds(), options.conditions()),
            any ->
                satisfiable(
                    description().narrowed(endsOf(options.bounds()), options.conditions()),
                    options.group().map(group -> " of the group " + group).orElse("")));
  }

  /** The bounds that the ranges give each name. */
  public Map<String, Bound> boundsUnder(TestOptions options) {
    return boundsOf(under(options));
  }

  public static SortedMap<String, Bound> boundsOf(Structure structure) {
    SortedMap<String, Bound> bounds = new TreeMap<>();
    structure
        .description()
        .impliedBounds()
        .forEach((name, ends) -> bounds.put(name, new Bound(ends.min(), ends.max())));
    return bounds;
  }

  /**
   * Each end of these bounds, and whether an input with these values reaches it. Bounds of other
   * names are left out.
   */
  public static Map<String, Boolean> extremesOf(
      Description description, Values values, Map<String, Bound> bounds) {
    Map<String, Boolean> extremes = new LinkedHashMap<>();
    for (Variable variable :
        description.fields().stream()
            .map(Field::variable)
            .distinct()
            .filter(one -> one.kind() != Variable.Kind.CHOICE)
            .toList()) {
      Bound bound = bounds.get(variable.name());
      if (bound != null) {
        LongSummaryStatistics seen =
            LongStream.of(values.of(variable).numbersFrom(0)).summaryStatistics();
        for (Bound.End end : Bound.End.values()) {
          boolean isReached =
              seen.getCount() > 0
                  && variable
                          .decimal(end == Bound.End.MIN ? seen.getMin() : seen.getMax())
                          .compareTo(bound.at(end))
                      == 0;
          extremes.merge(bound.extreme(variable.name(), end), isReached, Boolean::logicalOr);
        }
      }
    }
    return extremes;
  }
}

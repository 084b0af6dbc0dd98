package movingintervals.harness.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Node;
import org.apache.commons.lang3.StringUtils;

/**
 * The properties of a small input at which programs go wrong: values at their ends, ties, orders,
 * and what stands first and last.
 */
record Features(Description description, Hints hints) {
  private static final int FEW = 4;
  private static final int MOST_COMPARED = 8;

  private record Single(String label, long value) {}

  /**
   * Each property is paired with the kind of the answer, since programs treat each kind in code of
   * its own.
   */
  Set<String> of(String input, String answer, String kind) {
    Set<String> found = new TreeSet<>(Set.of(""));
    List<Single> singles = new ArrayList<>();
    List<Node> all = Node.read(description, input).map(Node::values).orElse(List.of());
    all.stream()
        .collect(Collectors.groupingBy(Node::variable, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (variable, values) -> {
              String name = variable.name() + variable.id();
              if (values.size() > 1) {
                ofList(
                    name,
                    values.stream()
                        .mapToLong(
                            value -> variable.isText() ? value.word().hashCode() : value.number())
                        .toArray(),
                    found);
              }
              for (int i = 0; i < values.size(); i++) {
                Node value = values.get(i);
                boolean isSingle =
                    values.size() == 1
                        || (values.size() <= FEW
                            && value
                                .field()
                                .list()
                                .filter(list -> list.count() instanceof Expression.Constant)
                                .isPresent());
                String label =
                    name
                        + (isSingle
                            ? "." + i
                            : i == 0 ? ".first" : i == values.size() - 1 ? ".last" : "");
                ofValue(label, value, isSingle, found);
                if (isSingle && variable.kind() != Variable.Kind.CHOICE) {
                  singles.add(new Single(label, value.number()));
                }
              }
              if (values.size() > 1 && !variable.isText()) {
                singles.add(
                    new Single(
                        name + ".max",
                        values.stream().mapToLong(Node::number).max().orElseThrow()));
                singles.add(
                    new Single(
                        name + ".min",
                        values.stream().mapToLong(Node::number).min().orElseThrow()));
              }
            });
    ofNamedWords(all, found);
    ofWordsInWords(all, found);
    compare(singles.subList(0, Math.min(singles.size(), MOST_COMPARED)), answer, found);
    return found.stream()
        .map(feature -> feature + " => " + kind)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Which of the program's words follow each other, and in which fields. */
  private void ofNamedWords(List<Node> values, Set<String> found) {
    String before = "start";
    boolean wasNamed = false;
    for (Node value : values) {
      boolean isNamed =
          value.variable().kind() == Variable.Kind.WORD && hints.words().contains(value.word());
      String label = value.variable().name() + (isNamed ? " " + value.word() : "");
      if (isNamed || wasNamed) {
        found.add(before + " then " + label);
      }
      if (value.variable().kind() == Variable.Kind.WORD) {
        hints.words().stream()
            .filter(word -> StringUtils.countMatches(value.word(), word) > 1)
            .forEach(word -> found.add(label + " has twice " + word));
      }
      before = label;
      wasNamed = isNamed;
    }
  }

  /** Where one of the first few words first stands in another. */
  private static void ofWordsInWords(List<Node> values, Set<String> found) {
    List<Node> words =
        values.stream()
            .filter(value -> value.variable().kind() == Variable.Kind.WORD)
            .limit(FEW)
            .toList();
    for (Node whole : words) {
      for (Node part : words) {
        int at = whole.word().indexOf(part.word());
        if (at >= 0 && part.number() < whole.number()) {
          found.add(
              part.variable()
                  + " in "
                  + whole.variable()
                  + (at == 0
                      ? " first"
                      : at + part.number() == whole.number() ? " last" : " inside"));
        }
      }
    }
  }

  private static void compare(List<Single> compared, String answer, Set<String> found) {
    for (int i = 0; i < compared.size(); i++) {
      Single one = compared.get(i);
      compared
          .subList(0, i)
          .forEach(
              other ->
                  found.add(
                      other.label()
                          + "-"
                          + one.label()
                          + " "
                          + new Interval(-2, 2)
                              .clamp(Interval.difference(other.value(), one.value()))));
      if (answer.strip().equals(Long.toString(one.value()))) {
        found.add(one.label() + " is the answer");
      }
    }
    // With a few numbers, their whole order and their signs may decide.
    if (compared.size() <= FEW) {
      found.add(
          "order "
              + compared.stream()
                  .map(
                      one ->
                          compared.stream().filter(other -> other.value() < one.value()).count()
                              + (one.value() < 0 ? "-" : ""))
                  .toList());
    }
  }

  private void ofValue(String label, Node value, boolean isSingle, Set<String> found) {
    long number = value.number();
    Interval range = value.range();
    if (value.variable().kind() == Variable.Kind.CHOICE) {
      found.add(label + " " + value.word());
      return;
    }
    if (range.width() > 0) {
      found.add(
          label
              + (number == range.least()
                  ? " least"
                  : number == range.most()
                      ? " greatest"
                      : number == 0 ? " zero" : number < 0 ? " negative" : " inside"));
    }
    if (isSingle && range.width() > 0) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(number));
      found.add(
          label
              + " size "
              + Long.signum(number)
                  * (bits <= 4
                      ? bits
                      : bits <= 8 ? 8 : bits <= 16 ? 16 : bits <= 31 ? 31 : bits <= 53 ? 53 : 63));
      found.add(label + " ends " + (number % 10 == 0 ? 10 : number & 1) + (number < 0));
      hints.numbers().stream()
          .flatMap(named -> Stream.of(named, -named))
          .filter(
              named -> Math.abs(named) > 2 && Math.abs(Interval.difference(number, named) / 2) == 0)
          .forEach(named -> found.add(label + " = " + number));
      if (Math.abs(Interval.difference(number, range.least()) / 2) == 0
          || Math.abs(Interval.difference(range.most(), number) / 2) == 0) {
        found.add(label + " at " + number);
      }
    }
    if (value.variable().kind() == Variable.Kind.WORD && number > 0) {
      String word = value.word();
      String alphabet = value.field().alphabet().letters();
      ofList(label, word.chars().asLongStream().toArray(), found);
      for (int at : new int[] {0, word.length() - 1}) {
        int letter = alphabet.indexOf(word.charAt(at));
        found.add(
            label
                + (at == 0 ? " starts " : " ends ")
                + (alphabet.length() <= 2 * FEW || letter == 0 || letter == alphabet.length() - 1
                    ? letter
                    : -1));
      }
    }
  }

  private static void ofList(String label, long[] items, Set<String> found) {
    LongSummaryStatistics ends = LongStream.of(items).summaryStatistics();
    long distinct = LongStream.of(items).distinct().count();
    int last = items.length - 1;
    found.add(label + " different " + (distinct == items.length ? "all" : Math.min(3, distinct)));
    found.add(
        label
            + " rises "
            + IntStream.range(0, last).anyMatch(i -> items[i] < items[i + 1])
            + " falls "
            + IntStream.range(0, last).anyMatch(i -> items[i] > items[i + 1]));
    found.add(label + " ties " + IntStream.range(0, last).anyMatch(i -> items[i] == items[i + 1]));
    found.add(label + " top " + (items[0] == ends.getMax()) + (items[last] == ends.getMax()));
    found.add(label + " bottom " + (items[0] == ends.getMin()) + (items[last] == ends.getMin()));
  }
}

package movingintervals.harness.input.infer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes a sketch as a description. The first one that is written also gives each column its name.
 */
final class SketchWriter {
  private static final List<String> COUNT_NAMES = List.of("n", "m", "k", "q", "t");
  private static final List<String> VALUE_NAMES =
      List.of("a b c d e f g h p r s u v w x y z".split(" ", -1));

  private final Sketch sketch;
  private final Sketch.Detail detail;
  private final List<Sketch.Condition> conditions;
  private final StringBuilder text = new StringBuilder();
  private int opened;

  SketchWriter(Sketch sketch, Sketch.Detail detail, List<Sketch.Condition> conditions) {
    this.sketch = sketch;
    this.detail = detail;
    this.conditions = conditions;
  }

  String text() {
    lines(sketch.outline(), "", new ArrayList<>());
    return text.toString();
  }

  private void lines(Outline part, String indent, List<String> earlier) {
    if (part instanceof Outline.Group group && !group.isLine()) {
      group.parts().forEach(inner -> lines(inner, indent, earlier));
    } else if (part instanceof Outline.Repeat repeat) {
      text.append(indent + "repeat " + count(repeat.count()) + "\n");
      lines(repeat.item(), indent + "  ", withIndex(earlier));
    } else if (part instanceof Outline.Tagged tagged && sketch.kinds.containsKey(tagged.name())) {
      SortedSet<String> all = Objects.requireNonNull(sketch.kinds.get(tagged.name()));
      text.append(all.size() > 1 ? indent + "either\n" : "");
      for (String kind :
          all.stream().sorted(Comparator.comparing(one -> one.startsWith(" "))).toList()) {
        List<Outline> tokens =
            IntStream.range(0, Integer.parseInt(StringUtils.substringAfterLast(kind, " ")))
                .<Outline>mapToObj(i -> new Outline.Token(tagged.name() + "/" + kind + "/" + i))
                .toList();
        line(
            indent + (all.size() > 1 ? "  " : ""),
            StringUtils.substringBeforeLast(kind, " "),
            tokens,
            new ArrayList<>(earlier));
      }
    } else {
      line(
          indent, "", part instanceof Outline.Group group ? group.parts() : List.of(part), earlier);
    }
    conditions.stream()
        .filter(one -> one.after().equals(part))
        .forEach(one -> text.append(indent + "require " + one.text() + "\n"));
  }

  private void line(String indent, String tag, List<Outline> items, List<String> earlier) {
    List<String> written = new ArrayList<>(tag.isEmpty() ? List.of() : List.of(tag));
    int first = earlier.size();
    for (Outline item : items) {
      Outline single = item instanceof Outline.Repeat list ? list.item() : item;
      String column =
          single instanceof Outline.Token token
              ? token.column()
              : single instanceof Outline.Text line
                  ? line.column()
                  : ((Outline.Tagged) single).name();
      String name =
          sketch.names.computeIfAbsent(column, any -> newName(sketch.counted.contains(column)));
      Facts known =
          sketch
              .facts()
              .computeIfAbsent(
                  name,
                  any ->
                      new Facts(
                          item instanceof Outline.Repeat ? withIndex(earlier) : earlier,
                          earlier.subList(first, earlier.size())));
      written.add(
          name
              + (item instanceof Outline.Repeat list ? "[" + count(list.count()) + "]" : "")
              + "("
              + type(
                  name, known, sketch.counted.contains(column), !(single instanceof Outline.Token))
              + ")");
      if (item instanceof Outline.Token) {
        earlier.add(name);
      }
    }
    text.append(indent + (written.isEmpty() ? "\"\"" : String.join(" ", written)) + "\n");
  }

  private List<String> withIndex(List<String> earlier) {
    return Stream.concat(earlier.stream(), Stream.of("index"))
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private String newName(boolean isCount) {
    List<String> pool = isCount ? COUNT_NAMES : VALUE_NAMES;
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> pool.get(i % pool.size()) + (i < pool.size() ? "" : i / pool.size() + 1))
        .filter(name -> !sketch.facts().containsKey(name))
        .findFirst()
        .orElseThrow();
  }

  private String count(Outline.Count count) {
    if (count.factor() == 0) {
      return count.step() == 0
          ? Integer.toString(count.offset())
          : new Facts.Limit("index", count.offset()).toString();
    }
    if (!count.isOpen()) {
      return new Facts.Limit(
              (count.factor() == 1 ? "" : count.factor() + " * ") + sketch.nameOf(count.column()),
              count.offset())
          + (count.step() == 0 ? "" : " - index");
    }
    if (opened++ == sketch.openLengths().size()) {
      sketch.openLengths().add(new Facts(List.of(), List.of()));
    }
    Facts length = sketch.openLengths().get(opened - 1);
    return detail == Sketch.Detail.ALL && length.tokens > 0
        ? written(length.least) + ".." + written(length.most)
        : "0.." + Sketch.LARGEST_SIZE;
  }

  private String type(String name, Facts known, boolean isCounted, boolean isText) {
    if (detail == Sketch.Detail.OUTLINE) {
      return isCounted ? "0..2^31" : isText ? "\" -~\", 0..10^8" : "\"!-~\", 1..10^8";
    }
    if (known.tokens == 0) {
      return isCounted || !isText ? "0..9" : "\"a-z\", 1..9";
    }
    if (known.isChoice) {
      return known.words.stream().map(SketchWriter::quoted).collect(Collectors.joining(" | "));
    }
    if (!isCounted && (isText || !known.isNumeric())) {
      String lengths =
          detail == Sketch.Detail.ALL || known.longest == 1
              ? (known.shortest == known.longest ? "" : known.shortest + "..")
                  + written(BigDecimal.valueOf(known.longest))
              : Math.min(1, known.shortest) + ".." + Math.max(known.longest, Sketch.LARGEST_SIZE);
      return quoted(known.alphabet().written()) + ", " + sketch.lengthOf(known).orElse(lengths);
    }
    if (sketch.isCount(name) && detail != Sketch.Detail.ALL) {
      return "0.." + known.most.max(BigDecimal.valueOf(Sketch.LARGEST_SIZE)).toPlainString();
    }
    String places =
        known.places == 0
            ? ""
            : ", " + (known.fewestPlaces == 0 ? "" : known.fewestPlaces + "..") + known.places;
    return end(known, known.floors, known.least, "max")
        + ".."
        + end(known, known.caps, known.most, "min")
        + places;
  }

  /**
   * Of several limits that have held, the latest name's is taken. A constant is added if the values
   * stay far from that limit.
   */
  private String end(Facts known, List<Facts.Limit> limits, BigDecimal constant, String function) {
    Optional<Facts.Limit> limit =
        limits.stream()
            .filter(
                one ->
                    detail != Sketch.Detail.RANGES
                        && (function.equals("max") || !known.isBelowByChance(one))
                        && (one.name().equals("index")
                            ? known.tokens > 2 && known.most.intValue() > 1
                            : sketch.factsOf(one.name()).isNumeric()
                                && sketch.factsOf(one.name()).places <= known.places))
            .min(
                Comparator.comparing(
                    (Facts.Limit one) ->
                        one.name().equals("index")
                            ? BigDecimal.ZERO
                            : function.equals("min")
                                ? sketch.factsOf(one.name()).most
                                : BigDecimal.ZERO));
    if (limit.isEmpty()) {
      return written(constant);
    }
    Facts other = sketch.facts().get(limit.get().name());
    boolean staysFar =
        other != null
            && (function.equals("min")
                ? known.reachOf(limit.get()).compareTo(constant.add(constant).add(BigDecimal.TEN))
                    > 0
                : other.least.add(BigDecimal.valueOf(limit.get().offset())).compareTo(constant)
                    < 0);
    return staysFar
        ? function + "(" + limit.get() + ", " + written(constant) + ")"
        : limit.get().toString();
  }

  static String quoted(String word) {
    return "\"" + word.replaceAll("[\\\\\"]", "\\\\$0").replace("{{", "{") + "\"";
  }

  /** Round numbers are written as a statement would have them. */
  static String written(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    if (-plain.scale() < 5 || plain.precision() > 1) {
      return plain.toPlainString();
    }
    int digit = plain.unscaledValue().intValue();
    return (Math.abs(digit) > 1 ? digit + " * " : digit < 0 ? "-" : "") + "10^" + -plain.scale();
  }
}

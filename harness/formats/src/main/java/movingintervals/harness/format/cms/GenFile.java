package movingintervals.harness.format.cms;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** The file gen/GEN: a line for each test, and comments that start the subtasks. */
record GenFile(List<Line> lines, List<Section> sections) {
  static final String PATH = "gen/GEN";

  private static final Pattern DIRECTIVE = Pattern.compile("\\s*(ST|STNAME|STDEP|COPY):([^#]*).*");

  /** One test: the arguments of the generator, or the path of a file to copy. */
  record Line(String place, List<String> arguments, Optional<String> copied) {}

  /**
   * One subtask.
   *
   * @param tests the positions of its own lines
   * @param included the names of the subtasks whose tests it has too, or "*" for all
   */
  record Section(
      String place, String name, double points, List<Integer> tests, List<String> included) {}

  static GenFile read(Path file) {
    GenFile gen = new GenFile(new ArrayList<>(), new ArrayList<>());
    List<String> texts = UserFiles.readUnicode(file, Yaml.MAX_MIB).lines().toList();
    for (int i = 0; i < texts.size(); i++) {
      gen.add(file + ": line " + (i + 1), texts.get(i).replaceAll("\\h", " "));
    }
    if (gen.lines.isEmpty()) {
      throw Fault.usage(file + ": lists no test");
    }
    return gen;
  }

  private void add(String place, String text) {
    List<String> arguments = List.of(StringUtils.split(StringUtils.substringBefore(text, '#')));
    Matcher directive = DIRECTIVE.matcher(StringUtils.substringAfter(text, '#'));
    if (!directive.matches()) {
      if (!arguments.isEmpty()) {
        addTest(new Line(place, arguments, Optional.empty()));
      }
      return;
    }
    if (!arguments.isEmpty()) {
      throw Fault.usage(place + ": #" + directive.group(1) + ": needs a line of its own");
    }
    String value = directive.group(2).strip();
    switch (directive.group(1)) {
      case "COPY" -> addTest(new Line(place, List.of(), Optional.of(value)));
      case "ST" -> startSection(place, value);
      case "STDEP" -> last(place).included().addAll(List.of(StringUtils.split(value)));
      default -> {
        Section last = last(place);
        if (!value.matches("[^\\s/*?]+")
            || sections.stream()
                .anyMatch(other -> !other.equals(last) && other.name().equals(value))) {
          throw Fault.usage(place + ": a subtask's name is one word, which no other subtask has");
        }
        sections.set(
            sections.size() - 1,
            new Section(last.place(), value, last.points(), last.tests(), last.included()));
      }
    }
  }

  private void startSection(String place, String points) {
    if (!points.matches("\\d{1,9}")) {
      throw Fault.usage(
          place + ": expected a whole number of points, found '" + Printable.line(points) + "'");
    }
    if (sections.isEmpty() && !lines.isEmpty()) {
      throw Fault.usage(lines.get(0).place() + ": this test comes before the first #ST:");
    }
    sections.add(
        new Section(
            place,
            Integer.toString(sections.size() + 1),
            Double.parseDouble(points),
            new ArrayList<>(),
            new ArrayList<>()));
  }

  private Section last(String place) {
    if (sections.isEmpty()) {
      throw Fault.usage(place + ": no #ST: comes before it");
    }
    return sections.get(sections.size() - 1);
  }

  private void addTest(Line line) {
    if (!sections.isEmpty()) {
      last(line.place()).tests().add(lines.size());
    }
    lines.add(line);
  }

  /** The tests of a subtask, with those of all that it includes. */
  List<Integer> testsOf(Section section) {
    Set<Section> all = new LinkedHashSet<>(List.of(section));
    for (Deque<Section> open = new ArrayDeque<>(all); !open.isEmpty(); ) {
      Section next = open.pop();
      for (String name : next.included()) {
        List<Section> named =
            sections.stream().filter(one -> name.equals("*") || one.name().equals(name)).toList();
        if (named.isEmpty()) {
          throw Fault.usage(
              next.place()
                  + ": the subtask depends on '"
                  + Printable.line(name)
                  + "', but no subtask has that name");
        }
        named.stream().filter(all::add).forEach(open::add);
      }
    }
    return all.stream().flatMap(one -> one.tests().stream()).sorted().toList();
  }
}

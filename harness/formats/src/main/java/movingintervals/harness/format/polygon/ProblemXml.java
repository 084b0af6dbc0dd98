package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * A package's problem.xml. Its errors name the line, and its paths must stay in the allowed
 * folders.
 */
final class ProblemXml {
  private static final Pattern NUMBERED = Pattern.compile("([^%]*)%(?:0(\\d))?d([^%]*)");

  private final Path folder;
  private final Path file;
  private final AllowedFolders allowedFolders;
  private final Element root;

  ProblemXml(Path folder, AllowedFolders allowedFolders) throws IOException {
    this.folder = folder;
    this.allowedFolders = allowedFolders;
    file = allowedFolders.require(folder.resolve(PolygonPackage.FILE));
    String text = UserFiles.readUnicode(file, Yaml.MAX_MIB);
    requireWellFormed(text);
    root = Parser.xmlParser().setTrackPosition(true).parseInput(text, "");
  }

  /**
   * Checks the syntax with a strict parser, because jsoup, which keeps positions, silently repairs
   * broken XML.
   */
  private void requireWellFormed(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      for (XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.strip()));
          reader.hasNext(); ) {
        reader.next();
      }
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ": line " + e.getLocation().getLineNumber();
      throw Fault.usage(
          file
              + line
              + ": "
              + StringUtils.substringAfterLast(" Message: " + e.getMessage(), "Message: "));
    }
  }

  Path folder() {
    return folder;
  }

  AllowedFolders allowedFolders() {
    return allowedFolders;
  }

  /** The elements at a path of tags below the root, such as "assets > checker". */
  List<Element> all(String path) {
    return root.select("problem > " + path);
  }

  Optional<Element> find(String path) {
    return all(path).stream().findFirst();
  }

  String shortName() {
    return root.select("problem").attr("short-name");
  }

  Element child(Element parent, String tag) {
    return childIfAny(parent, tag)
        .orElseThrow(() -> fault(parent, "<" + parent.tagName() + "> has no <" + tag + ">"));
  }

  static Optional<Element> childIfAny(Element parent, String tag) {
    return parent.children().stream().filter(child -> child.tagName().equals(tag)).findFirst();
  }

  long number(Element parent, String tag, long least, long most) {
    Element element = child(parent, tag);
    long value = NumberUtils.toLong(element.text(), Long.MIN_VALUE);
    if (value < least || value > most) {
      throw fault(
          element,
          "expected an integer from " + least + " to " + most + ", found '" + element.text() + "'");
    }
    return value;
  }

  /** The element's points, or 0 if the attribute is absent. */
  double points(Element element) {
    double points =
        element.hasAttr("points") ? NumberUtils.toDouble(element.attr("points"), Double.NaN) : 0;
    if (!(points >= 0 && Double.isFinite(points))) {
      throw fault(element, "expected a number of points, found '" + element.attr("points") + "'");
    }
    return points;
  }

  /** The file of a program's source element, which must be there. */
  Path sourceOf(Element program) throws IOException {
    Element source = child(program, "source");
    return fileAt(source.attr("path"))
        .orElseThrow(() -> fault(source, "there is no file " + source.attr("path")));
  }

  Optional<Path> fileAt(String path) throws IOException {
    return allowedFolders.file(folder.resolve(path.replace('\\', '/')));
  }

  /** The file that a pattern such as tests/%02d gives for a number. */
  Optional<Path> numberedFile(Element testset, String pattern, int number) throws IOException {
    Optional<String> path = numberedPath(testset, pattern, number);
    return path.isEmpty() ? Optional.empty() : fileAt(path.get());
  }

  Optional<String> numberedPath(Element testset, String pattern, int number) {
    Optional<Element> given = childIfAny(testset, pattern);
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Matcher parts = NUMBERED.matcher(given.get().text());
    if (!parts.matches()) {
      throw fault(given.get(), "expected a path with one number in it, such as tests/%02d");
    }
    return Optional.of(
        parts.group(1)
            + StringUtils.leftPad(Integer.toString(number), NumberUtils.toInt(parts.group(2)), '0')
            + parts.group(3));
  }

  String place(Element element) {
    return file + ": line " + element.sourceRange().start().lineNumber();
  }

  Fault fault(Element element, String cause) {
    return Fault.usage(place(element) + ": " + cause);
  }

  Fault fault(String cause) {
    return Fault.usage(file + ": " + cause);
  }
}

package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Writes indented XML. Unlike jsoup, it adds no spaces around text, because p2d allows only digits
 * in a limit.
 */
final class XmlText {
  private XmlText() {}

  static String of(Document xml) throws IOException {
    return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" + written(xml, StandardCharsets.UTF_8);
  }

  /** One element in ASCII, so that it can be inserted into a file of any encoding. */
  static String ofPart(Element part) throws IOException {
    Document xml = new Document("");
    xml.outputSettings().syntax(Document.OutputSettings.Syntax.xml);
    xml.appendChild(part.clone());
    return written(xml, StandardCharsets.US_ASCII).strip();
  }

  private static String written(Document xml, Charset encoding) throws IOException {
    StringWriter text = new StringWriter();
    try {
      Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
      printer.setOutputProperty(OutputKeys.INDENT, "yes");
      printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      printer.setOutputProperty(OutputKeys.ENCODING, encoding.name());
      printer.transform(
          new DOMSource(new W3CDom().namespaceAware(false).fromJsoup(xml)), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IOException(e);
    }
    return text.toString();
  }
}

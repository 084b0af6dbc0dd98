package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.io.StringWriter;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;

/** Indents XML, but unlike jsoup never around a text: p2d allows only digits in a limit. */
final class XmlText {
  private XmlText() {}

  static String of(Document xml) throws IOException {
    StringWriter text = new StringWriter().append("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
    try {
      Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
      printer.setOutputProperty(OutputKeys.INDENT, "yes");
      printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      printer.transform(
          new DOMSource(new W3CDom().namespaceAware(false).fromJsoup(xml)), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IOException(e);
    }
    return text.toString();
  }
}

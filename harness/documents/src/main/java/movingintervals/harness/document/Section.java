package movingintervals.harness.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.text.TextContentRenderer;

/** The text under one main heading. The first section has no heading. */
record Section(Optional<Heading> heading, Node body) {
  static List<Section> split(Node root) {
    List<Section> sections =
        new ArrayList<>(List.of(new Section(Optional.empty(), new Document())));
    for (Node block : childrenOf(root)) {
      if (block instanceof Heading heading && heading.getLevel() <= 2) {
        heading.setLevel(2);
        sections.add(new Section(Optional.of(heading), new Document()));
      } else {
        sections.get(sections.size() - 1).body().appendChild(block);
      }
    }
    return sections;
  }

  /** Returns the children in a new list, so that the caller may move them while it iterates. */
  static List<Node> childrenOf(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  boolean isNamed(Labels labels, Labels.Label label) {
    return heading
        .map(TextContentRenderer.builder().build()::render)
        .filter(title -> labels.names(label, title))
        .isPresent();
  }

  void translateHeading(Labels labels) {
    for (Labels.Label label : Labels.Label.values()) {
      if (label.isHeading() && !labels.areEnglish() && isNamed(Labels.ENGLISH, label)) {
        childrenOf(heading.orElseThrow()).forEach(Node::unlink);
        heading.orElseThrow().appendChild(new Text(labels.get(label)));
      }
    }
  }
}

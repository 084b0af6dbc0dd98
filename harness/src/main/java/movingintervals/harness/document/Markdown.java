package movingintervals.harness.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.testset.CaseMaker;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads a statement or an editorial, fills in the problem's data, and checks all that can fail. */
final class Markdown {
  static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

  private static final int MAX_MIB = 1;
  private static final int MAX_IMAGE_MIB = 8;
  private static final int MAX_DEPTH = 20;
  private static final Pattern BOUND = Pattern.compile("\\{\\{\\s*(\\w+)\\.(\\w+)\\s*}}");
  private static final Pattern COUNTEREXAMPLE = Pattern.compile("counterexample\\s*(.*)");

  /** Without HTML blocks, as markup in the source is only text. */
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              new LinkedHashSet<>(
                  List.of(
                      BlockQuote.class,
                      Heading.class,
                      FencedCodeBlock.class,
                      ThematicBreak.class,
                      ListBlock.class,
                      IndentedCodeBlock.class)))
          .extensions(EXTENSIONS)
          .customInlineContentParserFactory(Formula.SYNTAX)
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  private final Problem problem;
  private final Path file;
  private final String source;
  private final Map<String, byte[]> images = new TreeMap<>();
  private final List<Counterexample> counterexamples = new ArrayList<>();

  private Markdown(Problem problem, Path file, String source) {
    this.problem = problem;
    this.file = file;
    this.source = source;
  }

  static Prose read(Problem problem, Path file) throws IOException {
    // Ctrl-Z is the end-of-file mark that some DOS editors add.
    String text =
        UserFiles.readUnicode(file, MAX_MIB).replaceAll("\r\n?", "\n").replace("\032", "");
    if (text.isBlank()) {
      throw Fault.usage(file + ": is empty");
    }
    // Neither the PDF nor LaTeX places an accent that is a character of its own.
    text = Normalizer.normalize(text, Normalizer.Form.NFC);
    Node root;
    try {
      root = PARSER.parse(text.replaceAll("[\\p{Cc}&&[^\t\n]]", "\uFFFD"));
    } catch (StackOverflowError e) {
      throw Fault.usage(file + ": is nested too deeply");
    }
    Markdown reader = new Markdown(problem, file, text);
    reader.resolveChildren(root, 0);
    return new Prose(Section.split(root), reader.images, reader.counterexamples);
  }

  private void resolveChildren(Node parent, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fault(parent, "is nested too deeply");
    }
    for (Node node : Section.childrenOf(parent)) {
      if (node instanceof Text text) {
        text.setLiteral(withBounds(node, text.getLiteral(), BigDecimal::toPlainString));
      } else if (node instanceof Code code) {
        code.setLiteral(withBounds(node, code.getLiteral(), BigDecimal::toPlainString));
      } else if (node instanceof HtmlInline markup) {
        replace(node, new Text(withBounds(node, markup.getLiteral(), BigDecimal::toPlainString)));
      } else if (node instanceof Formula formula) {
        formula.tex = withBounds(node, formula.tex, Markdown::texNumber);
        Optional<String> defect = Typesetter.defectOf(formula);
        if (defect.isPresent()) {
          throw fault(node, defect.get());
        }
      } else if (node instanceof FencedCodeBlock block) {
        resolve(block);
      } else if (node instanceof Image image) {
        resolve(image);
      }
      resolveChildren(node, depth + 1);
    }
  }

  private void resolve(FencedCodeBlock block) throws IOException {
    Matcher info = COUNTEREXAMPLE.matcher(block.getInfo());
    if (!info.matches()) {
      return;
    }
    String name = info.group(1);
    if (problem.readSubmissions().stream().noneMatch(one -> one.name().equals(name))) {
      throw fault(block, "there is no submission '" + name + "'");
    }
    TestData test =
        new CaseMaker(problem)
            .ofUser(place(block) + ": in the counterexample", block.getLiteral().getBytes(UTF_8));
    Counterexample found =
        new Counterexample(
            name, new Example(test.input().text(), test.answer().text(), Optional.empty()));
    counterexamples.add(found);
    replace(block, found);
  }

  private void resolve(Image image) throws IOException {
    String name = image.getDestination();
    Path path = problem.folder().resolve(name.matches("\\w[\\w-]*\\.(png|jpg)") ? name : "");
    if (!Files.isRegularFile(path)) {
      throw fault(
          image, "'" + name + "' is not a .png or .jpg file, named in ASCII, beside this one");
    }
    byte[] content = UserFiles.read(path, MAX_IMAGE_MIB);
    if (!Pictures.isImage(content)) {
      throw fault(image, "'" + name + "' is not a readable picture");
    }
    images.put(name, content);
  }

  private String withBounds(Node node, String text, Function<BigDecimal, String> spelling) {
    return BOUND
        .matcher(text)
        .replaceAll(
            used -> {
              Bound range = problem.bounds().get(used.group(1));
              if (range == null || !used.group(2).matches("min|max")) {
                throw Fault.usage(
                    place(node, used.group())
                        + ": "
                        + used.group()
                        + " is not NAME.min or NAME.max of a bound; there are "
                        + problem.bounds().keySet());
              }
              return Matcher.quoteReplacement(
                  spelling.apply(used.group(2).equals("min") ? range.min() : range.max()));
            });
  }

  /** A power of ten from a million on; else digits, in groups of three from 10 000 on. */
  private static String texNumber(BigDecimal value) {
    String digits = value.abs().toPlainString();
    String shown =
        digits.length() <= 4 || value.scale() > 0
            ? digits
            : digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\\\\,");
    if (digits.matches("10{6,}")) {
      shown = "10^{" + (digits.length() - 1) + "}";
    }
    return "{" + (value.signum() < 0 ? "-" : "") + shown + "}";
  }

  private static void replace(Node old, Node fresh) {
    old.insertAfter(fresh);
    old.unlink();
  }

  private Fault fault(Node node, String cause) {
    return Fault.usage(place(node) + ": " + cause);
  }

  private String place(Node node) {
    return place(node, "");
  }

  /** Where a part of the node stands; where the node does, if the source spells it otherwise. */
  private String place(Node node, String part) {
    if (node.getSourceSpans().isEmpty()) {
      return file.toString();
    }
    int start = node.getSourceSpans().get(0).getInputIndex();
    String before = source.substring(0, Math.max(start, source.indexOf(part, start)));
    int line = StringUtils.countMatches(before, '\n') + 1;
    return file + ": line " + line + ", column " + (before.length() - before.lastIndexOf('\n'));
  }
}

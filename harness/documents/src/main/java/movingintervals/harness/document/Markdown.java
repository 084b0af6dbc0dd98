package movingintervals.harness.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.input.description.Tex;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.testset.CaseMaker;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableBiFunction;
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
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Reads a statement or an editorial, fills in the problem's data, and checks its formulas, pictures
 * and counterexamples.
 */
final class Markdown {
  static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

  private static final int MAX_MIB = 1;
  private static final int MAX_IMAGE_MIB = 8;
  private static final int MAX_DEPTH = 20;

  /** A placeholder with dots, such as {{small.n.max}}. Without a dot it could be a TeX group. */
  private static final Pattern BOUND =
      Pattern.compile("\\{\\{\\s*((?:[\\w-]+\\s*\\.\\s*)+[A-Za-z]\\w*)\\s*}}");

  private static final Pattern CONSTANT = Pattern.compile("\\{\\{[A-Za-z_]\\w+}}");
  private static final Pattern COUNTEREXAMPLE = Pattern.compile("counterexample\\s*(.*)");

  /** HTML blocks are disabled, because HTML in the source is shown as plain text. */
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

  private final Optional<Problem> problem;
  private final String file;
  private final Function<String, Optional<Data>> pictures;
  private final String source;
  private final boolean isRightToLeft;
  private final Map<String, byte[]> images = new TreeMap<>();
  private final List<Counterexample> counterexamples = new ArrayList<>();

  private Markdown(
      Optional<Problem> problem,
      String file,
      String source,
      Function<String, Optional<Data>> pictures) {
    this.problem = problem;
    this.file = file;
    this.source = source;
    isRightToLeft = Bidi.requiresBidi(source.toCharArray(), 0, source.length());
    this.pictures = pictures;
  }

  static MarkdownText read(Problem problem, Path file) throws IOException {
    return read(
        Optional.of(problem),
        file.toString(),
        UserFiles.readUnicode(file, MAX_MIB),
        name -> Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile).map(Data::of));
  }

  /** Reads a text that cannot refer to a problem's bounds or submissions. */
  static MarkdownText read(String place, String text, Function<String, Optional<Data>> pictures)
      throws IOException {
    return read(Optional.empty(), place, text, pictures);
  }

  private static MarkdownText read(
      Optional<Problem> problem,
      String file,
      String saved,
      Function<String, Optional<Data>> pictures)
      throws IOException {
    // Ctrl-Z is the end-of-file mark that some DOS editors add.
    String text = saved.replaceAll("\r\n?", "\n").replace("\032", "");
    if (text.isBlank()) {
      throw Fault.usage(file + ": is empty");
    }
    // Neither the PDF renderer nor LaTeX can place a combining accent.
    text = Normalizer.normalize(text, Normalizer.Form.NFC);
    Node root;
    try {
      root = PARSER.parse(text.replaceAll("[\\p{Cc}&&[^\t\n]]", "\uFFFD"));
    } catch (StackOverflowError e) {
      throw Fault.usage(file + ": is nested too deeply");
    }
    Markdown reader = new Markdown(problem, file, text, pictures);
    reader.resolveChildren(root, 0);
    return new MarkdownText(Section.split(root), reader.images, reader.counterexamples);
  }

  private void resolveChildren(Node parent, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fault(parent, "is nested too deeply");
    }
    for (Node node : Section.childrenOf(parent)) {
      if (node instanceof Text text
          && problem.isPresent()
          && text.getLiteral().contains(SubtaskList.PLACEHOLDER)) {
        replaceParagraph(
            text,
            SubtaskList.PLACEHOLDER,
            !problem.get().files().groups().isEmpty(),
            "has groups",
            (own, labels) -> new SubtaskList(own, labels).markdown());
      } else if (node instanceof Text text
          && text.getLiteral().contains(ConstraintList.PLACEHOLDER)
          && !constants().values().containsKey("constraints")) {
        replaceParagraph(
            text,
            ConstraintList.PLACEHOLDER,
            problem.flatMap(own -> own.jury().described()).isPresent(),
            "describes its input",
            (own, labels) ->
                ConstraintList.markdownOf(
                    own.jury().described().orElseThrow().description(), labels));
      } else if (node instanceof Text text) {
        text.setLiteral(
            requireNoMisspeltConstant(
                node, withBounds(node, text.getLiteral(), BigDecimal::toPlainString)));
      } else if (node instanceof Code code) {
        code.setLiteral(withBounds(node, code.getLiteral(), BigDecimal::toPlainString));
      } else if (node instanceof HtmlInline markup) {
        replace(node, new Text(withBounds(node, markup.getLiteral(), BigDecimal::toPlainString)));
      } else if (node instanceof Formula formula) {
        formula.tex = requireNoMisspeltConstant(node, withBounds(node, formula.tex, Tex::number));
        Optional<String> defect = Typesetter.defectOf(formula);
        if (defect.isPresent()) {
          throw fault(node, defect.get());
        }
        // A formula runs from left to right, and would take the punctuation to the wrong side.
        if (!isRightToLeft) {
          formula.attachPunctuation();
        }
      } else if (node instanceof FencedCodeBlock block) {
        resolve(block);
      } else if (node instanceof IndentedCodeBlock block) {
        block.setLiteral(withBoundsInCode(block, block.getLiteral()));
      }
      resolveChildren(node instanceof Image image ? figureFor(image) : node, depth + 1);
    }
  }

  private void replaceParagraph(
      Text text,
      String placeholder,
      boolean isPossible,
      String condition,
      FailableBiFunction<Problem, Labels, String, IOException> markdown)
      throws IOException {
    Node parent = text.getParent();
    if (!isPossible
        || !(parent instanceof Paragraph)
        || Section.childrenOf(parent).size() > 1
        || !text.getLiteral().equals(placeholder)) {
      throw fault(
          text, placeholder + " must be a paragraph of its own, in a problem that " + condition);
    }
    Problem own = problem.orElseThrow();
    replace(
        parent,
        read(
                file + ": in " + placeholder,
                markdown.apply(own, Labels.of(Translations.languageOf(file), own.folder())),
                name -> Optional.empty())
            .sections()
            .get(0)
            .body()
            .getFirstChild());
  }

  private void resolve(FencedCodeBlock block) throws IOException {
    Matcher info = COUNTEREXAMPLE.matcher(block.getInfo());
    if (!info.matches() || problem.isEmpty()) {
      block.setLiteral(withBoundsInCode(block, block.getLiteral()));
      return;
    }
    String name = info.group(1);
    if (problem.get().readSubmissions().stream().noneMatch(one -> one.name().equals(name))) {
      throw fault(block, "there is no submission '" + name + "'");
    }
    TestData test =
        new CaseMaker(problem.get())
            .ofUser(place(block) + ": in the counterexample", block.getLiteral().getBytes(UTF_8));
    Counterexample found =
        new Counterexample(
            name, new Example(name, test.input().text(), test.answer().text(), Optional.empty()));
    counterexamples.add(found);
    replace(block, found);
  }

  private Figure figureFor(Image image) throws IOException {
    String name = image.getDestination().replaceFirst("^\\./", "");
    boolean isVector = name.matches("(?i).*\\.svg");
    if (!isVector && !Pictures.hasImageName(name)) {
      throw fault(image, "'" + name + "' is not a .png, .jpg or .svg file");
    }
    if (!name.matches("(\\w[\\w.-]*/)*\\w[\\w.-]*")) {
      throw fault(
          image,
          "'"
              + name
              + "' has to lie beside or below this file, and be named in ASCII letters, digits, '_', '-' and '.' for LaTeX");
    }
    Data found =
        pictures.apply(name).orElseThrow(() -> fault(image, "there is no picture '" + name + "'"));
    if (found.size() > MAX_IMAGE_MIB << 20) {
      throw fault(image, "'" + name + "' is larger than the limit of " + MAX_IMAGE_MIB + " MiB");
    }
    // Judges' LaTeX cannot read SVG, and a bitmap can hold no script.
    byte[] content;
    try {
      content = isVector ? Pictures.png(UserFiles.decode(found.bytes())) : found.bytes();
    } catch (IOException unreadable) {
      throw fault(image, "'" + name + "' is not a readable picture: " + unreadable.getMessage());
    }
    Figure figure =
        new Figure(
            image,
            isVector ? name.replaceFirst("\\.(...)$", "-$1.png") : name,
            Pictures.pixelsOf(content)
                .orElseThrow(() -> fault(image, "'" + name + "' is not a readable picture")),
            isVector);
    images.put(figure.file, content);
    replace(image, figure);
    return figure;
  }

  /**
   * Fills in bounds in code. Code may use double braces for other purposes, so only names that end
   * in .min or .max are placeholders.
   */
  private String withBoundsInCode(Node node, String code) throws IOException {
    return withBounds(
        node,
        code,
        BigDecimal::toPlainString,
        name -> problem.isPresent() && name.matches("(?s).*\\.(min|max)"));
  }

  private String withBounds(Node node, String text, Function<BigDecimal, String> spelling)
      throws IOException {
    return withBounds(node, text, spelling, name -> true);
  }

  private String withBounds(
      Node node,
      String text,
      Function<BigDecimal, String> spelling,
      Predicate<String> isPlaceholder)
      throws IOException {
    Matcher used = BOUND.matcher(withConstants(text, spelling));
    StringBuilder filled = new StringBuilder();
    while (used.find()) {
      String name = StringUtils.deleteWhitespace(used.group(1));
      if (isPlaceholder.test(name)) {
        used.appendReplacement(
            filled,
            Matcher.quoteReplacement(
                spelling.apply(
                    NamedFigures.valueOf(
                        name, problem, place(node, used.group()) + ": " + used.group()))));
      }
    }
    return used.appendTail(filled).toString();
  }

  private String withConstants(String text, Function<BigDecimal, String> spelling) {
    return constants()
        .fillIn(
            text,
            value ->
                value.matches("-?\\d+(\\.\\d+)?") ? spelling.apply(new BigDecimal(value)) : value);
  }

  private Constants constants() {
    return problem.map(own -> own.files().constants()).orElse(Constants.NONE);
  }

  /** In a problem without constants, double braces may be meant as they are. */
  private String requireNoMisspeltConstant(Node node, String text) {
    Matcher left = CONSTANT.matcher(text);
    if (!constants().values().isEmpty() && left.find()) {
      throw Fault.usage(
          place(node, left.group())
              + ": "
              + left.group()
              + " is not a constant; there are "
              + constants().values().keySet());
    }
    return text;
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

  /**
   * Returns the position of a part of the node in the source. If the source does not contain that
   * exact text, it returns the position of the node.
   */
  private String place(Node node, String part) {
    if (node.getSourceSpans().isEmpty()) {
      return file;
    }
    int start = node.getSourceSpans().get(0).getInputIndex();
    String before = source.substring(0, Math.max(start, source.indexOf(part, start)));
    int line = StringUtils.countMatches(before, '\n') + 1;
    return file + ": line " + line + ", column " + (before.length() - before.lastIndexOf('\n'));
  }
}

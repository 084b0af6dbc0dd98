package movingintervals.harness.support;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a YAML file with its position, so that every error message can name the line. */
public final class Yaml {
  public static final int MAX_MIB = 16;

  private static final int FORMAT = 1;

  private static final int LONGEST_NUMBER = 64;
  private static final int NO_BREAK_SPACE = 0xA0;

  private final String file;
  private final Node node;
  private final UnaryOperator<String> edit;

  /** Other tools keep the last value of a key that is given twice. */
  private final boolean lastKeyWins;

  private Yaml(String file, Node node, UnaryOperator<String> edit, boolean lastKeyWins) {
    this.lastKeyWins = lastKeyWins;
    this.edit = edit;
    this.file = file;
    this.node = node;
  }

  public static Yaml read(Path file) {
    return parse(file.toString(), UserFiles.readUnicode(file, MAX_MIB));
  }

  /** Parses a mapping whose "format" key gives a version that this release reads. */
  public static Yaml parse(String file, String text) {
    Yaml document = compose(file, text, false).orElseThrow(() -> Fault.usage(file + ": is empty"));
    Yaml format = document.get("format");
    if (format.integer(1, Integer.MAX_VALUE) != FORMAT) {
      throw format.fault("this release reads format " + FORMAT + " only; upgrade it");
    }
    return document;
  }

  /** Reads another tool's file, in which an empty document is an empty mapping. */
  public static Yaml readForeign(Path file) {
    return parseForeign(file.toString(), UserFiles.decode(UserFiles.read(file, MAX_MIB)));
  }

  public static Yaml parseForeign(String file, String text) {
    return compose(file, text, true)
        .filter(document -> !document.isNull())
        .orElseGet(() -> compose(file, "{}", true).orElseThrow());
  }

  private static Optional<Yaml> compose(String file, String text, boolean lastKeyWins) {
    Optional<Node> root;
    try {
      LoadSettings settings = LoadSettings.builder().setCodePointLimit(MAX_MIB << 20).build();
      root = new Compose(settings).composeString(text);
    } catch (MarkedYamlEngineException e) {
      String hint = text.indexOf(NO_BREAK_SPACE) < 0 ? "" : " (the file has no-break spaces)";
      throw Fault.usage(place(file, e.getProblemMark()) + ": " + e.getProblem() + hint);
    } catch (ReaderException e) {
      throw Fault.usage(
          String.format(
              Locale.ROOT,
              "%s: line %d: the character U+%04X is not allowed in YAML; save the file as UTF-8",
              file,
              text.substring(0, text.indexOf(e.getCodePoint()) + 1).lines().count(),
              e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw Fault.usage(file + ": " + e.getMessage());
    } catch (StackOverflowError e) {
      throw Fault.usage(file + ": is nested too deeply");
    }
    return root.map(node -> new Yaml(file, node, UnaryOperator.identity(), lastKeyWins));
  }

  /** Refuses any key but these. */
  public Yaml withKeys(String... known) {
    for (NodeTuple pair : pairs()) {
      Yaml key = at(pair.getKeyNode());
      if (!List.of(known).contains(key.text())) {
        throw key.fault(
            "unknown key '" + key.text() + "'; the keys here are " + String.join(", ", known));
      }
    }
    return this;
  }

  /** A warning for each key that is not among these. */
  public List<String> unknownKeys(Collection<String> known) {
    return entries().entrySet().stream()
        .filter(entry -> !known.contains(entry.getKey()))
        .map(entry -> entry.getValue().unsupportedAs(entry.getKey()))
        .toList();
  }

  /** The warning for this value under a key that is not known. */
  public String unsupportedAs(String key) {
    return place() + ": the key '" + key + "' is not supported, and has no effect";
  }

  /** The entries of a mapping, in order. */
  public Map<String, Yaml> entries() {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    for (NodeTuple pair : pairs()) {
      Yaml key = at(pair.getKeyNode());
      if (entries.put(key.isNull() ? "" : key.raw(), at(pair.getValueNode())) != null
          && !lastKeyWins) {
        throw key.fault("the key '" + key.raw() + "' is given twice");
      }
    }
    return entries;
  }

  public Optional<Yaml> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  /** As {@link #find}, where a key without a value counts as absent. */
  public Optional<Yaml> given(String key) {
    return find(key).filter(value -> !value.isNull());
  }

  public Yaml get(String key) {
    return find(key).orElseThrow(() -> fault("the key '" + key + "' is missing"));
  }

  public List<Yaml> items() {
    if (!(node instanceof SequenceNode sequence)) {
      throw fault("expected a list");
    }
    return sequence.getValue().stream().map(this::at).toList();
  }

  public List<String> texts() {
    return items().stream().map(Yaml::text).toList();
  }

  public String text() {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw fault("expected a word or a text");
    }
    return raw();
  }

  /**
   * Returns the word that equals the value, ignoring letter case. The given words must be in lower
   * case.
   */
  public String oneOf(String... words) {
    String word = text().toLowerCase(Locale.ROOT);
    if (!List.of(words).contains(word)) {
      throw fault("expected one of " + String.join(", ", words) + "; found '" + text() + "'");
    }
    return word;
  }

  /** Returns the constant whose name equals the value, ignoring letter case. */
  public <E extends Enum<E>> E oneOf(Class<E> type) {
    String[] words =
        Stream.of(type.getEnumConstants())
            .map(one -> one.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    return Enum.valueOf(type, oneOf(words).toUpperCase(Locale.ROOT));
  }

  /** True or false, as any version of YAML spells them. */
  public boolean bool() {
    return List.of("true", "yes", "on").contains(oneOf("true", "false", "yes", "no", "on", "off"));
  }

  /** A whole number, which may be written as 1_000_000 or 1e6. */
  public long integer(long min, long max) {
    String expected = "expected an integer from " + min + " to " + max + ", found '" + text() + "'";
    // In many countries 1.000 means one thousand, so that form is refused.
    if (text().length() > LONGEST_NUMBER || text().matches(".*\\.\\d{3}")) {
      throw fault(expected);
    }
    try {
      long value = new BigDecimal(text().replace("_", "")).longValueExact();
      if (value < min || value > max) {
        throw fault(expected);
      }
      return value;
    } catch (NumberFormatException | ArithmeticException e) {
      throw fault(expected);
    }
  }

  /** An exact number, such as 0.5 or 1e-6. */
  public BigDecimal decimal() {
    try {
      BigDecimal value = new BigDecimal(text().replace("_", ""));
      if (text().length() <= LONGEST_NUMBER && Math.abs(value.scale()) <= LONGEST_NUMBER) {
        return value;
      }
    } catch (NumberFormatException e) {
      // refused below
    }
    throw fault("expected a number, found '" + text() + "'");
  }

  /** A scalar as it is written, which may be blank. */
  public String raw() {
    if (!(node instanceof ScalarNode scalar)) {
      throw fault("expected a word or a text");
    }
    // A comment or an unused value in another encoding does no harm.
    if (UserFiles.defectOf(scalar.getValue().replace("\0", "")).isPresent()) {
      throw fault("is not UTF-8; save the file as UTF-8");
    }
    return edit.apply(scalar.getValue());
  }

  /** The same value, in which a key that is given twice is an error. */
  public Yaml withUniqueKeys() {
    return new Yaml(file, node, edit, false);
  }

  /** The same value, with an edit made to each text in it. */
  public Yaml mapped(UnaryOperator<String> change) {
    return new Yaml(file, node, change, lastKeyWins);
  }

  /** The items of a list, or this one value. */
  public List<Yaml> oneOrMany() {
    return isList() ? items() : List.of(this);
  }

  /** Whether it is a scalar without quotes. */
  public boolean isPlain() {
    return node instanceof ScalarNode scalar && scalar.isPlain();
  }

  public boolean isNull() {
    return isPlain() && ((ScalarNode) node).getValue().matches("|~|null|Null|NULL");
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** The file, line and column of this value. */
  public String place() {
    return place(file, node.getStartMark());
  }

  private static String place(String file, Optional<Mark> mark) {
    return file
        + mark.map(at -> ": line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1))
            .orElse("");
  }

  /** The number of characters before this value on its line. */
  public int indent() {
    return node.getStartMark().map(Mark::getColumn).orElse(0);
  }

  /** Whether the value is a text after "|", whose lines are those of the file. */
  public boolean isLiteralBlock() {
    return node instanceof ScalarNode scalar && scalar.getScalarStyle() == ScalarStyle.LITERAL;
  }

  /** Whether the value goes on after its first line. */
  public boolean spansLines() {
    return node.getEndMark().filter(end -> end.getLine() > lineIndex()).isPresent();
  }

  /** The number of lines before this value's first line. */
  public int lineIndex() {
    return node.getStartMark().map(Mark::getLine).orElse(0);
  }

  public Fault fault(String cause) {
    return Fault.usage(place() + ": " + cause);
  }

  private Yaml at(Node inner) {
    return new Yaml(file, inner, edit, lastKeyWins);
  }

  private List<NodeTuple> pairs() {
    if (!(node instanceof MappingNode mapping)) {
      throw fault("expected 'key: value' pairs");
    }
    return mapping.getValue();
  }
}

package movingintervals.harness.input.description;

/** Writes the text of an input. */
public final class InputWriter extends Replay {
  private final StringBuilder text = new StringBuilder();
  private boolean needsSpace;

  private InputWriter(Values values) {
    super(values);
  }

  public static String textOf(Description description, Values values) {
    InputWriter writer = new InputWriter(values);
    writer.replay(description);
    return writer.text.toString();
  }

  @Override
  protected void literal(String word) {
    separate().append(word);
  }

  @Override
  protected void value(Field field, Column column, int at) {
    if (field.variable().isText()) {
      literal(column.word(at));
    } else if (field.variable().places() > 0) {
      literal(field.spell(column.number(at)));
    } else if (field.kind() == Variable.Kind.NUMBER) {
      separate().append(column.number(at));
    }
  }

  @Override
  protected void endLine() {
    text.append('\n');
    needsSpace = false;
  }

  private StringBuilder separate() {
    boolean needed = needsSpace;
    needsSpace = true;
    return needed ? text.append(' ') : text;
  }
}

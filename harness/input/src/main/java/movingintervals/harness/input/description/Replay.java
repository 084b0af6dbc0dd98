package movingintervals.harness.input.description;

/**
 * Goes through the values of an input in the order of its text. A subclass makes something of them.
 */
public abstract class Replay {
  protected final Values values;

  protected Replay(Values values) {
    this.values = values;
  }

  /** A {@link Block}, a {@link Part.Either}, or the {@link Extent} of a list or a repeat begins. */
  protected void open(Object part) {}

  protected void close() {}

  protected void literal(String word) {}

  protected void endLine() {}

  /**
   * A value, which is at this place in its column. The length of an open list comes before that
   * list.
   */
  protected abstract void value(Field field, Column column, int at);

  /**
   * The columns are emptied and filled again on the way, so that counts are computed as they were
   * in reading.
   */
  protected final void replay(Description description) {
    description.variables().forEach(variable -> values.of(variable).resize(0));
    values.resetSteps();
    block(description.root());
  }

  private void block(Block block) {
    values.begin(block);
    open(block);
    for (Part part : block.parts()) {
      if (part instanceof Part.Line line) {
        line.items().forEach(this::item);
        endLine();
      } else if (part instanceof Part.Repeat repeat) {
        times(repeat.extent(), () -> block(repeat.body()));
      } else if (part instanceof Part.Either either) {
        Column taken = values.of(either.taken());
        taken.resize(taken.size() + 1);
        open(either);
        block(either.blocks().get((int) taken.last()));
        close();
      }
    }
    close();
  }

  private void item(Item item) {
    if (!(item instanceof Field field)) {
      literal(((Item.Literal) item).text());
    } else if (field.list().isPresent()) {
      times(field.list().get(), () -> next(field));
    } else {
      next(field);
    }
  }

  private void times(Extent extent, Runnable each) {
    extent.open().ifPresent(this::next);
    long count = extent.count().value(values);
    Column index = values.of(extent.index());
    open(extent);
    for (long i = 1; i <= count; i++) {
      index.setOnly(i);
      each.run();
    }
    close();
  }

  private void next(Field field) {
    Column column = values.of(field.variable());
    column.resize(column.size() + 1);
    value(field, column, column.size() - 1);
  }
}

package movingintervals.validators;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;

/** Small input formats that between them use every way of reading. */
enum Formats implements Validator {
  /** n, then a vertex from 1 to n, which has no bound. */
  VERTEX(
      in -> {
        long n = in.integer("n");
        in.space();
        in.integer("v", 1, n);
        in.lineEnd();
      }),
  /** Any count, and a line of so many integers. */
  LIST(
      in -> {
        int count = (int) in.integer("count", Integer.MIN_VALUE, Integer.MAX_VALUE);
        in.lineEnd();
        in.integers("x", count);
        in.lineEnd();
      }),
  REAL(
      in -> {
        in.real("x", 2);
        in.lineEnd();
      }),
  WORDS(untilTheEnd(in -> in.word("s", "a-z"))),
  /** A width, and two rows. */
  GRID(
      in -> {
        int width = (int) in.integer("width", -9, Integer.MAX_VALUE);
        in.lineEnd();
        for (int row = 0; row < 2; row++) {
          in.word("row", ".#", width);
          in.lineEnd();
        }
      }),
  /** n lines that may be empty and have spaces. */
  TEXTS(counted(in -> in.line("t", "a-z "))),
  /** n lines that have spaces and are not empty. */
  TITLES(counted(in -> in.line("s", "a-z "))),
  /** n lines that may be empty and have no spaces. */
  STRINGS(counted(in -> in.line("t", "a-z"))),
  TEXTS_TO_THE_END(untilTheEnd(in -> in.line("t", "a-z "))),
  /** Lines of a number, a space and a text. */
  LABELS(
      untilTheEnd(
          in -> {
            in.real("x", 1);
            in.space();
            in.line("t", "a-z ");
          })),
  LIST_THEN_TEXT(
      in -> {
        LIST.read(in);
        in.line("t", "a-z ");
        in.lineEnd();
      });

  static final Bounds BOUNDS =
      new Bounds(
          Map.of(
              "n", new Range(0, 9),
              "x", new Range(-10, 10),
              "s", new Range(1, 5),
              "t", new Range(0, 5)));

  private final Validator format;

  Formats(Validator format) {
    this.format = format;
  }

  @Override
  public void read(InputReader in) {
    format.read(in);
  }

  Map<String, Boolean> validate(String input) {
    return InputReader.validate(this, BOUNDS, input.getBytes(UTF_8));
  }

  String normalize(String input) {
    return InputReader.normalize(this, BOUNDS, input.getBytes(UTF_8));
  }

  private static Validator counted(Validator row) {
    return in -> {
      long n = in.integer("n");
      in.lineEnd();
      for (int i = 0; i < n; i++) {
        row.read(in);
        in.lineEnd();
      }
    };
  }

  private static Validator untilTheEnd(Validator row) {
    return in -> {
      while (!in.atEnd()) {
        row.read(in);
        in.lineEnd();
      }
    };
  }
}

package ru.ifmo.testlib;

import java.io.Closeable;
import java.math.BigInteger;

/**
 * One of a checker's three texts. A missing or malformed value ends the check: with PE on the
 * contestant's output, and with FAIL on the input or the answer.
 */
public interface InStream extends Closeable {
  int EOF_CHAR = -1;

  /** Returns the character under the cursor, or {@link #EOF_CHAR}. */
  int currChar();

  /** Returns the character under the cursor, and moves past it. */
  int nextChar();

  boolean isEoF();

  boolean isEoLn();

  /** Skips whitespace, and says whether the text ends there. */
  boolean seekEoF();

  /** Skips whitespace within the line, and says whether the line ends there. */
  boolean seekEoLn();

  void skipLine();

  /** Moves past any run of these characters. */
  void skip(String characters);

  /** Goes back to the first character. */
  void reset();

  @Override
  void close();

  String nextToken();

  String nextToken(String separators);

  /** Skips the characters of {@code before}, then reads up to one of {@code after}. */
  String nextToken(String before, String after);

  /** Returns the rest of the line, which is empty at the end of the text. */
  String nextLine();

  int nextInt();

  long nextLong();

  BigInteger nextBigInteger();

  float nextFloat();

  double nextDouble();

  /** Throws an outcome that blames this text. */
  Outcome quit(Outcome.Type type, String message);

  /** Throws an outcome that blames this text, with a formatted message. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  default Outcome quit(Outcome.Type type, String format, Object... arguments) {
    throw quit(type, String.format(format, arguments));
  }
}
